import { casterRefusal } from "../../abilities/cast-checks";
import { aim, endChannel, interrupt, startSpell, triggerSpellBlock } from "../../abilities/casting";
import { warnIfStock } from "../../abilities/warnings";
import { recordAttack, releaseAttack } from "../../combat/attack";
import { issue } from "../../combat/commands";
import { cancelSwing } from "../../combat/fighting";
import { begin } from "../../combat/orders";
import { goalEntityOf, positionOf, remainingPathLength, setGoal } from "../../combat/walking";
import { TICKS_A_SECOND, ticksFor } from "../../engine/clock";
import { OrderType } from "../../engine/constants";
import { isAbility, isUnit } from "../../entities/kinds";
import type { Ability, Entity, Unit } from "../../entities/records";
import { face } from "../../entities/space";
import { Vec } from "../../lua/geometry";
import { answers } from "../../stats/properties";
import { type ByFunction, type Models, each, same } from "./model";

const TO_POINT: ByFunction<number> = {
  MoveToPosition: OrderType.MOVE_TO_POSITION,
  MoveToPositionAggressive: OrderType.ATTACK_MOVE,
  PatrolToPosition: OrderType.PATROL,
};
const TO_TARGET: ByFunction<number> = {
  MoveToNPC: OrderType.MOVE_TO_TARGET,
  MoveToTargetToAttack: OrderType.ATTACK_TARGET,
  PickupDroppedItem: OrderType.PICKUP_ITEM,
  PickupRune: OrderType.PICKUP_RUNE,
  Stop: OrderType.STOP,
  Hold: OrderType.HOLD_POSITION,
};

function performAttack(unit: Unit, target: unknown, _: boolean, hasProcs: boolean, ...flags: boolean[]): void {
  const [, , usesProjectile, isFake, cannotMiss] = flags;
  if (isUnit(target))
    releaseAttack(recordAttack(unit, target, { hasProcs, isFake, cannotMiss, isExtra: true }), usesProjectile);
}

/** With no order, at whatever the script has set the cursor to. Says whether it was cast. */
export function castByScript(unit: Unit, ability: Ability | undefined): boolean {
  if (!isAbility(ability) || casterRefusal(unit, ability) !== undefined) return false;
  warnIfStock(ability);
  startSpell(unit, ability);
  return true;
}

export const orderModels: Models<Unit> = {
  ...each(TO_POINT, (type) => (unit: Unit, position: Vec) => issue(unit, { type, position })),
  ...each(TO_TARGET, (type) => (unit: Unit, target?: Entity) => issue(unit, { type, target })),
  CastAbilityNoTarget: (unit, ability: Ability) => issue(unit, { type: OrderType.CAST_NO_TARGET, ability }),
  CastAbilityToggle: (unit, ability: Ability) => issue(unit, { type: OrderType.CAST_TOGGLE, ability }),
  CastAbilityOnPosition: (unit, position: Vec, ability: Ability) =>
    issue(unit, { type: OrderType.CAST_POSITION, ability, position }),
  CastAbilityOnTarget: (unit, target: Unit, ability: Ability) =>
    issue(unit, { type: OrderType.CAST_TARGET, ability, target }),
  CastAbilityImmediately: castByScript,
  OnCommandMoveToDirection: (unit, position: Vec) => begin(unit, { type: OrderType.MOVE_TO_DIRECTION, position }),
  ...same(["SetInitialGoalEntity", "SetInitialGoalPosition"], setGoal),
  GetInitialGoalEntity: goalEntityOf,
  GetInitialGoalPosition: ({ goal }) => (goal === undefined ? new Vec() : positionOf(goal)),
  GetRemainingPathLength: remainingPathLength,
  // Every corner is walked to here, and the length is always known.
  ...same(
    ["SetMustReachEachGoalEntity", "SetRequiresReachingEndPath", "SetShouldComputeRemainingPathLength"],
    () => undefined,
  ),
  GetMustReachEachGoalEntity: () => true,
  MoveToNPCToGiveItem: (unit, target: Unit, ability: Ability) =>
    issue(unit, { type: OrderType.GIVE_ITEM, ability, target }),
  DropItemAtPosition: (unit, position: Vec, ability: Ability) =>
    issue(unit, { type: OrderType.DROP_ITEM, ability, position }),
  Interrupt: (unit) => {
    cancelSwing(unit);
    interrupt(unit);
  },
  InterruptChannel: (unit) => endChannel(unit, true),
  FaceTowards: face,
  IsChanneling: ({ channel }) => channel !== undefined,
  GetCurrentActiveAbility: ({ casting, channel }) => (casting ?? channel)?.ability,
  IsIdle: ({ order, channel, attackTarget, goal }) => (order ?? channel ?? attackTarget ?? goal) === undefined,
  IsMoving: ({ movedAt, world }) => movedAt >= world.gameClock.ticks - 1,
  GetCursorCastTarget: ({ cursorTarget }) => cursorTarget,
  GetCursorPosition: ({ cursorPosition }) => cursorPosition,
  GetCursorTargetingNothing: ({ cursorTarget }) => cursorTarget === undefined,
  SetCursorCastTarget: (unit, target?: Unit) => aim(unit, { type: OrderType.NONE, target }),
  SetCursorPosition: (unit, position: Vec) => (unit.cursorPosition = position),
  SetCursorTargetingNothing: (unit, isNothing: boolean) => {
    if (isNothing) unit.cursorTarget = undefined;
  },
  TriggerSpellAbsorb: (unit, ability: unknown) => isAbility(ability) && triggerSpellBlock(unit, ability),
  TriggerSpellReflect: (unit, ability?: Ability) => ability && answers(unit, "REFLECT_SPELL", { ability }),

  PerformAttack: performAttack,
  ...same(["GetAttackTarget", "GetAggroTarget"], ({ attackTarget }) => attackTarget),
  ...same(["SetAttacking", "SetAggroTarget"], (unit, target?: Unit) => (unit.attackTarget = target)),
  ...same(["SetForceAttackTarget", "SetForceAttackTargetAlly"], (unit, target?: Unit) => (unit.forcedTarget = target)),
  GetForceAttackTarget: ({ forcedTarget }) => forcedTarget,
  IsAttacking: ({ attackTarget }) => attackTarget !== undefined,
  IsAttackingEntity: ({ attackTarget }, target?: Unit) => target !== undefined && attackTarget === target,
  AttackReady: ({ nextAttackAt, world }) => nextAttackAt <= world.gameClock.ticks,
  TimeUntilNextAttack: ({ nextAttackAt, world }) => Math.max(0, nextAttackAt - world.gameClock.ticks) / TICKS_A_SECOND,
  AttackNoEarlierThan: (unit, seconds: number) => (unit.nextAttackAt = unit.world.gameClock.ticks + ticksFor(seconds)),
  GetLastAttackTime: ({ attackedAt }) => attackedAt,
  SetIdleAcquire: (unit, acquires: boolean) => (unit.acquiresWhenIdle = acquires),
  ShouldIdleAcquire: ({ acquiresWhenIdle }) => acquiresWhenIdle,
};
