// The actions of a data-driven event, in the order of the file.
import type { Block } from "../../addon/block";
import { wordAtLevel } from "../../addon/values";
import { addAbility, findAbility, removeAbility, upgrade } from "../abilities/ability";
import { addItem, newItem, spendCharge } from "../abilities/items";
import { launchLinear, launchTracking } from "../abilities/projectiles";
import { cleave } from "../combat/cleave";
import { dealDamage } from "../combat/damage";
import { heal } from "../combat/healing";
import { recordCall } from "../engine/calls";
import { DamageType } from "../engine/constants";
import { complain, guarded } from "../engine/failures";
import { ownState } from "../engine/own-state";
import { isUnit } from "../entities/kinds";
import type { Entity, Unit } from "../entities/records";
import { place } from "../entities/space";
import { FORWARD } from "../lua/geometry";
import { Unsupported, entriesOf } from "../lua/values";
import { addModifier, destroyModifier } from "../modifiers/lifecycle";
import { modifiersNamed } from "../modifiers/traits";
import { spawnThinker, spawnUnit } from "../units/spawning";
import { type Context, entityNamed, pointNamed, searchOf, unitsIn, valueOf } from "./context";
import { runScript } from "./script";

type Action = (context: Context, action: Block) => unknown;

/** The ability's latest ApplyMotionController, for the modifier that it gives. */
export const motionOf = ownState((): { action?: Block } => ({}));

const number = (context: Context, action: Block, key: string, absent = 0) => valueOf(context, action.text(key), absent);

function targetsOf(context: Context, action: Block): Entity[] {
  const area = action.block("Target");
  const chooser = area?.block("ScriptSelectPoints");
  if (area === undefined) {
    const named = entityNamed(context, action.text("Target") ?? (context.target ? "TARGET" : "CASTER"));
    return named === undefined ? [] : [named];
  }
  return chooser === undefined ? unitsIn(context, area) : [];
}

function pointsOf(context: Context, action: Block) {
  const chooser = action.block("Target")?.block("ScriptSelectPoints");
  if (chooser !== undefined)
    return entriesOf(runScript(context, chooser, undefined)).map(([, point]) => point as Unit["position"]);
  if (action.block("Target")) return targetsOf(context, action).map(({ position }) => position);
  return [pointNamed(context, action.text("Target") ?? "POINT") ?? context.caster.position];
}

const onUnits =
  (act: (unit: Unit, context: Context, action: Block) => unknown): Action =>
  (context, action) => {
    for (const unit of targetsOf(context, action))
      if (isUnit(unit) && unit.removedAt === undefined) act(unit, context, action);
  };

function apply(unit: Unit, context: Context, name: string, keys: object): void {
  addModifier(unit, { caster: context.caster, ability: context.ability, name, keys });
}

const durationIn = (context: Context, action: Block) =>
  action.text("Duration") === undefined ? {} : { duration: number(context, action, "Duration") };

function damage(victim: Unit, context: Context, action: Block): void {
  const [current, most] = [
    action.number("CurrentHealthPercentBasedDamage"),
    action.number("MaxHealthPercentBasedDamage"),
  ];
  const amount =
    number(context, action, "Damage") * (current ? victim.health / 100 : most ? victim.maxHealth / 100 : 1);
  const type = action.flags("Type", context.ability.definition.flags("AbilityUnitDamageType", DamageType.MAGICAL));
  dealDamage({ victim, attacker: context.caster, amount, type, ability: context.ability });
}

function spawn(context: Context, action: Block): void {
  const { caster } = context;
  const name = wordAtLevel(action.text("UnitName") ?? "", context.ability.level - 1);
  for (const position of pointsOf(context, action)) {
    for (let left = Math.min(1000, number(context, action, "UnitCount", 1)); left > 0; left--) {
      const unit = spawnUnit(caster.world, name, { position, team: caster.team, owner: caster });
      unit.controller = caster.controller;
      if (number(context, action, "Duration") > 0) apply(unit, context, "modifier_kill", durationIn(context, action));
      runActions({ ...context, target: unit }, action.block("OnSpawn"));
    }
  }
}

function linearProjectile(context: Context, action: Block): void {
  const { caster, ability } = context;
  const { teams, types, flags } = searchOf(context, action, "Target");
  for (const goal of pointsOf(context, action)) {
    const way = goal.minus(caster.position).flat();
    launchLinear(caster.world, {
      Ability: ability,
      Source: caster,
      iUnitTargetTeam: teams,
      iUnitTargetType: types,
      iUnitTargetFlags: flags,
      vVelocity: (way.length() > 0 ? way.normalized() : caster.angles.rotate(FORWARD)).times(
        number(context, action, "MoveSpeed"),
      ),
      fDistance: number(context, action, "FixedDistance", way.length()),
      fStartRadius: number(context, action, "StartRadius"),
      fEndRadius: number(context, action, "EndRadius"),
      bDeleteOnHit: ability.definition.block("OnProjectileHitUnit")?.number("DeleteOnHit", 1) !== 0,
    });
  }
}

function knockBack(unit: Unit, context: Context, action: Block): void {
  const center = pointNamed(context, action.text("Center") ?? "CASTER") ?? context.caster.position;
  const duration = number(context, action, "Duration");
  const motion = {
    knockback_duration: duration,
    knockback_distance: number(context, action, "Distance"),
    should_stun: action.number("ShouldStun", 1),
  };
  apply(unit, context, "modifier_knockback", { ...motion, duration, center_x: center.x, center_y: center.y });
}

