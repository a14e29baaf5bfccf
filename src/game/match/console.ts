import { run } from "../engine/callbacks";
import { ownState } from "../engine/own-state";
import type { World } from "../engine/world";

/** By their names in lower case. */
export const commandsOf = ownState(() => new Map<string, unknown>());
export const convarsOf = ownState(() => new Map<string, string>());

/** Says whether the addon has such a command or variable. */
export function runCommand(world: World, line: string): boolean {
  const [name = "", ...parts] = Array.from(line.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => quoted ?? word);
  const command = commandsOf(world).get(name.toLowerCase());
  const isVariable = convarsOf(world).has(name) && parts.length > 0;
  if (command !== undefined) run(world, command, [name, ...parts]);
  else if (isVariable) convarsOf(world).set(name, parts.join(" "));
  return command !== undefined || isVariable;
}
