import { run } from "../engine/callbacks";
import type { World } from "../entities/records";

/** Says whether the addon has such a command or variable. */
export function runCommand(world: World, line: string): boolean {
  const [name = "", ...parts] = Array.from(line.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => quoted ?? word);
  const command = world.commands.get(name.toLowerCase());
  const isVariable = world.convars.has(name) && parts.length > 0;
  if (command !== undefined) run(world, command, [name, ...parts]);
  else if (isVariable) world.convars.set(name, parts.join(" "));
  return command !== undefined || isVariable;
}
