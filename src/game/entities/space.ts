// Where units stand, in a grid, so that a search costs no more for units that are far away.
import { Filter } from "../engine/constants";
import { Angles, Vec } from "../lua/geometry";
import type { Entity, Unit, World } from "./records";
import { isUnit, unitFilter } from "./kinds";

export interface Search {
  team: number;
  teams: number;
  types: number;
  flags: number;
}

const CELL = 512;

const cellAt = (coordinate: number) => Math.max(-500, Math.min(500, Math.floor(coordinate / CELL) || 0));
const cellOf = (column: number, row: number) => column * 1024 + row;

export function leaveGrid(unit: Unit): void {
  if (unit.cell !== undefined) unit.world.grid.get(unit.cell)?.delete(unit);
  unit.cell = undefined;
}

export function place(entity: Entity, position: Vec): void {
  entity.position = Vec.from(position);
  const cell = cellOf(cellAt(position.x), cellAt(position.y));
  if (!isUnit(entity) || cell === entity.cell || entity.removedAt !== undefined) return;
  leaveGrid(entity);
  entity.cell = cell;
  entity.world.grid.set(cell, (entity.world.grid.get(cell) ?? new Set<Unit>()).add(entity));
}

export function face(entity: Entity, point: Vec): void {
  if (point.distanceTo(entity.position) > 0) entity.angles = Angles.facing(point.minus(entity.position).flat());
}

/** Of any kind, oldest first. A negative radius is everywhere. */
export function unitsNear(world: World, center: Vec, radius: number): Unit[] {
  const isNear = (unit: Unit) => radius < 0 || unit.position.distanceTo(center) <= radius;
  if (radius < 0 || !((2 * radius) / CELL + 1 < Math.sqrt(world.units.size))) return [...world.units].filter(isNear);
  const found: Unit[] = [];
  for (let column = cellAt(center.x - radius); column <= cellAt(center.x + radius); column++) {
    for (let row = cellAt(center.y - radius); row <= cellAt(center.y + radius); row++) {
      for (const unit of world.grid.get(cellOf(column, row)) ?? []) if (isNear(unit)) found.push(unit);
    }
  }
  return found.sort((a, b) => a.index - b.index);
}

const matching = (units: Unit[], { team, teams, types, flags }: Search) =>
  units.filter((unit) => unitFilter(unit, teams, types, flags, team) === Filter.SUCCESS);

export function findInRadius(world: World, center: Vec, radius: number, search: Search): Unit[] {
  return matching(unitsNear(world, center, radius), search);
}

export function findInLine(world: World, start: Vec, end: Vec, width: number, search: Search): Unit[] {
  const near = unitsNear(world, start.lerp(end, 0.5), start.distanceTo(end) / 2 + Math.max(0, width));
  return matching(
    near.filter((unit) => unit.position.distanceToSegment(start, end) <= width),
    search,
  );
}

export function nearestFirst<Kind extends Entity>(entities: Kind[], point: Vec): Kind[] {
  return entities.sort((a, b) => a.position.distanceTo(point) - b.position.distanceTo(point));
}
