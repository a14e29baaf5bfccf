// Where units stand, in a grid, so that a search costs no more for units that are far away.
import { ownState } from "../engine/own-state";
import type { World } from "../engine/world";
import { Angles, Vec } from "../lua/geometry";
import { isUnit } from "./kinds";
import type { Entity, Unit } from "./records";
import { unitsOf } from "./roster";

const CELL = 512;

const gridOf = ownState(() => new Map<number, Set<Unit>>());

const cellAt = (coordinate: number) => Math.max(-500, Math.min(500, Math.floor(coordinate / CELL) || 0));
const cellOf = (column: number, row: number) => column * 1024 + row;

export function leaveGrid(unit: Unit): void {
  if (unit.cell !== undefined) gridOf(unit.world).get(unit.cell)?.delete(unit);
  unit.cell = undefined;
}

export function place(entity: Entity, position: Vec): void {
  entity.position = Vec.from(position);
  const cell = cellOf(cellAt(position.x), cellAt(position.y));
  if (!isUnit(entity) || cell === entity.cell || entity.removedAt !== undefined) return;
  leaveGrid(entity);
  entity.cell = cell;
  const grid = gridOf(entity.world);
  const neighbours = grid.get(cell) ?? new Set<Unit>();
  grid.set(cell, neighbours.add(entity));
}

export function face(entity: Entity, point: Vec): void {
  if (point.distanceTo(entity.position) > 0) entity.angles = Angles.facing(point.minus(entity.position).flat());
}

/** Of any kind, oldest first. A negative radius is everywhere. */
export function unitsNear(world: World, center: Vec, radius: number): Unit[] {
  const units = unitsOf(world);
  if (radius < 0) return [...units];
  const found: Unit[] = [];
  const gather = (candidates: Set<Unit>) => {
    for (const unit of candidates) if (unit.position.distanceTo(center) <= radius) found.push(unit);
  };
  const hasFewerCells = (2 * radius) / CELL + 1 < Math.sqrt(units.size);
  if (!hasFewerCells) {
    gather(units);
    return found;
  }
  const grid = gridOf(world);
  for (let column = cellAt(center.x - radius); column <= cellAt(center.x + radius); column++) {
    for (let row = cellAt(center.y - radius); row <= cellAt(center.y + radius); row++) {
      const neighbours = grid.get(cellOf(column, row));
      if (neighbours !== undefined) gather(neighbours);
    }
  }
  return found.sort((a, b) => a.index - b.index);
}

export function nearestFirst<Kind extends Entity>(entities: Kind[], point: Vec): Kind[] {
  return entities.sort((a, b) => a.position.distanceTo(point) - b.position.distanceTo(point));
}
