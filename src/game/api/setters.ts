// The setters of the rules and the game mode, whose last arguments are the game's settings.
import { type Setter, settingsOf } from "../engine/settings";
import { warn } from "../engine/warnings";
import type { World } from "../engine/world";
import { LClosure } from "../lua/fengari";
import { read } from "../lua/values";

const SETTINGS_CLASSES = ["CDOTAGameRules", "CDOTABaseGameMode"];

export function isSetter(className: string, name: string): boolean {
  return SETTINGS_CLASSES.includes(className) && /^(Set|Enable|Disable|Lock)[A-Z]/.test(name);
}

/** Dynamic_Wrap makes a new function each time, for the same one. */
function doTheSame(first: unknown, second: unknown): boolean {
  if (!(first instanceof LClosure && second instanceof LClosure)) return first === second;
  return first.p === second.p && first.upvals.every((slot, index) => read(slot) === read(second.upvals[index]));
}

export function storeSetting(world: World, name: Setter, values: unknown[]): void {
  const settings = settingsOf(world);
  const earlier = settings[name]?.[0];
  if (name.endsWith("Filter") && earlier !== undefined && values[0] !== undefined && !doTheSame(earlier, values[0])) {
    const message = `${name} replaces the filter that was set before, which now never runs: the game mode has one filter of each kind`;
    warn(world, { kind: "replaced-filter", subject: name, message });
  }
  settings[name] = values;
}
