// The ground that a trigger covers. Heights are left out, since the desktop game has no terrain to stand on.
import type { Point } from "./placement";

/** The corners of a convex shape, counter-clockwise. */
export type Outline = Point[];

/** Above zero if `point` is to the left of the way from `from` to `to`. */
const sideOf = (from: Point, to: Point, point: Point) =>
  (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);

function halfOutline(sorted: Point[]): Point[] {
  const half: Point[] = [];
  for (const point of sorted) {
    while (half.length >= 2 && sideOf(half[half.length - 2], half[half.length - 1], point) <= 0) half.pop();
    half.push(point);
  }
  return half.slice(0, -1);
}

/** The convex hull of the points, by Andrew's monotone chain. */
export function outlineOf(points: Point[]): Outline {
  const sorted = points.toSorted((a, b) => a.x - b.x || a.y - b.y);
  return [...halfOutline(sorted), ...halfOutline(sorted.toReversed())];
}

export function covers(outline: Outline, point: Point): boolean {
  return (
    outline.length >= 3 &&
    outline.every((corner, index) => sideOf(corner, outline[(index + 1) % outline.length], point) >= 0)
  );
}

export function middleOf(outline: Outline): Point {
  const mean = (axis: keyof Point) => outline.reduce((sum, corner) => sum + corner[axis], 0) / outline.length;
  return { x: mean("x"), y: mean("y"), z: mean("z") };
}
