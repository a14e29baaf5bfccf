// Where a map puts a thing: its origin, angles and scales, within those of the prefabs around it.
import type { Element, Triple } from "./dmx";

export interface Point {
  x: number;
  y: number;
  z: number;
}

/** Moves a point from a thing's own frame into the map's. */
export type Placement = (point: Point) => Point;

export const IN_PLACE: Placement = (point) => point;

const DEGREES = 180 / Math.PI;

export const pointOf = ([x, y, z]: Triple): Point => ({ x, y, z });

function turn(a: number, b: number, degrees: number): [number, number] {
  const cos = Math.cos(degrees / DEGREES);
  const sin = Math.sin(degrees / DEGREES);
  return [a * cos - b * sin, a * sin + b * cos];
}

/** Turns a vector that is (forward, left, up) by a pitch, a yaw and a roll, in degrees. */
export function rotated({ x: forward, y: left, z: up }: Point, { x: pitch, y: yaw, z: roll }: Point): Point {
  const [rolledLeft, rolledUp] = turn(left, up, roll);
  const [z, pitchedForward] = turn(rolledUp, forward, pitch);
  const [x, y] = turn(pitchedForward, rolledLeft, yaw);
  return { x, y, z };
}

export function placementOf(node: Element, outer: Placement): Placement {
  const origin = pointOf(node.triple("origin") ?? [0, 0, 0]);
  const angles = pointOf(node.triple("angles") ?? [0, 0, 0]);
  const scales = pointOf(node.triple("scales") ?? [1, 1, 1]);
  return ({ x, y, z }) => {
    const turned = rotated({ x: x * scales.x, y: y * scales.y, z: z * scales.z }, angles);
    return outer({ x: origin.x + turned.x, y: origin.y + turned.y, z: origin.z + turned.z });
  };
}

/** A node's pitch, yaw and roll. Of a prefab's own angles only the yaw is added: things in Dota stand upright. */
export function anglesOf(node: Element, outer: Placement): Point {
  const own = pointOf(node.triple("angles") ?? [0, 0, 0]);
  const start = outer({ x: 0, y: 0, z: 0 });
  const ahead = outer({ x: 1, y: 0, z: 0 });
  return { ...own, y: own.y + Math.atan2(ahead.y - start.y, ahead.x - start.x) * DEGREES };
}
