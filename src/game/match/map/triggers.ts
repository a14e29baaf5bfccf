// Triggers, which fire their outputs when a unit walks in or out.
import { covers } from "../../../addon/map/outline";
import { ownState } from "../../engine/own-state";
import type { World } from "../../engine/world";
import { isBuilding, isCreep, isRealHero, isThinker, isUnit } from "../../entities/kinds";
import { observerOf } from "../../entities/observer";
import type { Entity, Unit } from "../../entities/records";
import { unitsNear } from "../../entities/space";
import { removeEntity } from "../../units/removal";
import { wiringOf } from "./entities";
import { fireOutput, redirectionsOf } from "./outputs";

interface Trigger {
  entity: Entity;
  /** All of it lies this near its origin. */
  reach: number;
  inside: Unit[];
  /** The game time before which it does not fire OnTrigger again. */
  readyAt: number;
}

export const triggersOf = ownState((): Trigger[] => []);

/** The boxes of a trigger_dota. With none ticked it takes every unit; otherwise one that fits any. */
const KINDS: Record<string, (unit: Unit) => boolean> = {
  every_unit: () => true,
  ishero: (unit) => unit.isHero,
  isrealhero: isRealHero,
  isillusion: (unit) => unit.isIllusion,
  iscreep: isCreep,
  islanecreep: (unit) => unit.classname === "npc_dota_creep_lane",
  istower: (unit) => unit.classname === "npc_dota_tower",
  isancient: (unit) => unit.base.IsAncient > 0,
  issummoned: (unit) => unit.base.IsSummoned > 0,
  isneutralunittype: (unit) => unit.base.IsNeutralUnitType > 0,
};

/** The spawn flags "NPCs" and "Everything". */
const TAKES_UNITS = 2 | 64;

function passesBoxes(keys: Map<string, string>, unit: Unit): boolean {
  const team = Number(keys.get("teamnumber") ?? 0);
  const unitName = keys.get("unitname") ?? "";
  const ticked = Object.keys(KINDS).filter((key) => keys.get(key) === "1");
  const isOfKind = ticked.length === 0 ? !isBuilding(unit) : ticked.some((key) => KINDS[key](unit));
  const passes = isOfKind && (team === 0 || team === unit.team) && (unitName === "" || unitName === unit.unitName);
  return passes !== (keys.get("invert_filter_check") === "1");
}

/** Whether the trigger would notice this unit. One that leaves that to a filter entity notices none here. */
export function notices(trigger: Entity, unit: Unit): boolean {
  const { keys, isEnabled } = wiringOf(trigger);
  if (!isEnabled || !unit.isAlive || isThinker(unit) || keys.get("filtername")) return false;
  if (trigger.classname === "trigger_dota") return passesBoxes(keys, unit);
  if (trigger.classname === "trigger_hero") return unit.isHero;
  return (Number(keys.get("spawnflags")) & TAKES_UNITS) !== 0;
}

export function isTouching(trigger: Entity, other: Entity | undefined): boolean {
  const { outlines, isEnabled } = wiringOf(trigger);
  return isEnabled && isUnit(other) && outlines.some((outline) => covers(outline, other.position));
}

export function addTrigger(entity: Entity): void {
  const corners = wiringOf(entity).outlines.flat();
  const reach = corners.reduce(
    (most, { x, y }) => Math.max(most, Math.hypot(x - entity.position.x, y - entity.position.y)),
    0,
  );
  triggersOf(entity.world).push({ entity, reach: reach + 1, inside: [], readyAt: 0 });
}

export function hasOutputs(entity: Entity): boolean {
  return entity.removedAt === undefined && (wiringOf(entity).connections.length > 0 || redirectionsOf(entity).size > 0);
}

function fireWhileInside(trigger: Trigger): void {
  const { entity, inside } = trigger;
  const { time } = entity.world.gameClock;
  if (inside.length === 0 || time < trigger.readyAt) return;
  const wait = Number(wiringOf(entity).keys.get("wait") ?? -1);
  trigger.readyAt = wait < 0 ? Infinity : time + wait;
  fireOutput(entity, "OnTrigger", inside[0]);
  if (entity.classname === "trigger_once") entity.world.gameClock.after(0.1, () => removeEntity(entity));
}

function update(trigger: Trigger): void {
  const { entity, inside: before } = trigger;
  const now = unitsNear(entity.world, entity.position, trigger.reach).filter(
    (unit) => isTouching(entity, unit) && notices(entity, unit),
  );
  if (before.length === 0 && now.length === 0) return;
  trigger.inside = now;
  const entered = now.filter((unit) => !before.includes(unit));
  const left = before.filter((unit) => !now.includes(unit) && unit.removedAt === undefined);
  for (const unit of [...left, ...entered]) observerOf(entity.world)?.triggered?.(entity, unit, entered.includes(unit));
  for (const unit of left) fireOutput(entity, "OnEndTouch", unit);
  if (now.length === 0 && left.length > 0) fireOutput(entity, "OnEndTouchAll", left[0]);
  for (const unit of entered) fireOutput(entity, "OnStartTouch", unit);
  if (before.length === 0) fireOutput(entity, "OnStartTouchAll", entered[0]);
  fireWhileInside(trigger);
}

export function updateTriggers(world: World): void {
  for (const trigger of triggersOf(world)) {
    if (hasOutputs(trigger.entity)) update(trigger);
  }
}
