// Projectiles that fly in a line, and those that follow a target.
import { defines, invoke } from "../engine/callbacks";
import { TICK } from "../engine/clock";
import { filtered } from "../engine/filters";
import { type Networked, networked } from "../engine/networked";
import { ownState } from "../engine/own-state";
import type { World } from "../engine/world";
import { isUnit, present } from "../entities/kinds";
import { observerOf } from "../entities/observer";
import type { Ability, Entity, Unit } from "../entities/records";
import { nearestFirst } from "../entities/space";
import { Vec } from "../lua/geometry";
import { isSet, isTrue, toNumber } from "../lua/values";
import { emit } from "../modifiers/events";
import { affirms } from "../stats/properties";
import { type Search, findInLine } from "../stats/targets";

/** The table that scripts give, under the API's names. */
export interface ProjectileFields {
  Ability?: Ability;
  Source?: Entity;
  Target?: Entity;
  ExtraData?: unknown;
  [name: string]: unknown;
}

interface Flight {
  id: number;
  world: World;
  position: Vec;
  speed: number;
  source?: Entity;
  ability?: Ability;
  extraData?: Networked;
  /** Game time. */
  expiresAt: number;
}

interface LinearProjectile extends Flight {
  kind: "linear";
  velocity: Vec;
  search: Search;
  distance: number;
  flown: number;
  startRadius: number;
  endRadius: number;
  radius: number;
  touched: Set<Entity | undefined>;
  endsOnHit: boolean;
}

interface TrackingProjectile extends Flight {
  kind: "tracking";
  /** Nothing once it has dodged or is gone; the projectile then flies on to `goal`. */
  target?: Entity;
  goal: Vec;
  isDodgeable: boolean;
  /** For an attack's projectile, which no ability hears of. */
  land?: (target: Entity | undefined) => void;
}

export type Projectile = LinearProjectile | TrackingProjectile;

/** Those in flight, by id. */
export const projectilesOf = ownState(() => new Map<number, Projectile>());

const isInFlight = ({ world, id }: Projectile) => projectilesOf(world).has(id);
const vectorIn = (value: unknown) => (value instanceof Vec ? Vec.from(value) : undefined);

/** Calls whichever of the callback's three forms the ability has, and says whether one gave true. */
function notify(
  projectile: Projectile,
  callback: "OnProjectileHit" | "OnProjectileThink",
  ...values: unknown[]
): boolean {
  const { id, ability, extraData } = projectile;
  if (ability === undefined || ability.removedAt !== undefined) return false;
  const withData = extraData !== undefined && defines(ability, `${callback}_ExtraData`);
  const answer = withData
    ? invoke(ability, `${callback}_ExtraData`, ...values, extraData)
    : invoke(ability, callback, ...values);
  const beforeHandle = callback === "OnProjectileHit" ? values : [];
  return isTrue(invoke(ability, `${callback}Handle`, ...beforeHandle, id)) || isTrue(answer);
}

function launch(projectile: Projectile): number {
  projectilesOf(projectile.world).set(projectile.id, projectile);
  observerOf(projectile.world)?.projectileLaunched?.(projectile);
  return projectile.id;
}

export function endProjectile(world: World, id: number): void {
  const projectile = projectilesOf(world).get(id);
  if (projectile === undefined) return;
  projectilesOf(world).delete(id);
  observerOf(world)?.projectileEnded?.(projectile);
}

export function launchLinear(world: World, fields: ProjectileFields): number {
  const { Source: source, Ability: ability } = fields;
  const extraData = networked(fields.ExtraData);
  const velocity = vectorIn(fields.vVelocity)?.flat() ?? new Vec();
  return launch({
    kind: "linear",
    id: ++world.lastId,
    world,
    position: vectorIn(fields.vSpawnOrigin) ?? source?.position ?? new Vec(),
    speed: velocity.length(),
    source,
    ability,
    extraData,
    expiresAt: toNumber(fields.fExpireTime) || Infinity,
    velocity,
    search: {
      team: (source ?? ability?.caster)?.team ?? 0,
      teams: toNumber(fields.iUnitTargetTeam),
      types: toNumber(fields.iUnitTargetType),
      flags: toNumber(fields.iUnitTargetFlags),
    },
    distance: toNumber(fields.fDistance),
    flown: 0,
    startRadius: toNumber(fields.fStartRadius),
    endRadius: toNumber(fields.fEndRadius),
    radius: toNumber(fields.fStartRadius),
    touched: new Set(isSet(fields.bIgnoreSource) ? [source] : []),
    // A Lua ability says so by what OnProjectileHit gives.
    endsOnHit: ability?.hooks !== undefined && isSet(fields.bDeleteOnHit),
  });
}

