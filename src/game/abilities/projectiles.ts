import { defines, invoke } from "../engine/callbacks";
import { TICK } from "../engine/clock";
import { isUnit, present } from "../entities/kinds";
import { findInLine, nearestFirst } from "../entities/space";
import { Vec } from "../lua/geometry";
import { isSet, isTrue, toNumber } from "../lua/values";
import { filtered } from "../engine/events";
import { emit } from "../stats/properties";
import type { Ability, Entity, Projectile, Unit, World } from "../entities/records";
import { networked } from "../match/network";

/** The table that scripts give, under the API's names. */
export interface ProjectileFields {
  Ability?: Ability;
  Source?: Entity;
  Target?: Entity;
  ExtraData?: unknown;
  [name: string]: unknown;
}

const vectorIn = (value: unknown) => (value instanceof Vec ? Vec.from(value) : undefined);

/** Calls whichever of the three forms of OnProjectileHit or OnProjectileThink the ability has. */
function notify({ id, ability }: Projectile, callback: string, extra: unknown, ...values: unknown[]): boolean {
  if (ability === undefined || ability.removedAt !== undefined) return false;
  const withData = extra !== undefined && defines(ability, `${callback}_ExtraData`);
  const answer = withData
    ? invoke(ability, `${callback}_ExtraData`, ...values, extra)
    : invoke(ability, callback, ...values);
  return isTrue(invoke(ability, `${callback}Handle`, ...(values.length > 1 ? values : []), id)) || isTrue(answer);
}

function launch(world: World, projectile: Omit<Projectile, "id">): Projectile {
  const launched = { ...projectile, id: ++world.lastId };
  world.projectiles.set(launched.id, launched);
  return launched;
}

export function launchLinear(world: World, fields: ProjectileFields): number {
  const number = (name: string) => toNumber(fields[name]);
  const { Source: source, Ability: ability } = fields;
  const extra = networked(fields.ExtraData);
  const search = {
    team: (source ?? ability?.caster)?.team ?? 0,
    teams: number("iUnitTargetTeam"),
    types: number("iUnitTargetType"),
    flags: number("iUnitTargetFlags"),
  };
  const linear = { velocity: vectorIn(fields.vVelocity)?.flat() ?? new Vec(), radius: number("fStartRadius") };
  const touched = new Set<Entity | undefined>(isSet(fields.bIgnoreSource) ? [source] : []);
  const expiresAt = number("fExpireTime") || Infinity;
  let flown = 0;
  const fly = () => {
    const from = projectile.position;
    const step = Math.max(0, Math.min(linear.velocity.length() * TICK, number("fDistance") - flown));
    flown += step;
    projectile.position = from.plus(linear.velocity.normalized().times(step));
    linear.radius =
      number("fStartRadius") + (number("fEndRadius") - number("fStartRadius")) * (flown / number("fDistance") || 0);
    notify(projectile, "OnProjectileThink", extra, projectile.position);
    for (const unit of nearestFirst(findInLine(world, from, projectile.position, linear.radius, search), from)) {
      if (touched.has(unit) || unit.removedAt !== undefined || !world.projectiles.has(projectile.id)) continue;
      touched.add(unit);
      const isStopped = notify(projectile, "OnProjectileHit", extra, unit, projectile.position);
      if (isStopped || (ability?.hooks !== undefined && isSet(fields.bDeleteOnHit))) return false;
    }
    if (flown < number("fDistance") - 1e-6 && world.game.time < expiresAt) return true;
    if (world.projectiles.has(projectile.id))
      notify(projectile, "OnProjectileHit", extra, undefined, projectile.position);
    return false;
  };
  const position = vectorIn(fields.vSpawnOrigin) ?? source?.position ?? new Vec();
  const projectile = launch(world, { position, speed: linear.velocity.length(), ability, linear, fly });
  return projectile.id;
}

/** `land` gets nothing if the target has dodged or died. */
export function launchTracking(
  world: World,
  fields: ProjectileFields,
  land?: (target: Entity | undefined) => void,
): number {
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
  const extra = networked(fields.ExtraData);
  const tracking: Projectile["tracking"] = { target, isDodgeable: isSet(passed.dodgeable) };
  let goal = target.position;
  const fly = () => {
    tracking.target = present(tracking.target);
    goal = tracking.target?.position ?? goal;
    const part = (projectile.speed * TICK) / projectile.position.distanceTo(goal);
    projectile.position = part < 1 ? projectile.position.lerp(goal, part) : goal;
    if (land === undefined) notify(projectile, "OnProjectileThink", extra, projectile.position);
    if (part < 1 - 1e-9) return !(passed.expire_time > 0 && world.game.time >= passed.expire_time);
    if (land !== undefined) land(tracking.target);
    else if (world.projectiles.has(projectile.id)) notify(projectile, "OnProjectileHit", extra, tracking.target, goal);
    return false;
  };
  const position = vectorIn(fields.vSourceLoc) ?? source?.position ?? goal;
  const projectile = launch(world, { position, speed: passed.move_speed, ability, tracking, fly });
  return projectile.id;
}

export function dodge(unit: Unit | undefined): void {
  if (!isUnit(unit)) return;
  for (const { tracking } of unit.world.projectiles.values()) {
    if (tracking?.target !== unit || !tracking.isDodgeable) continue;
    tracking.target = undefined;
    emit(unit.world, "ON_PROJECTILE_DODGE", { unit, target: unit });
  }
}

export function flyProjectiles(world: World): void {
  for (const projectile of [...world.projectiles.values()]) {
    if (world.projectiles.has(projectile.id) && !projectile.fly()) world.projectiles.delete(projectile.id);
  }
}
