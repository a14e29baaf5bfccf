// What a scene holds at one moment.
import type { Actor, ActorId, Flight, Point, Scene } from "../../../game/recording/scene";

export interface Standing {
  id: ActorId;
  actor: Actor;
  x: number;
  y: number;
  health: number;
  maxHealth: number;
  mana: number;
}

/** How many of the items, which are in the order of time, are at or before this time. */
export function countUpTo<Item>(items: Item[], time: number, timeOf: (item: Item) => number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (timeOf(items[middle]) <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

type Placed = [time: number, x: number, y: number, ...rest: number[]];

/** A sample is taken only where something changed, so a move began at most one step before it. */
function pointAt(path: Placed[], passed: number, time: number, step: number): Point {
  const [since, x, y] = path[passed - 1];
  if (passed === path.length) return [x, y];
  const [until, nextX, nextY] = path[passed];
  const start = Math.max(since, until - step);
  const part = Math.max(0, time - start) / (until - start);
  return [x + part * (nextX - x), y + part * (nextY - y)];
}

export function standingsAt({ actors, step }: Scene, time: number): Standing[] {
  const standings: Standing[] = [];
  for (const [id, actor] of actors.entries()) {
    const passed = countUpTo(actor.poses, time, ([at]) => at);
    if (passed === 0 || time > (actor.until ?? Infinity)) continue;
    const [, , , health, maxHealth, mana] = actor.poses[passed - 1];
    const [x, y] = pointAt(actor.poses, passed, time, step);
    standings.push({ id, actor, x, y, health, maxHealth, mana });
  }
  return standings;
}

export function flightsAt({ flights, step }: Scene, time: number): { flight: Flight; at: Point }[] {
  const flying = flights.filter(({ path }) => path[0][0] <= time && time <= path[path.length - 1][0]);
  return flying.map((flight) => {
    const passed = countUpTo(flight.path, time, ([at]) => at);
    return { flight, at: pointAt(flight.path, passed, time, step) };
  });
}
