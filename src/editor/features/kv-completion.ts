// Keys and constants, by their place in an ability or a unit.
import { kindDefinedBy } from "../../addon/names/definitions";
import { type LooseEntry, type Word, childOf, entryAt } from "../../addon/names/loose-kv";
import { covers } from "../../addon/names/mention";
import type { NamedFile } from "../../addon/names/named-file";
import { choicesFor } from "../meanings/choices";
import { meaningOfConstant } from "../meanings/constants";
import { keysIn } from "../meanings/keys";
import type { Completion, Suggestion } from "./suggestion";
import { wordAround } from "./word";

/** Where the cursor is: in or before a key of `owner`, or in or before the value of `entry`. */
interface Slot {
  owner?: LooseEntry;
  entry?: LooseEntry;
  /** What has been typed there. */
  word?: Word;
}

function slotAt({ roots, text }: NamedFile, offset: number): Slot | undefined {
  const entry = entryAt(roots, offset);
  if (entry === undefined) return undefined;
  if (covers(entry.key, offset)) return { owner: entry.parent, word: entry.key };
  if (entry.value && covers(entry.value, offset)) return { entry, word: entry.value };
  if (entry.block === undefined || !covers(entry.block, offset)) return undefined;

  const previous = entry.block.entries.findLast(({ end }) => end <= offset);
  const between = text.slice(previous?.end ?? entry.block.start, offset);
  if (/\/[^\r\n]*$/.test(between)) return undefined;
  const isAfterKey = previous && !previous.value && !previous.block && !/[\r\n]/.test(between);
  return isAfterKey ? { entry: previous } : { owner: entry };
}

function keySuggestions(file: string, owner: LooseEntry | undefined, typed: Word | undefined): Suggestion[] {
  const keys = [...keysIn(owner, file)];
  // An event may hold one action several times.
  const mayRepeat = /^(On[A-Z]|Action$)/.test(owner?.key.text ?? "");
  const isFree = (key: string) => mayRepeat || (childOf(owner, key)?.key ?? typed) === typed;
  return keys.filter(([key]) => isFree(key)).map(([name, markdown]) => ({ name, kind: "key", markdown }));
}

function valueSuggestions(file: string, { key, parent }: LooseEntry): Suggestion[] {
  if (keysIn(parent, file).size === 0) return [];
  const isOfUnit = parent !== undefined && kindDefinedBy(parent, file) === "unit";
  return choicesFor(key.text, isOfUnit).map((name) => ({ name, kind: "constant", markdown: meaningOfConstant(name) }));
}

export function kvCompletionAt(file: NamedFile, offset: number): Completion | undefined {
  const slot = slotAt(file, offset);
  if (slot === undefined) return undefined;
  const { owner, entry, word } = slot;
  const suggestions = entry ? valueSuggestions(file.path, entry) : keySuggestions(file.path, owner, word);
  const { start, end } = wordAround(file.text, offset);
  return { start, end, suggestions, needsQuotes: !word?.isQuoted };
}
