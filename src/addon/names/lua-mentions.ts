// The names in a script, and the strings that it computes.
import { addTo } from "../groups";
import type { Call, Value } from "../lua/facts";
import { resolve } from "../lua/values";
import type { Computed } from "./computed";
import { type LuaCode, readCode } from "./lua-code";
import { OwnerFinder, ownerOfClass } from "./lua-owners";
import { GIVES_MODIFIER, NAMES_SOMETHING_ELSE, type Place, placesOf } from "./lua-places";
import { alternativesOf, partsOfSum, piecesOf } from "./lua-strings";
import { type Mended, mendLua, originalOffset } from "./mend-lua";
import type { Mention, NameKind, Owner } from "./mention";
import { wordsIn } from "./words";

export interface LuaNames {
  mentions: Mention[];
  computed: Computed[];
  /** From a class to those that extend it or are another name for it. */
  heirs: Map<string, string[]>;
  /** Whether it has a syntax error, so that some names may be missing. */
  isBroken: boolean;
  isCompiled: boolean;
}

type StringValue = Value & { text: string };

const TOKEN = /^#\w+$|^#?dota_tooltip_\w+$/i;
/** A script that reads these finds values by name without the engine's getters. */
const HOLDS_VALUES = /^(AbilityValues|AbilitySpecial|ability_special_value)$/;
/** The engine's functions and constants have no small letter at their start or after an underscore. */
const MAY_BE_NAME = /^[a-z]|_[a-z]/;
const LIBRARY = /^(math|string|table|bit)$/;

class LuaReader {
  readonly mentions: Mention[] = [];
  readonly computed: Computed[] = [];
  /** The strings whose place has told what they are. */
  private readonly placed = new Set<Value>();
  private readonly inSums = new Set<Value>();
  private readonly owners: OwnerFinder;

  constructor(
    private readonly file: string,
    private readonly mended: Mended,
    private readonly code: LuaCode,
  ) {
    this.owners = new OwnerFinder(code);
    for (const call of [...code.calls, ...code.otherCalls]) this.readCall(call);
    this.readResults();
    this.readSums();
    this.readOtherStrings();
    this.readGlobals();
    this.readFields();
  }

  private add(kind: NameKind, role: Mention["role"], name: string, at: number, isString: boolean, owner?: Owner): void {
    const start = originalOffset(this.mended, at);
    this.mentions.push({ file: this.file, kind, name, role, start, end: start + name.length, owner, isString });
  }

  private addComputed(at: number, pieces: string[], kind?: NameKind, owner?: Owner): void {
    const start = originalOffset(this.mended, at);
    this.computed.push({ file: this.file, start, end: start, pieces, kind, owner });
  }

  /** Just past its opening quote or brackets. */
  private startOf({ at }: StringValue): number {
    const { text } = this.mended;
    return text[at] === "[" ? text.indexOf("[", at + 1) + 1 : at + 1;
  }

  private readName(given: Value, { kind, role = "use" }: Pick<Place, "kind" | "role">, owner?: Owner): void {
    for (const value of alternativesOf(given)) {
      this.placed.add(value);
      if (value.kind === "string") this.add(kind, role, value.text, this.startOf(value), true, owner);
      else if (value.kind !== "nil") this.addComputed(given.at, piecesOf(value), kind, owner);
    }
  }

  private readCall(call: Call): void {
    const { name, args, base } = call;
    if (NAMES_SOMETHING_ELSE.test(name)) for (const value of args) this.placed.add(value);
    if (name === "format" && args.length > 0) this.addComputed(call.at, piecesOf(call));
    for (const place of placesOf(name)) {
      // A link with no path takes the script that is named as its modifier.
      const hasNoPath =
        place.kind === "script" && name === "LinkLuaModifier" && args.length === 2 && args[1].kind === "global";
      const value = args.at(hasNoPath ? 0 : (place.index ?? 0));
      if (value === undefined || (place.owner === "receiver" && call.style !== "colon")) continue;
      const holder = typeof place.owner === "number" ? args.at(place.owner) : base;
      this.readName(value, place, place.owner === undefined ? undefined : this.owners.ownerOf(holder));
    }
  }

