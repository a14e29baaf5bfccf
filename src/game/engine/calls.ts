// The calls of recorded functions, for `game.calls`.
import { ownState } from "./own-state";
import type { World } from "./world";

export interface RecordedCall {
  name: string;
  values: unknown[];
}

export const recordedCallsOf = ownState((): RecordedCall[] => []);

export function recordCall(world: World, name: string, values: unknown[]): void {
  if (world.options.keepsLogs) recordedCallsOf(world).push({ name, values });
}
