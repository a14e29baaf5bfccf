import type { SourceMaps } from "../addon/source-maps";
import { ownState } from "./engine/own-state";
import type { World } from "./engine/world";
import { forTest } from "./errors";
import { LuaError } from "./lua/vm";

/** Surrounds each call from a test into the game, and throws what the game's callbacks have run into. */
export type Entrance = <Result>(work: () => Result) => Result;

/** The scripts' errors that were thrown at the test, which a report still shows. */
export const thrownErrorsOf = ownState((): World["errors"] => []);

export function entranceOf(world: World, maps: SourceMaps): Entrance {
  let depth = 0;
  return <Result>(work: () => Result): Result => {
    let result: Result | undefined;
    const failures: unknown[] = [];
    depth++;
    try {
      result = work();
    } catch (thrown) {
      failures.push(thrown);
    }
    depth--;
    if (depth === 0 && !world.options.collectsErrors && world.errors.length > 0) {
      // The first error of a callback came before anything that was thrown here.
      failures.unshift(world.errors[0].error);
      world.errors.length = 0;
    }
    if (failures.length === 0) return result as Result;
    const [first] = failures;
    if (!(first instanceof LuaError) || depth > 0) throw first;
    thrownErrorsOf(world).push({ error: first, time: world.gameClock.time });
    throw forTest(maps, first);
  };
}
