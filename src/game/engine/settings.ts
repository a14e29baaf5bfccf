// What scripts have told the setters of the rules and the game mode.
import type { FunctionOf } from "../support/names";
import { ownState } from "./own-state";
import type { World } from "./world";

export type Setter = FunctionOf<"CDOTAGameRules" | "CDOTABaseGameMode">;

/** The last arguments of each setter. */
export const settingsOf = ownState((): Partial<Record<Setter, unknown[]>> => ({}));

/** The first argument of a setter. */
export function setting<Value>(world: World, name: Setter, absent: Value): Value {
  return (settingsOf(world)[name]?.[0] ?? absent) as Value;
}
