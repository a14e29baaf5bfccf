// Which part of the map the picture shows.
import type { Point, Scene } from "../../../game/recording/scene";

export const WIDTH = 800;
export const HEIGHT = 600;
const LEAST_SPAN = 800;
const MARGIN = 1.2;
/** Addons park dummies far away, which would shrink all else to a dot. */
const MAP_EDGE = 16_384;

export interface View {
  centre: Point;
  /** Pixels for each of the game's units. */
  scale: number;
}

/** All that the units have walked. */
export function wholeView({ actors }: Scene): View {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { poses, kind } of actors) {
    if (kind === "thinker") continue;
    for (const [, x, y] of poses) {
      if (Math.abs(x) > MAP_EDGE || Math.abs(y) > MAP_EDGE) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      bottom = Math.min(bottom, y);
      top = Math.max(top, y);
    }
  }
  if (left > right) return { centre: [0, 0], scale: HEIGHT / LEAST_SPAN };
  const scale =
    Math.min(WIDTH / Math.max(LEAST_SPAN, right - left), HEIGHT / Math.max(LEAST_SPAN, top - bottom)) / MARGIN;
  return { centre: [(left + right) / 2, (bottom + top) / 2], scale };
}

/** North is up. */
export function onScreen({ centre, scale }: View, [x, y]: Point): Point {
  return [WIDTH / 2 + (x - centre[0]) * scale, HEIGHT / 2 - (y - centre[1]) * scale];
}

export function moved({ centre, scale }: View, right: number, down: number): View {
  return { centre: [centre[0] + right / scale, centre[1] - down / scale], scale };
}
