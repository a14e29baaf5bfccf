// A live game reads a file only through LoadKeyValues. This undoes what can be undone of its changes.
import { engine } from "#host/engine";
import { roundToDigits, spellNumber } from "#host/number";
import { type Table, getKey, setKey, withFallback } from "#host/table";
import { FIRST, lowerAscii } from "#host/text";
import { isFiniteNumber, isInteger, readLosslessDecimal } from "../text/numbers";
import { hasAt, split } from "../text/strings";
import { unescape } from "./escapes";
import { typedFromEngine } from "./typed";
import type { KvTable, KvValue, LoadOptions, TypedOptions } from "./types";

const USUAL_ROOTS = [
  ["npc_abilities", "DOTAAbilities"],
  ["npc_items", "DOTAAbilities"],
  ["npc_heroes", "DOTAHeroes"],
  ["npc_units", "DOTAUnits"],
  ["addoninfo", "AddonInfo"],
  ["addon_", "lang"],
];

function usualRoot(path: string): string {
  const name = lowerAscii(split(split(path, "\\").join("/"), "/").pop() ?? "");
  for (const [prefix, root] of USUAL_ROOTS) if (hasAt(name, FIRST, prefix)) return root;
  return "";
}

/** The shortest decimal that a 32-bit float stands for: 0.1 for 0.10000000149. */
function undoFloat(value: number): number {
  if (isInteger(value) && Math.abs(value) <= 2147483648) return value;
  let step = 2 ** -23;
  while (step * 2 ** 24 <= Math.abs(value)) step *= 2;
  while (step * 2 ** 23 > Math.abs(value)) step /= 2;
  for (let digits = 1; digits <= 9; digits++) {
    const rounded = roundToDigits(value, digits);
    if (Math.abs(rounded - value) <= step / 2) return rounded;
  }
  return value;
}

function restore(value: unknown, options: LoadOptions): KvValue {
  if (typeof value === "object") {
    const table: KvTable = {};
    for (const key in value as Table) setKey(table, `${key}`, restore((value as Table)[key], options));
    return table;
  }
  const isNumber = typeof value === "number" && isFiniteNumber(value);
  const text = isNumber ? spellNumber(undoFloat(value)) : unescape(`${value as string}`, options.escapes);
  return options.numbers === true ? (readLosslessDecimal(text) ?? text) : text;
}

export function loadThroughEngine(path: string, options: TypedOptions): unknown {
  const loaded = engine().LoadKeyValues?.(path);
  if (typeof loaded !== "object") return undefined;
  const content = restore(loaded, options.schema === undefined ? options : { escapes: options.escapes }) as KvTable;
  if (options.schema !== undefined)
    return typedFromEngine(content, options.root ?? usualRoot(path), options.file ?? path, options.schema);
  const roots: KvTable = {};
  setKey(roots, options.root ?? usualRoot(path), content);
  // The engine tells neither the root's name nor whether it had one, so the look-up decides.
  return options.root !== undefined ? roots : withFallback(roots, (key) => getKey(content, key) ?? content);
}
