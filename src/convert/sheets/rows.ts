// A row for each unit or ability, a column for each key; docs/convert.md has the conventions.
import { failure } from "../../host/failure";
import { MAX_DEPTH } from "../../host/limits";
import { joinPath, splitPath } from "../key-path";
import type { Data, Losses } from "../data";
import { addRepeatable, withRepeats } from "../repeats";
import { type Grid, type Row, checkSize, filledColumns, isBlank, rowsBelow } from "./grid";
import type { Guard } from "./guard";

export type Block = Map<string, Data>;

/** The first heading, if there is no root to name; and the column for a row that is a single value. */
export const NO_ROOT = "(name)";
const OWN_VALUE = "(value)";
const EMPTY_BLOCK = "{}";

/** What Excel allows. */
const MAX_COLUMNS = 16_384;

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

export const rowOf = (number: number, texts: string[]): Row => ({ number, cells: new Map(texts.entries()) });

export function toRows(rootName: string | undefined, root: Block, guard: Guard, losses: Losses): Row[] {
  checkSize("the sheet", root.size + 1, 0);
  const entries = numbered(root).map(([name, value]) => ({ name, cells: cellsOf(value, [], guard) }));
  const headings = inOrder(entries.map(({ cells }) => cells.map(([heading]) => heading)));
  if (headings.length >= MAX_COLUMNS)
    throw failure("too-large", "the data has too many different keys for a spreadsheet");
  const columns = new Map(headings.map((heading, index) => [heading, index + 1]));
  const body = entries.map(({ name, cells }, index): Row => {
    const placed = cells.map(([heading, text]): [number, string] => [columns.get(heading) as number, text]);
    if (placed.some(([column], at) => at > 0 && column < placed[at - 1][0])) {
      losses.add("a row's keys took the order of the columns", [name]);
      placed.sort(([a], [b]) => a - b);
    }
    return { number: index + 2, cells: new Map([[0, guard.on(name)], ...placed]) };
  });
  return [rowOf(1, [rootName === undefined ? NO_ROOT : guard.on(rootName), ...headings]), ...body];
}

/** False if the keys lead to a value that is there already, or through one. */
function place(row: Block, keys: string[], value: Data): boolean {
  let block = row;
  for (const key of keys.slice(0, -1)) {
    const inner = block.get(key) ?? new Map<string, Data>();
    if (!(inner instanceof Map)) return false;
    block.set(key, inner);
    block = inner;
  }
  const last = keys[keys.length - 1];
  if (block.has(last)) return false;
  block.set(last, value);
  return true;
}

export const trimmed = (cell = ""): string => (cell.startsWith("'") ? cell : cell.trim());

function doubtNames(names: string[], heading: string, where: string, losses: Losses): void {
  const odd = names.filter((name) => /^[\d.,-]+$|\s/.test(name)).length;
  if (heading !== NO_ROOT && odd > names.length / 2)
    losses.note("the first column does not look like names, but was taken for them", where);
}

const TOTAL = /^((grand |sub)?totals?|sum|итого|всего|合计|总计):?$/i;

/** What people type by accident. */
function doubtCell(cell: string, where: () => string, losses: Losses): void {
  if (cell !== trimmed(cell)) losses.note("a value has spaces around it, and was left as typed", where);
  if (/^-?\d+,\d\d?$/.test(cell)) losses.note("a number seems to have a decimal comma, and was left as typed", where);
}

/** The first row of several cells. Those above it are titles. */
export function headerOf({ rows }: Grid): Row {
  return rows.find((row) => filledColumns(row).length > 1) ?? rows[0];
}

/** By column, the keys that lead from a row's name to the cell's value. */
function pathsOf(header: Row, guard: Guard): Map<number, string[]> {
  const paths = new Map<number, string[]>();
  for (const column of filledColumns(header)) {
    const heading = trimmed(header.cells.get(column));
    const keys = heading === OWN_VALUE ? [] : splitPath(guard.off(heading));
    if (keys.length > MAX_DEPTH)
      throw failure("too-deep", `a heading is nested deeper than the limit of ${MAX_DEPTH} levels`);
    paths.set(column, keys);
  }
  return paths;
}

export function fromRows(grid: Grid, header: Row, guard: Guard, losses: Losses): Block {
  const firstRow = grid.rows.at(grid.rows.indexOf(header) + 1) ?? header;
  // The names' own heading may be empty.
  const nameColumn = Math.min(filledColumns(header)[0], filledColumns(firstRow)[0]);
  const paths = pathsOf(header, guard);
  const root: Block = new Map();
  for (const row of rowsBelow(header, nameColumn, grid)) {
    const where = () => grid.placeOf(row);
    const refuse = (what: string) => failure("bad-row", `${where()}: ${what}`);
    const nameCell = trimmed(row.cells.get(nameColumn));
    const name = guard.off(nameCell);
    if (nameCell === "") throw refuse("this row has no name in its first column");
    if (root.has(name))
      throw refuse(`there is already a row named ${JSON.stringify(name)}; the first column must hold the names`);
    if (TOTAL.test(name)) losses.note("a row of totals was read as a row like the rest", where);
    for (const [column, cell] of row.cells) {
      const keys = paths.get(column);
      if (column === nameColumn || (keys === undefined && isBlank(cell))) continue;
      if (keys === undefined) throw refuse(`cell ${column + 1} is under no heading`);
      doubtCell(cell, where, losses);
      if (!place(root, [name, ...keys], cell === EMPTY_BLOCK ? new Map() : guard.off(cell))) {
        throw refuse(`the column ${JSON.stringify(trimmed(header.cells.get(column)))} clashes with an earlier one`);
      }
    }
    if (!root.has(name)) root.set(name, new Map());
  }
  const rootName = trimmed(header.cells.get(nameColumn));
  doubtNames([...root.keys()], rootName, grid.placeOf(header), losses);
  const entries = unnumbered(root) as Block;
  return rootName === NO_ROOT || rootName === "" ? entries : new Map([[guard.off(rootName), entries]]);
}
