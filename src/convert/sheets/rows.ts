// A row for each unit or ability, a column for each key; docs/convert.md has the conventions.
import { failure } from "../../host/failure";
import { joinPath, splitPath } from "../key-path";
import type { Data, Losses } from "../data";
import { addRepeatable, withRepeats } from "../repeats";
import type { Guard } from "./guard";

export type Block = Map<string, Data>;

export interface Row {
  cells: string[];
  place: string;
}

/** The first heading, if there is no root to name; and the column for a row that is a single value. */
export const NO_ROOT = "(name)";
const OWN_VALUE = "(value)";
const EMPTY_BLOCK = "{}";

/** A repeated key is `key#2` the second time. One that already ends so is `key#2#1`. */
function numbered(block: Block): [string, Data][] {
  const counts = new Map<string, number>();
  return withRepeats(block).map(([key, value]) => {
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return [count > 1 || /#\d+$/.test(key) ? `${key}#${count}` : key, value];
  });
}

function unnumbered(data: Data): Data {
  if (!(data instanceof Map)) return data;
  const block: Block = new Map();
  for (const [name, value] of data) {
    const key = name.replace(/#\d+$/, "");
    addRepeatable(block, block.has(key) || name.endsWith("#1") ? key : name, unnumbered(value));
  }
  return block;
}

function cellsOf(value: Data, keys: string[], guard: Guard): [string, string][] {
  const column = keys.length === 0 ? OWN_VALUE : guard.on(joinPath(keys));
  if (!(value instanceof Map)) return [[column, guard.on(value as string)]];
  if (value.size === 0) return keys.length === 0 ? [] : [[column, EMPTY_BLOCK]];
  return numbered(value).flatMap(([key, child]) => cellsOf(child, [...keys, key], guard));
}

/** Each new column goes after the one that it follows in its row. */
export function inOrder(rows: Iterable<string>[]): string[] {
  const next = new Map<string | undefined, string | undefined>();
  for (const row of rows) {
    let previous: string | undefined;
    for (const column of row) {
      if (!next.has(column)) next.set(column, next.get(previous)).set(previous, column);
      previous = column;
    }
  }
  const columns: string[] = [];
  for (let column = next.get(undefined); column !== undefined; column = next.get(column)) columns.push(column);
  return columns;
}

export function toRows(rootName: string | undefined, root: Block, guard: Guard, losses: Losses): string[][] {
  const rows = numbered(root).map(([name, value]) => [name, new Map(cellsOf(value, [], guard))] as const);
  const columns = inOrder(rows.map(([, row]) => row.keys()));
  if (columns.length > 16383 || columns.length * rows.length > 5e7)
    throw failure("too-large", "the data has too many different keys for a spreadsheet");
  const records = rows.map(([name, row]) => {
    if (columns.filter((column) => row.has(column)).join("\n") !== [...row.keys()].join("\n"))
      losses.add("a row's keys took the order of the columns", [name]);
    return [guard.on(name), ...columns.map((column) => row.get(column) ?? "")];
  });
  return [[rootName === undefined ? NO_ROOT : guard.on(rootName), ...columns], ...records];
}

function place(row: Block, keys: string[], value: Data): boolean {
  const [key, ...rest] = keys;
  if (rest.length === 0) return !row.has(key) && !!row.set(key, value);
  const block = row.get(key) ?? new Map<string, Data>();
  return block instanceof Map && place(block, rest, value) && !!row.set(key, block);
}

export const trimmed = (cell = ""): string => (cell.startsWith("'") ? cell : cell.trim());

function doubtNames(names: string[], heading: string, where: string, losses: Losses): void {
  const odd = names.filter((name) => /^[\d.,-]+$|\s/.test(name)).length;
  if (heading !== NO_ROOT && odd > names.length / 2)
    losses.note("the first column does not look like names, but was taken for them", where);
}

/** `rows` has no empty ones. */
export function fromRows(rows: Row[], guard: Guard, losses: Losses): Block {
  const headerIndex = Math.max(
    0,
    rows.findIndex(({ cells }) => cells.filter((cell) => cell !== "").length > 1),
  );
  for (const title of rows.slice(0, headerIndex)) losses.add("a title above the header was dropped", title.place);
  const [header, ...body] = rows.slice(headerIndex);
  const root: Block = new Map();
  if (!header) return root;
  const headings = header.cells.map((cell) => trimmed(cell));
  const margin = Math.min(
    ...[headings, body.at(0)?.cells ?? headings].map((cells) => cells.findIndex((cell) => cell !== "")),
  );
  for (const { cells, place: where } of body) {
    const refuse = (what: string) => failure("bad-row", `${where}: ${what}`);
    const name = guard.off(trimmed(cells[margin]));
    if (trimmed(cells[margin]) === "") throw refuse("this row has no name in its first column");
    if (root.has(name))
      throw refuse(`there is already a row named ${JSON.stringify(name)}; the first column must hold the names`);
    const row: Block = new Map();
    cells.forEach((cell, index) => {
      if (index === margin || cell === "") return;
      const column = headings.at(index);
      if (!column) throw refuse(`cell ${index + 1} is under no heading`);
      const keys = column === OWN_VALUE ? [name] : [name, ...splitPath(guard.off(column))];
      if (!place(row, keys, cell === EMPTY_BLOCK ? new Map() : guard.off(cell)))
        throw refuse(`the column ${JSON.stringify(column)} clashes with an earlier one`);
    });
    root.set(name, row.get(name) ?? new Map());
  }
  const rootName = headings[margin];
  doubtNames([...root.keys()], rootName, header.place, losses);
  return rootName === NO_ROOT || rootName === ""
    ? (unnumbered(root) as Block)
    : new Map([[guard.off(rootName), unnumbered(root)]]);
}