/** Moves it by one tick, and says whether it flies on. */
function flyLinear(projectile: LinearProjectile): boolean {
  const { world, position: from, velocity, distance, startRadius, endRadius, touched } = projectile;
  const step = Math.max(0, Math.min(velocity.length() * TICK, distance - projectile.flown));
  projectile.flown += step;
  projectile.position = from.plus(velocity.normalized().times(step));
  projectile.radius = startRadius + (endRadius - startRadius) * (projectile.flown / distance || 0);
  notify(projectile, "OnProjectileThink", projectile.position);
  const inTheWay = findInLine(world, from, projectile.position, projectile.radius, projectile.search);
  for (const unit of nearestFirst(inTheWay, from)) {
    if (touched.has(unit) || unit.removedAt !== undefined || !isInFlight(projectile)) continue;
    touched.add(unit);
    const isStopped = notify(projectile, "OnProjectileHit", unit, projectile.position);
    if (isStopped || projectile.endsOnHit) return false;
  }
  if (projectile.flown < distance - 1e-6 && world.gameClock.time < projectile.expiresAt) return true;
  if (isInFlight(projectile)) notify(projectile, "OnProjectileHit", undefined, projectile.position);
  return false;
}

/** `land` gets nothing if the target has dodged or is gone. */
export function launchTracking(world: World, fields: ProjectileFields, land?: TrackingProjectile["land"]): number {
  const { Source: source, Target: target, Ability: ability } = fields;
  const passed = filtered(world, "TrackingProjectile", {
    entindex_source_const: source?.index ?? -1,
    entindex_target_const: target?.index ?? -1,
    entindex_ability_const: ability?.index ?? -1,
    is_attack: Number(land !== undefined),
    dodgeable: Number(isSet(fields.bDodgeable ?? true)),
    move_speed: toNumber(fields.iMoveSpeed),
    max_impact_time: 0,
    expire_time: toNumber(fields.flExpireTime),
  });
  if (passed === undefined || target === undefined) return -1;
  const extraData = networked(fields.ExtraData);
  return launch({
    kind: "tracking",
    id: ++world.lastId,
    world,
    position: vectorIn(fields.vSourceLoc) ?? source?.position ?? target.position,
    speed: passed.move_speed,
    source,
    ability,
    extraData,
    expiresAt: passed.expire_time > 0 ? passed.expire_time : Infinity,
    target,
    goal: target.position,
    isDodgeable: isSet(passed.dodgeable),
    land,
  });
}

function flyTracking(projectile: TrackingProjectile): boolean {
  const { world, position, land } = projectile;
  projectile.target = present(projectile.target);
  projectile.goal = projectile.target?.position ?? projectile.goal;
  const part = (projectile.speed * TICK) / position.distanceTo(projectile.goal);
  projectile.position = part < 1 ? position.lerp(projectile.goal, part) : projectile.goal;
  if (land === undefined) notify(projectile, "OnProjectileThink", projectile.position);
  if (part < 1 - 1e-9) return world.gameClock.time < projectile.expiresAt;
  const { target } = projectile;
  if (projectile.isDodgeable && isUnit(target) && affirms(target, "DODGE_PROJECTILE")) projectile.target = undefined;
  if (land !== undefined) land(projectile.target);
  else if (isInFlight(projectile)) notify(projectile, "OnProjectileHit", projectile.target, projectile.goal);
  return false;
}

export function dodge(unit: Unit): void {
  for (const projectile of projectilesOf(unit.world).values()) {
    if (projectile.kind !== "tracking" || projectile.target !== unit || !projectile.isDodgeable) continue;
    projectile.target = undefined;
    emit(unit.world, "ON_PROJECTILE_DODGE", { unit, target: unit });
  }
}

export function flyProjectiles(world: World): void {
  const projectiles = projectilesOf(world);
  if (projectiles.size === 0) return;
  for (const projectile of [...projectiles.values()]) {
    if (!isInFlight(projectile)) continue;
    const fliesOn = projectile.kind === "linear" ? flyLinear(projectile) : flyTracking(projectile);
    if (!fliesOn) endProjectile(world, projectile.id);
  }
}
