// KV as scripts get it from the engine, with the losses that docs/engine.md lists.
import type { Block } from "../../addon/block";
import type { Loaded } from "../../addon/reader";
import { decimalKind } from "../../text/numbers";
import type { LuaTable } from "../lua/table";
import type { Vm } from "../lua/vm";
import { ownState } from "./own-state";
import type { World } from "./world";

export function typedToken(token: string): string | number {
  if (/^0x[\da-f]{16}$/i.test(token)) return Number(token);
  const kind = decimalKind(token.trimStart());
  if (kind === undefined) return token;
  return kind === "integer" && Math.abs(Number(token)) < 2 ** 31 ? Number(token) + 0 : Math.fround(Number(token));
}

const spellingsOf = ownState(() => new Map<string, string>());

/** The spelling in which this game first saw the key. */
function intern(world: World, key: string): string {
  const spellings = spellingsOf(world);
  const folded = /[\u0080-\uffff]/.test(key) ? key.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : key.toLowerCase();
  const known = spellings.get(folded);
  if (known === undefined) spellings.set(folded, key);
  return known ?? key;
}

/** In another order than the file's, since the engine promises none. */
export function tableOf(world: World, vm: Vm, block: Block): LuaTable {
  const entries = new Map<string, unknown>();
  for (const { key, value } of block.entries)
    entries.set(intern(world, key), typeof value === "string" ? typedToken(value) : tableOf(world, vm, value));
  return vm.table(new Map([...entries].reverse()));
}

export function loadedTable(world: World, vm: Vm, loaded: Loaded | undefined): LuaTable | undefined {
  // Which spelling comes first in the real game cannot be known, and `play` must not blame the addon for a guess.
  if (world.options.makesPlaceholders) spellingsOf(world).clear();
  world.output.push(...(loaded?.complaints ?? []));
  return loaded && tableOf(world, vm, loaded.root);
}
