// KV as scripts get it from the engine, with the losses that docs/engine.md lists.
import type { Block } from "../../addon/block";
import type { Loaded } from "../../addon/reader";
import { decimalKind } from "../../text/numbers";
import { MadeUp, type StandIn, standIn } from "../lua/stand-ins";
import type { LuaTable } from "../lua/table";
import { stringSlot } from "../lua/values";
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

export const OUTLINE = standIn(
  "the built-in outline of Dota's own data, which lacks much",
  "Name Dota's install, or a folder that holds its scripts/npc, with --dota or the option dota.",
);

/** In another order than the file's, since the engine promises none. */
export function tableOf(world: World, vm: Vm, block: Block, madeUpBy?: StandIn): LuaTable {
  const entries = new Map<string, unknown>();
  for (const { key, value } of block.entries) {
    entries.set(
      intern(world, key),
      typeof value === "string" ? typedToken(value) : tableOf(world, vm, value, madeUpBy),
    );
  }
  const table = vm.table();
  table.standIn = madeUpBy;
  for (const key of [...entries.keys()].reverse()) table.putNew(stringSlot(key), vm.slotOf(entries.get(key)));
  return table;
}

export function loadedTable(world: World, vm: Vm, loaded: Loaded | undefined): LuaTable | undefined {
  // Which spelling comes first in the real game cannot be known, and `play` must not blame the addon for a guess.
  if (world.options.makesPlaceholders) spellingsOf(world).clear();
  if (loaded === undefined) return undefined;
  world.output.push(...loaded.complaints);
  return tableOf(world, vm, loaded.root, loaded.isOutline ? OUTLINE : undefined);
}

/** Files that Dota has, whether or not we can read them. */
const DOTAS_OWN = [
  /^resource\/(localization\/|(dota|items|abilities)_[a-z]+\.txt)/,
  /^scripts\/npc\/(portraits\w*|heroes\/npc_dota_hero_\w+)\.txt/,
  /^scripts\/(items\/|(shops|emoticons|chat_wheel|regions|dota_\w+)\.txt)/,
];

/** What LoadKeyValues gives. */
export function loadKeyValues(world: World, path: string): unknown {
  const { addon } = world;
  // The overlay may have been written to since the file was last read.
  if (Object.keys(addon.files.overlay).length > 0) addon.forgetFiles();
  const table = loadedTable(world, world.caller, addon.load(path));
  if (table !== undefined) return table;
  if (addon.files.isOutOfBounds(path)) {
    return new MadeUp(
      undefined,
      standIn(`the link ${path}, which leads out of the project and is not followed`, "Put the file itself there."),
    );
  }
  const name = path.replaceAll("\\", "/").toLowerCase();
  if (!DOTAS_OWN.some((pattern) => pattern.test(name))) return undefined;
  return new MadeUp(
    undefined,
    standIn(`Dota's own ${name}, which is not here`, "Name a folder that holds it with --dota or the option dota."),
  );
}