  private readResults(): void {
    for (const { name = "", owner, returns } of this.code.functions) {
      if (GIVES_MODIFIER.test(name))
        for (const value of returns) this.readName(value, { kind: "modifier" }, ownerOfClass(owner));
      if (!NAMES_SOMETHING_ELSE.test(name)) continue;
      for (const value of returns.flatMap((each) => alternativesOf(each))) this.placed.add(value);
    }
  }

  /** A string inside a sum is only a part of some name. */
  private readSums(): void {
    for (const sum of this.code.sums.toReversed()) {
      if (this.inSums.has(sum)) continue;
      for (const part of partsOfSum(sum)) this.inSums.add(part);
      const pieces = piecesOf(sum);
      const mayBeName = pieces.every((piece) => /^[\w/.]*$/.test(piece));
      if (mayBeName && !this.placed.has(sum)) this.addComputed(sum.at, pieces);
    }
  }

  private readOtherStrings(): void {
    for (const value of this.code.literals) {
      if (value.kind !== "string" || this.placed.has(value)) continue;
      const { text } = value;
      const start = this.startOf(value);
      if (TOKEN.test(text)) {
        const mark = text.startsWith("#") ? 1 : 0;
        this.add("token", "use", text.slice(mark), start + mark, true);
      } else if (!this.inSums.has(value)) {
        const words = wordsIn({ text, start, end: start + text.length });
        for (const word of words) this.add("word", "use", word.text, word.start, true);
      }
    }
  }

  private readGlobals(): void {
    const { globalsRead, writes } = this.code;
    for (const { base, name, at } of writes) {
      if (name !== undefined && base === undefined && this.isWrittenAt(name, at))
        this.add("word", "class", name, at, false);
    }
    for (const { name, at } of globalsRead) if (MAY_BE_NAME.test(name)) this.add("word", "use", name, at, false);
  }

  /** A table is often indexed by names, and a field that is renamed everywhere alike keeps working. */
  private readFields(): void {
    const { fieldReads, writes, tables, calls, otherCalls } = this.code;
    const methodCalls = [...calls, ...otherCalls].filter(({ style }) => style === "colon" || style === "dot");
    const members = [...fieldReads, ...writes.filter(({ base }) => base !== undefined), ...methodCalls];
    for (const { name = "", at, base } of members) {
      if (HOLDS_VALUES.test(name)) this.addComputed(at, ["", ""], "special");
      const holder = base && resolve(base);
      if (!MAY_BE_NAME.test(name) || !this.isWrittenAt(name, at)) continue;
      if (holder?.kind === "global" && LIBRARY.test(holder.name)) continue;
      const isValue = holder?.kind === "field" && holder.name === "AbilityValues";
      this.add(isValue ? "special" : "word", "use", name, at, false);
    }
    for (const { name = "", at } of tables.flatMap(({ fields }) => fields)) {
      if (MAY_BE_NAME.test(name) && this.isWrittenAt(name, at)) this.add("word", "use", name, at, false);
    }
  }

  /** A key in brackets is not, and is among the strings. */
  private isWrittenAt(name: string, at: number): boolean {
    return this.mended.text.startsWith(name, at);
  }
}

function heirsIn({ classes }: LuaCode): LuaNames["heirs"] {
  const heirs: LuaNames["heirs"] = new Map();
  for (const [name, { bases }] of classes) for (const base of new Set(bases)) addTo(heirs, base, name);
  return heirs;
}

export function luaNames(file: string, text: string): LuaNames {
  const isCompiled = /____exports|__TS__/.test(text);
  const read = mendLua(text, readCode);
  if (read === undefined) return { mentions: [], computed: [], heirs: new Map(), isBroken: true, isCompiled };
  const { mentions, computed } = new LuaReader(file, read.mended, read.code);
  return { mentions, computed, heirs: heirsIn(read.code), isBroken: read.mended.text !== text, isCompiled };
}