const unsupported = (name: string) => () => {
  throw new Unsupported(`the action ${name} is not in the desktop game`);
};

/** For what only players would see or hear. */
const recorded =
  (name: string): Action =>
  ({ caster: { world } }, action) => {
    recordCall(world, name, [action.text("EffectName")]);
  };

const ACTIONS: Record<string, Action | undefined> = {
  actontargets: (context, action) =>
    targetsOf(context, action).forEach((target) => runActions({ ...context, target }, action.block("Action"))),
  addability: onUnits((unit, _, action) => addAbility(unit, action.text("AbilityName") ?? "")),
  applymodifier: onUnits((unit, context, action) =>
    apply(unit, context, action.text("ModifierName") ?? "", durationIn(context, action)),
  ),
  applymotioncontroller: onUnits((unit, context, action) => {
    motionOf(context.ability).action = action;
    apply(unit, context, "modifier_motion_controller", durationIn(context, action));
  }),
  attacheffect: recorded("AttachEffect"),
  blink: (context, action) => place(context.caster, pointsOf(context, action)[0]),
  cleaveattack: (context, action) => {
    const [radius, amount] = [
      number(context, action, "CleaveRadius"),
      ((context.damage ?? 0) * number(context, action, "CleavePercent")) / 100,
    ];
    if (isUnit(context.target))
      cleave(context.attacker ?? context.caster, context.target, context.ability, amount, {
        nearRadius: radius,
        farRadius: radius,
        length: radius,
      });
  },
  createitem: onUnits((unit, context, action) => {
    const item = newItem(unit.world, action.text("ItemName") ?? "", context.caster);
    if (item !== undefined) addItem(unit, item);
  }),
  createthinker: (context, action) => {
    const { caster, ability } = context;
    const application = { caster, ability, name: action.text("ModifierName") ?? "", keys: durationIn(context, action) };
    for (const point of pointsOf(context, action)) spawnThinker(caster.world, application, point, caster.team);
  },
  damage: onUnits(damage),
  delayedaction: (context, action) =>
    context.caster.world.gameClock.after(number(context, action, "Delay"), () =>
      runActions(context, action.block("Action")),
    ),
  destroytrees: recorded("DestroyTrees"),
  fireeffect: recorded("FireEffect"),
  firesound: recorded("FireSound"),
  heal: onUnits((unit, context, action) =>
    heal(unit, number(context, action, "HealAmount"), { ability: context.ability }),
  ),
  iscasteralive: (context, action) =>
    runActions(context, action.block(context.caster.isAlive ? "OnSuccess" : "OnFailure")),
  knockback: onUnits(knockBack),
  levelupability: onUnits((unit, _, action) => {
    const ability = findAbility(unit, action.text("AbilityName") ?? "");
    if (ability !== undefined) upgrade(ability);
  }),
  lifesteal: onUnits((unit, context, action) =>
    heal(unit, ((context.damage ?? 0) * number(context, action, "LifestealPercent")) / 100, {
      ability: context.ability,
      lifesteal: "attack",
    }),
  ),
  linearprojectile: linearProjectile,
  moveunit: onUnits((unit, context, action) =>
    place(unit, pointNamed(context, action.text("MoveToTarget") ?? "POINT") ?? unit.position),
  ),
  random: (context, action) =>
    runActions(
      context,
      action.block(context.caster.world.dice.roll(number(context, action, "Chance")) ? "OnSuccess" : "OnFailure"),
    ),
  removeability: onUnits((unit, _, action) => {
    const ability = findAbility(unit, action.text("AbilityName") ?? "");
    if (ability !== undefined) removeAbility(ability);
  }),
  removemodifier: onUnits((unit, _, action) =>
    modifiersNamed(unit, action.text("ModifierName") ?? "")
      .slice(0, 1)
      .forEach((modifier) => destroyModifier(modifier)),
  ),
  ...Object.fromEntries(
    ["ReplaceUnit", "CreateThinkerWall", "CreateBonusAttack", "Rotate"].map((name) => [
      name.toLowerCase(),
      unsupported(name),
    ]),
  ),
  runscript: (context, action) =>
    runScript(context, action, action.entry("Target") ? targetsOf(context, action) : undefined),
  spawnunit: spawn,
  spendcharge: ({ ability }) => ability.isItem && spendCharge(ability),
  stun: onUnits((unit, context, action) => apply(unit, context, "modifier_stunned", durationIn(context, action))),
  trackingprojectile: onUnits((Target, context, action) => {
    const flight = { iMoveSpeed: number(context, action, "MoveSpeed"), bDodgeable: action.number("Dodgeable", 1) };
    launchTracking(Target.world, { ...flight, Ability: context.ability, Source: context.caster, Target });
  }),
};

/** The engine passes over a block that is no action. */
export function runActions(context: Context, actions: Block | undefined): void {
  const { world } = context.caster;
  for (const entry of actions?.entries ?? []) {
    const { key, value } = entry;
    if (context.caster.removedAt !== undefined || (context.ability.removedAt ?? Infinity) < world.realClock.ticks)
      return;
    if (typeof value === "string") continue;
    guarded(world, () => {
      try {
        ACTIONS[key.toLowerCase()]?.(context, value);
      } catch (thrown) {
        complain(world, thrown as Error, entry);
      }
    });
  }
}
