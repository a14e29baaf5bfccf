// The actions of a data-driven event, in the order of the file.
import { Block } from "../../addon/block";
import { wordAtLevel } from "../../addon/values";
import { spendCharge } from "../abilities/items";
import { launchLinear } from "../abilities/projectiles";
import { cleave } from "../combat/cleave";
import { recordCall } from "../engine/calls";
import { complain, guarded } from "../engine/failures";
import { isUnit } from "../entities/kinds";
import type { Unit } from "../entities/records";
import { place } from "../entities/space";
import { FORWARD } from "../lua/geometry";
import { Unsupported } from "../lua/values";
import { spawnThinker, spawnUnit } from "../units/spawning";
import { type Context, numberIn } from "./context";
import { runScript } from "./script";
import { pointsOf, searchOf, targetsOf } from "./targets";
import { UNIT_ACTIONS, applyModifier, durationIn } from "./unit-actions";

type Action = (context: Context, action: Block) => void;

const MOST_SPAWNED = 1000;

function spawn(context: Context, action: Block): void {
  const { caster, ability } = context;
  const name = wordAtLevel(action.text("UnitName") ?? "", ability.level - 1);
  const count = Math.min(MOST_SPAWNED, numberIn(context, action, "UnitCount", 1));
  const prepare = (unit: Unit) => {
    unit.controller = caster.controller;
    unit.base.IsSummoned = 1;
  };
  for (const position of pointsOf(context, action)) {
    for (let made = 0; made < count; made++) {
      const unit = spawnUnit(caster.world, name, { position, team: caster.team, owner: caster, prepare });
      if (numberIn(context, action, "Duration") > 0)
        applyModifier(unit, context, "modifier_kill", durationIn(context, action));
      runActions({ ...context, target: unit }, action.block("OnSpawn"));
    }
  }
}

function linearProjectile(context: Context, action: Block): void {
  const { caster, ability } = context;
  const { teams, types, flags } = searchOf(context, action, "Target");
  for (const goal of pointsOf(context, action)) {
    const way = goal.minus(caster.position).flat();
    const direction = way.length() > 0 ? way.normalized() : caster.angles.rotate(FORWARD);
    launchLinear(caster.world, {
      Ability: ability,
      Source: caster,
      iUnitTargetTeam: teams,
      iUnitTargetType: types,
      iUnitTargetFlags: flags,
      vVelocity: direction.times(numberIn(context, action, "MoveSpeed")),
      fDistance: numberIn(context, action, "FixedDistance", way.length()),
      fStartRadius: numberIn(context, action, "StartRadius"),
      fEndRadius: numberIn(context, action, "EndRadius"),
      bDeleteOnHit: ability.definition.block("OnProjectileHitUnit")?.number("DeleteOnHit", 1) !== 0,
    });
  }
}

function cleaveAttack(context: Context, action: Block): void {
  const { caster, attacker = caster, target, ability, damage = 0 } = context;
  if (!isUnit(target)) return;
  const radius = numberIn(context, action, "CleaveRadius");
  const amount = (damage * numberIn(context, action, "CleavePercent")) / 100;
  cleave(attacker, target, ability, amount, { nearRadius: radius, farRadius: radius, length: radius });
}

function createThinker(context: Context, action: Block): void {
  const { caster, ability } = context;
  const application = { caster, ability, name: action.text("ModifierName") ?? "", keys: durationIn(context, action) };
  for (const point of pointsOf(context, action)) spawnThinker(caster.world, application, point, caster.team);
}

function branch(context: Context, action: Block, isSuccess: boolean): void {
  runActions(context, action.block(isSuccess ? "OnSuccess" : "OnFailure"));
}

const OTHER_ACTIONS: Record<string, Action> = {
  ActOnTargets: (context, action) => {
    for (const target of targetsOf(context, action)) runActions({ ...context, target }, action.block("Action"));
  },
  Blink: (context, action) => {
    const point = pointsOf(context, action).at(0);
    if (point !== undefined) place(context.caster, point);
  },
  CleaveAttack: cleaveAttack,
  CreateThinker: createThinker,
  DelayedAction: (context, action) => {
    const { gameClock } = context.caster.world;
    gameClock.after(numberIn(context, action, "Delay"), () => runActions(context, action.block("Action")));
  },
  IsCasterAlive: (context, action) => branch(context, action, context.caster.isAlive),
  LinearProjectile: linearProjectile,
  Random: (context, action) => {
    branch(context, action, context.caster.world.dice.roll(numberIn(context, action, "Chance")));
  },
  RunScript: (context, action) => {
    runScript(context, action, action.entry("Target") ? targetsOf(context, action) : undefined);
  },
  SpawnUnit: spawn,
  SpendCharge: ({ ability }) => {
    if (ability.isItem) spendCharge(ability);
  },
};

const RECORDED = ["AttachEffect", "DestroyTrees", "FireEffect", "FireSound"];
const UNSUPPORTED = ["CreateBonusAttack", "CreateThinkerWall", "ReplaceUnit", "Rotate"];

/** By their names in lower case. */
const ACTIONS = new Map<string, Action>();
for (const [name, action] of Object.entries(OTHER_ACTIONS)) ACTIONS.set(name.toLowerCase(), action);
for (const [name, act] of Object.entries(UNIT_ACTIONS)) {
  ACTIONS.set(name.toLowerCase(), (context, action) => {
    for (const unit of targetsOf(context, action))
      if (isUnit(unit) && unit.removedAt === undefined) act(unit, context, action);
  });
}
for (const name of RECORDED) {
  ACTIONS.set(name.toLowerCase(), ({ caster }, action) => recordCall(caster.world, name, [action.text("EffectName")]));
}
for (const name of UNSUPPORTED) {
  ACTIONS.set(name.toLowerCase(), () => {
    throw new Unsupported(`the action ${name} is not in the desktop game`);
  });
}

/** The engine passes over a block that is no action. */
export function runActions(context: Context, actions: Block | undefined): void {
  const { caster, ability } = context;
  const { world } = caster;
  for (const entry of actions?.entries ?? []) {
    const { key, value } = entry;
    if (caster.removedAt !== undefined || (ability.removedAt ?? Infinity) < world.realClock.ticks) return;
    if (typeof value === "string") continue;
    guarded(world, () => {
      try {
        ACTIONS.get(key.toLowerCase())?.(context, value);
      } catch (thrown) {
        complain(world, thrown as Error, entry);
      }
    });
  }
}
