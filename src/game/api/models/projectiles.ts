import {
  type ProjectileFields,
  dodge,
  endProjectile,
  launchLinear,
  launchTracking,
  projectilesOf,
} from "../../abilities/projectiles";
import type { World } from "../../engine/world";
import { isUnit } from "../../entities/kinds";
import type { Ability } from "../../entities/records";
import { Vec } from "../../lua/geometry";
import { fieldsOf } from "../../lua/values";
import { type Models, same } from "./model";

function linearProjectile(world: World, id: number) {
  const projectile = projectilesOf(world).get(id);
  return projectile?.kind === "linear" ? projectile : undefined;
}

export const projectileModels: Models<World> = {
  CreateLinearProjectile: (world, fields: unknown) => launchLinear(world, fieldsOf<ProjectileFields>(fields)),
  CreateTrackingProjectile: (world, fields: unknown) => launchTracking(world, fieldsOf<ProjectileFields>(fields)),
  ...same(["DestroyLinearProjectile", "DestroyTrackingProjectile"], endProjectile),
  ...same(
    ["GetLinearProjectileLocation", "GetTrackingProjectileLocation"],
    (world, id: number) => projectilesOf(world).get(id)?.position ?? new Vec(),
  ),
  GetLinearProjectileVelocity: (world, id: number) => linearProjectile(world, id)?.velocity ?? new Vec(),
  GetLinearProjectileRadius: (world, id: number) => linearProjectile(world, id)?.radius ?? 0,
  IsValidProjectile: (world, id: number) => projectilesOf(world).has(id),
  ProjectileDodge: (_, unit: unknown) => {
    if (isUnit(unit)) dodge(unit);
  },
  UpdateLinearProjectileDirection: (world, id: number, direction: Vec, speed: number) => {
    const projectile = linearProjectile(world, id);
    if (projectile !== undefined) projectile.velocity = direction.flat().normalized().times(speed);
  },
  ChangeTrackingProjectileSpeed: (world, ability: Ability, speed: number) => {
    for (const projectile of projectilesOf(world).values())
      if (projectile.ability === ability) projectile.speed = speed;
  },
};
