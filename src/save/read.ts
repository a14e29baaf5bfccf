// Reads a save straight into values, in a loop that can pause.
import { type Draft, finishTable } from "#host/objects";
import { newCache, newLookup } from "#host/table";
import { FIRST, codeAt, find, lowerAscii, slice } from "#host/text";
import { Kind, newScanner, scan, tokenValue } from "../kv/scanner";
import { readTree } from "../kv/tree";
import { Char } from "../text/chars";
import { type Failure, failureIn } from "../host/failure";
import { MAX_DEPTH } from "../host/limits";
import { isInteger, readDecimal } from "../text/numbers";
import { spellPath } from "../text/path";
import { type NamedText, failureAt, tooDeepAt } from "../text/position";
import { endOf, excerpt, sliceFrom } from "../text/strings";
import { type Extras, NOTE_KEYS, newAssembler } from "./assemble";
import { END_KEY, END_VALUE, ROOT, VERSION } from "./format";
import type { Machine } from "./job";
import type { Part } from "./linker";
import { type Nest, repeatsReader } from "./repeats";
import { MALFORMED, adviceFor, readKey, readScalar } from "./spelling";

/** Depth 0 is the file, depth 1 the save's own entries; the user's data starts below. */
const DATA_DEPTH = 2;
const ROOT_KEYS = ["version", "value", "deep", END_KEY];

/** Whether the text reaches the save's last brace. No key or value of the user's can be spelt like END_KEY. */
export function isWhole(text: string): boolean {
  const at = find(text, `"${END_KEY}"`, FIRST, true);
  return at !== undefined && find(text, "}", at, true) !== undefined;
}

