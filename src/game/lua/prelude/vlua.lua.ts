// `vlua`: Valve's helpers for code that was ported from Squirrel.
import { type Fn, type Table, globals } from "./native.lua";

function contains(value: unknown, key: string): boolean {
  return type(value) === "table" && (value as Table)[key] !== undefined;
}

function take(from: Table, key: string): unknown {
  if (!contains(from, key)) return undefined;
  const value = from[key];
  from[key] = undefined;
  return value;
}

function addAll(into: Table, from: Table): Table {
  for (const [key, value] of pairs(from)) into[key] = value;
  return into;
}

function find(inside: unknown, wanted: unknown, start?: number): unknown {
  if (wanted === undefined) return undefined;
  if (typeof inside === "string") return string.find(inside, wanted as string, start ?? 1, true)[0];
  if (type(inside) !== "table") return undefined;
  for (const [key, value] of pairs(inside as Table)) if (value === wanted) return key;
  return undefined;
}

/** From `first` up to, but without, `end`; negative places count from the back. */
function slice(whole: string | unknown[], first: number, end?: number): unknown {
  const length = (whole as unknown[]).length;
  const place = (index: number) => (index < 0 ? length + 1 + index : index);
  const last = end === undefined ? length : place(end) - 1;
  if (typeof whole === "string") return string.sub(whole, place(first), last);
  const part: unknown[] = [];
  for (const index of $range(place(first), last)) part.push(whole[index - 1]);
  return part;
}

export function installVlua(): void {
  globals.vlua = {
    contains,
    rawin: contains,
    delete: take,
    rawdelete: take,
    tableadd: addAll,
    find,
    slice,
    clone: (value: Table) => setmetatable(addAll({}, value), getmetatable(value)),
    compare: (a: number, b: number) => (a < b ? -1 : a > b ? 1 : 0),
    select: (condition: unknown, ifTrue: unknown, ifFalse: unknown) => (condition ? ifTrue : ifFalse),
    reverse: (list: unknown[]) => list.reverse(),
    clear: (value: Table) => {
      if (type(value) === "table") for (const [key] of pairs(value)) value[key] = undefined;
      return value;
    },
    extend: (list: unknown[], more: unknown[]) => {
      for (const item of more) list.push(item);
      return list;
    },
    resize: (list: unknown[], size: number, fill: unknown) => {
      if (list.length < size && !fill) error("vlua.resize needs a value to fill with", 2);
      while (list.length > size) list.pop();
      while (list.length < size) list.push(fill);
      return list;
    },
    map: (from: Table, change: Fn) => {
      const changed: Table = {};
      for (const [key, value] of pairs(from)) changed[key] = change(value);
      return changed;
    },
    reduce: (list: unknown[], combine: Fn) => {
      let result = list[0];
      for (const index of $range(2, list.length)) result = combine(result, list[index - 1]);
      return result;
    },
    split: (text: unknown, separators: unknown) => {
      if (typeof text !== "string" || typeof separators !== "string") return undefined;
      const words: string[] = [];
      const [escaped] = string.gsub(separators, "%W", "%%%0");
      for (const [word] of string.gmatch(text, separators === "" ? ".+" : `[^${escaped}]+`)) words.push(word);
      return words;
    },
  };
}
