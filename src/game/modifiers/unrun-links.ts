// A modifier may be linked by the script of an ability that is not in this game. Dota may run that script as it precaches.
import type { Addon } from "../../addon/addon";
import { remembered } from "../../addon/remembered";
import { type StandIn, standIn } from "../lua/stand-ins";

const LINK = /^[ \t]*LinkLuaModifier\s*\(\s*["'](\w+)["']/gm;

const linkersOf = remembered(({ files }: Addon) => {
  const linkers = new Map<string, string>();
  for (const file of files.luaScripts()) {
    for (const [, name] of (files.text(file) ?? "").matchAll(LINK)) linkers.set(name, file);
  }
  return linkers;
});

/** For a modifier that nothing has linked so far. */
export function ofUnrunLink(addon: Addon, modifier: string): StandIn | undefined {
  const file = linkersOf(addon).get(modifier);
  if (file === undefined) return undefined;
  return standIn(`our not having run ${file}, which links ${modifier}`, "Link it in the script that uses it, too.");
}