/** `hasLines` is false for text that we made from the engine's table, whose positions would mean nothing. */
export function saveReader(source: NamedText, hasLines: boolean, isInspecting = false): Machine<unknown> {
  const text = source.text;
  const end = endOf(text);
  const scanner = newScanner(text, false);
  const knownKeys = newCache<string, unknown>();
  const nest: Nest = {
    depth: 0,
    budget: 0,
    drafts: [newLookup()],
    counts: [0],
    keys: [],
    starts: [],
    isOdd: newLookup(),
  };
  const { drafts, counts, keys, starts, isOdd } = nest;
  const readRepeats = repeatsReader(text, nest);
  const extrasAt = newLookup<number, Extras>();
  const isNoteAt = newLookup<number, boolean>();
  let depth = 0;
  let position = FIRST;
  let hasVersion = false;
  let convertedRoot: Part | undefined;
  let result: { value: unknown } | undefined;

  const refuse = (at: number, code: string, what: string): Failure => {
    const path = spellPath(keys.slice(DATA_DEPTH, depth));
    if (hasLines) return failureAt(source, at, code, what, path);
    return failureIn(path === "" ? source.file : `${source.file}: ${path}`, code, what);
  };
  const assembler = newAssembler(refuse, isInspecting);
  const notASave = (at: number) =>
    refuse(at, "not-a-save", "this is not a dotakv save; ordinary KV is read by kv.parse");
  const cutShort = () => refuse(end, "incomplete", "the save is cut short");

  /** A slip in the quotes or braces shows up as nonsense further on, so the KV reader is asked first. */
  const damaged = (at: number, what: string): Failure => {
    if (!isWhole(text)) return cutShort();
    readTree(source, { escapes: false });
    return refuse(at, "damaged", what);
  };

  const extrasHere = (): Extras => {
    let extras = extrasAt.get(depth);
    if (extras === undefined) {
      extras = { notes: {}, references: [], nils: 0 };
      extrasAt.set(depth, extras);
      isOdd.set(depth, true);
    }
    return extras;
  };

  const ownKey = (token: string, at: number): string => {
    const name = lowerAscii(token);
    if (depth === 0 && name !== ROOT) throw drafts[0].has(ROOT) ? damaged(at, "text follows the save") : notASave(at);
    if (depth === 0 || (depth === 1 ? ROOT_KEYS : NOTE_KEYS).includes(name)) return name;
    throw hasVersion ? damaged(at, `a save has no key ${excerpt(token)} here`) : notASave(at);
  };

  const dataKey = (token: string, at: number): unknown => {
    const key = readKey(token);
    if (key === MALFORMED) {
      throw damaged(
        at,
        `${excerpt(token)} is not a key: write a ^ before each capital, ~7e for ~, and ' for the empty key`,
      );
    }
    if (typeof key !== "number" || key < 64) knownKeys.set(token, key);
    return key;
  };

  const checkVersion = (version: unknown, at: number) => {
    if (isInteger(version) && version > VERSION) {
      throw refuse(
        at,
        "newer-format",
        `the save has format ${version}, and this dotakv reads up to ${VERSION}; update it`,
      );
    }
    if (!isInteger(version) || version < 1) throw damaged(at, "the version is not one that dotakv has written");
    hasVersion = true;
  };

  const store = (key: unknown, isNote: boolean, value: unknown, at: number) => {
    if (isNote) {
      const { notes } = extrasHere();
      if (notes[key as string] !== undefined || value === undefined)
        throw damaged(at, `${key as string} needs one value`);
      notes[key as string] = value;
      return;
    }
    const draft = drafts[depth];
    if (draft.has(key as string)) throw damaged(at, `the key ${spellPath([key])} is here twice`);
    draft.set(key as string, value);
    counts[depth]++;
    if (value === undefined) extrasHere().nils++;
    if (depth === 1 && key === "version") checkVersion(value, at);
  };

  const storeToken = (key: unknown, isNote: boolean, token: string, at: number) => {
    if (depth === 0) throw notASave(at);
    if (codeAt(token, FIRST) === Char.At && depth >= DATA_DEPTH && !isNote) {
      extrasHere().references.push({ key, id: readDecimal(sliceFrom(token, FIRST + 1)), at });
      store(key, false, false, at);
      return;
    }
    const value = readScalar(token);
    if (value === MALFORMED) throw damaged(at, `${excerpt(token)} is not a value: ${adviceFor(token)}`);
    store(key, isNote, value, at);
  };

  const closeRoot = (draft: Draft, extras: Extras | undefined, at: number) => {
    if (draft.get(END_KEY) !== END_VALUE)
      throw isWhole(text) && !draft.has(END_KEY) ? damaged(at, "the save ends too early") : cutShort();
    if (!hasVersion || (!draft.has("value") && extras === undefined))
      throw damaged(at, "a save needs a version and a value");
    result = { value: draft.get("value") };
    return true;
  };

  const close = (at: number) => {
    const draft = drafts[depth];
    const extras = extrasAt.get(depth);
    let value: unknown;
    let part: Part | undefined;
    if (depth === 1) value = closeRoot(draft, extras, at);
    else if (extras === undefined) value = finishTable(draft, undefined);
    else part = assembler.build(draft, counts[depth], extras, starts[depth - 1]);
    if (extras !== undefined) extrasAt.delete(depth);
    depth--;
    if (part?.convert !== undefined) {
      // Stands in until the codec has run.
      value = false;
      if (depth >= DATA_DEPTH) extrasHere().references.push({ key: keys[depth], target: part, at });
      else if (keys[depth] === "value") convertedRoot = part;
    } else if (part !== undefined) value = part.value;
    store(keys[depth], isNoteAt.get(depth) === true, value, starts[depth]);
    isNoteAt.delete(depth);
  };

  const shortCut = (from: number) => {
    if (depth < DATA_DEPTH) return from;
    nest.depth = depth;
    const at = readRepeats(from);
    depth = nest.depth;
    return at;
  };

  return (budget) => {
    nest.budget = budget;
    let at = position;
    let key: unknown;
    let headStart = at;
    let keyStart = at;
    let isNote = false;
    while (at < end) {
      const code = codeAt(text, at);
      const start = at;
      let token: string | undefined;
      at++;
      if (code <= Char.Space) {
        while (codeAt(text, at) === Char.Tab) at++;
      } else if (code === Char.Quote) {
        const quote = find(text, '"', at, true);
        if (quote === undefined) throw damaged(start, "a quote is missing");
        token = slice(text, at, quote - 1);
        at = quote + 1;
      } else if (code === Char.OpenBrace) {
        if (key === undefined) throw depth === 0 ? notASave(start) : damaged(start, "this block has no key");
        if (depth >= MAX_DEPTH) throw tooDeepAt(source, start, MAX_DEPTH);
        keys[depth] = key;
        starts[depth] = keyStart;
        isNoteAt.set(depth, isNote);
        depth++;
        drafts[depth] = newLookup();
        counts[depth] = 0;
        isOdd.set(depth, isNote || depth <= DATA_DEPTH);
        key = undefined;
        headStart = at = shortCut(at);
      } else if (code === Char.CloseBrace) {
        if (key !== undefined || depth === 0) throw damaged(start, "this brace closes nothing whole");
        close(start);
        headStart = at = shortCut(at);
      } else {
        scanner.end = start;
        const kind = scan(scanner);
        if (kind === Kind.Condition) throw damaged(start, "a save has no conditions");
        if (kind === Kind.Bare) token = tokenValue(scanner);
        at = scanner.end;
      }
      if (token !== undefined) {
        if (key !== undefined) {
          storeToken(key, isNote, token, keyStart);
          key = undefined;
          headStart = at = shortCut(at);
        } else if (nest.budget <= 0) {
          position = headStart;
          return undefined;
        } else {
          nest.budget--;
          keyStart = start;
          key = depth >= DATA_DEPTH ? knownKeys.get(token) : undefined;
          isNote = key === undefined && depth >= DATA_DEPTH && codeAt(token, FIRST) === Char.At;
          if (key === undefined) key = isNote || depth < DATA_DEPTH ? ownKey(token, start) : dataKey(token, start);
        }
      }
    }
    if (result === undefined || key !== undefined || depth > 0) throw damaged(end, "the save does not end properly");
    assembler.link();
    return convertedRoot === undefined ? result : { value: convertedRoot.value };
  };
}
