// The data that every contestant gets, written once in each format.
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { addonKvFiles } from "../test/support/corpus-files";
import { type Random, seeded } from "../test/support/random";
import { NO_CORPUS, hasCorpus } from "../test/support/skips";
import { dotakv } from "./built";

export interface Input {
  name: string;
  /** The files' path without .kv, .strings.json, .json, .save or .jevko: at the plain size, and at ten times it. */
  stems: [string, string];
}

const HEROES = ["axe", "lina", "pudge", "crystal_maiden", "sven", "juggernaut"].map((name) => `npc_dota_hero_${name}`);
const ITEMS = ["blink", "tango", "boots", "bottle", "desolator", "black_king_bar"].map((name) => `item_${name}`);

const listOf = <Item>(length: number, make: (index: number) => Item) => Array.from({ length }, (_, at) => make(at));

function playerSave({ below, pick }: Random, scale: number): object {
  const item = () => ({ name: pick(ITEMS), level: below(30), charges: below(5), isBound: below(2) === 0 });
  const match = () => ({ id: 7e9 + below(1e8), hero: pick(HEROES), kills: below(30), minutes: below(900) / 10 });
  return {
    name: "Zoë",
    gold: 123456,
    inventory: listOf(85 * scale, item),
    history: listOf(78 * scale, match),
    quests: Object.fromEntries(listOf(110 * scale, (at) => [`quest_${at}`, below(100)])),
  };
}

function matchState({ below, pick }: Random, scale: number): object {
  const unit = (id: number) => ({
    id,
    name: pick(HEROES),
    tag: `unit_${id}`,
    health: below(3000),
    // As the engine gives them: a 32-bit float has up to 17 digits as a double.
    mana: Math.fround(below(1e6) / 997),
    isAlive: below(4) > 0,
    position: { x: below(160000) / 10 - 8000, y: below(160000) / 10 - 8000, z: 128 },
    items: listOf(1 + below(5), () => pick(ITEMS)),
    abilities: listOf(2, (slot) => ({ slot, level: below(5), cooldown: below(400) / 4 })),
  });
  return { time: 1834.5, units: listOf(1780 * scale, unit) };
}

function write(stem: string, kvText: string, data: unknown): string {
  const strings = dotakv.kv.parse(kvText);
  const texts = {
    kv: kvText,
    "strings.json": JSON.stringify(strings),
    json: JSON.stringify(data ?? strings),
    save: dotakv.serialize(data ?? strings),
    jevko: dotakv.easyjevko.toPrettyString(withPlainKeys(strings)),
  };
  for (const [extension, text] of Object.entries(texts)) writeFileSync(`${stem}.${extension}`, text);
  return stem;
}

/** Easy Jevko has no empty keys, nor any with spaces around. */
function withPlainKeys(table: object): object {
  const entries = Object.entries(table) as [string, string | object][];
  return Object.fromEntries(
    entries.map(([key, value]) => [key.trim() || "_", typeof value === "string" ? value : withPlainKeys(value)]),
  );
}

export function writeInputs(): Input[] {
  mkdirSync(".cache/bench", { recursive: true });
  const input = (name: string, make: (scale: number) => [kvText: string, data?: unknown]): Input => {
    const stemAt = (scale: number) => write(`.cache/bench/${name}-${scale}`, ...(make(scale) as [string, unknown]));
    return { name, stems: [stemAt(1), stemAt(10)] };
  };
  const fromFile = (file: string) => {
    const text = readFileSync(file, "utf8").replace(/^\ufeff/, "");
    const copies = (scale: number) => listOf(scale, (at) => `"copy${at}"\n{\n${text}\n}\n`).join("");
    return input(basename(file, ".txt"), (scale) => [scale === 1 ? text : copies(scale)]);
  };
  const generated = (name: string, make: typeof playerSave) =>
    input(name, (scale) => {
      const data = make(seeded(1), scale);
      return [dotakv.kv.stringify({ root: data }), data];
    });
  if (!hasCorpus) console.log(`${NO_CORPUS}, so its two files are left out.`);
  const largest = addonKvFiles().sort((a, b) => statSync(b).size - statSync(a).size);
  return [...largest.slice(0, 2).map(fromFile), generated("player", playerSave), generated("match", matchState)];
}
