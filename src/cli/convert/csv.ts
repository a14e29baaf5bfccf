// A row for each unit or ability, a column for each key; docs/convert.md has the conventions.
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { failure } from "../../host/failure";
import type { Source } from "../../text/source";
import { joinPath, splitPath } from "../path";
import { ALL_BUT_TEXT, type Data, type Losses, without } from "./data";

type Block = Map<string, Data>;

/** The first heading, if there is no root to name; and the column for a row that is a single value. */
const NO_ROOT = "(name)";
const OWN_VALUE = "(value)";
const EMPTY_BLOCK = "{}";

/** What a spreadsheet would run or change, or what we would misread. An apostrophe goes before it. */
const NEEDS_GUARD = /^'*([=+@\s]|-(?!\d+(\.\d+)?$)|0\d|\d{16}|\d+,\d+$|\{\}$|\((name|value)\)$|$)|\s$/;

const guard = (text: string) => (NEEDS_GUARD.test(text) ? "'" + text : text);
const unguard = (cell: string) => (cell.startsWith("'") && NEEDS_GUARD.test(cell) ? cell.slice(1) : cell);

function cellsOf(value: Data, keys: string[]): [string, string][] {
  const column = keys.length === 0 ? OWN_VALUE : guard(joinPath(keys));
  if (!(value instanceof Map)) return [[column, guard(value as string)]];
  if (value.size === 0) return keys.length === 0 ? [] : [[column, EMPTY_BLOCK]];
  return [...value].flatMap(([key, child]) => cellsOf(child, [...keys, key]));
}

/** Each new column goes after the one that it follows in its row. */
function orderColumns(rows: Map<string, string>[]): string[] {
  const next = new Map<string | undefined, string | undefined>();
  for (const row of rows) {
    let previous: string | undefined;
    for (const column of row.keys()) {
      if (!next.has(column)) next.set(column, next.get(previous)).set(previous, column);
      previous = column;
    }
  }
  const columns: string[] = [];
  for (let column = next.get(undefined); column !== undefined; column = next.get(column)) columns.push(column);
  return columns;
}

export function writeCsv(data: Data, losses: Losses): string {
  const top = without([...ALL_BUT_TEXT, "list"], data, losses);
  if (!(top instanceof Map)) throw failure("unsupported-value", "CSV holds rows, but the data is a single value");
  const [rootName, root] = [...top].at(0) ?? [];
  const hasRoot = top.size === 1 && root instanceof Map && !Array.isArray(data);
  const rows = new Map(Array.from(hasRoot ? root : top, ([name, value]) => [name, new Map(cellsOf(value, []))]));
  const columns = orderColumns([...rows.values()]);
  if (columns.length > 16383 || columns.length * rows.size > 5e7)
    throw failure("too-large", "the data has too many different keys for a spreadsheet");
  const records = Array.from(rows, ([name, row]) => {
    if (columns.filter((column) => row.has(column)).join("\n") !== [...row.keys()].join("\n"))
      losses.add("a row's keys took the order of the columns", [name]);
    return [guard(name), ...columns.map((column) => row.get(column) ?? "")];
  });
  const text = stringify([[hasRoot ? guard(rootName ?? "") : NO_ROOT, ...columns], ...records], {
    record_delimiter: "windows",
    quoted_match: /[;\t\r\n]/,
  });
  // Without the mark, Excel takes UTF-8 for a legacy code page.
  return /[^\p{ASCII}]/u.test(text) ? "\ufeff" + text : text;
}

interface Row {
  cells: string[];
  place: string;
}

function readRows({ text, file }: Source): { rows: Row[]; delimiter: string } {
  const declared = /^"?sep=(.)"?[\r\n]/i.exec(text);
  const lines = text
    .slice(0, 1 << 20)
    .replace(/"[^"]*"/g, "_")
    .split(/[\r\n]+/);
  const header = lines.find((line) => /[^,;\t|][,;\t|]+[^,;\t|]/.test(line)) ?? lines[0];
  const delimiter =
    declared?.[1] ?? [",", ";", "\t", "|"].sort((a, b) => header.split(b).length - header.split(a).length)[0];
  const options = {
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    ltrim: delimiter !== "\t",
    info: true,
    from_line: declared ? 2 : 1,
  };
  try {
    const records = parse(text, options) as unknown as { record: string[]; info: { lines: number } }[];
    const rows = records.map(({ record, info }) => ({ cells: record, place: `${file}:${info.lines}:1` }));
    return { rows: rows.filter(({ cells }) => cells.some((cell) => cell.trim() !== "")), delimiter };
  } catch (thrown) {
    const { lines: line, message } = thrown as Error & { lines: number };
    throw failure("syntax", `${file}:${line}:1: ${message}`);
  }
}

function place(row: Block, keys: string[], value: Data): boolean {
  const [key, ...rest] = keys;
  if (rest.length === 0) return !row.has(key) && !!row.set(key, value);
  const block = row.get(key) ?? new Map<string, Data>();
  return block instanceof Map && place(block, rest, value) && !!row.set(key, block);
}

export function readCsv(source: Source, losses: Losses): Data {
  const { rows, delimiter } = readRows(source);
  const headerIndex = Math.max(
    0,
    rows.findIndex(({ cells }) => cells.filter((cell) => cell !== "").length > 1),
  );
  for (const title of rows.slice(0, headerIndex)) losses.add("a title above the header was dropped", title.place);
  const [header, ...body] = rows.slice(headerIndex);
  const root: Block = new Map();
  if (!header) return root;
  header.cells = header.cells.map((cell) => (cell.startsWith("'") ? cell : cell.trim()));
  const margin = Math.min(...[header, body[0] ?? header].map(({ cells }) => cells.findIndex((cell) => cell !== "")));
  for (const { cells, place: where } of body) {
    const refuse = (what: string) => failure("bad-row", `${where}: ${what}`);
    const name = unguard(cells[margin] ?? "");
    if (!cells[margin]) throw refuse("this row has no name in its first column");
    if (root.has(name)) throw refuse(`there is already a row named ${JSON.stringify(name)}`);
    const row: Block = new Map();
    cells.forEach((cell, index) => {
      if (index === margin || cell === "") return;
      const column = header.cells.at(index);
      if (!column) throw refuse(`cell ${index + 1} is under no heading`);
      let value: Data = cell === EMPTY_BLOCK ? new Map() : unguard(cell).replace(/\r\n/g, "\n");
      if (delimiter === ";" && /^-?\d+,\d+$/.test(cell)) {
        losses.add("a decimal comma became a point", where);
        value = cell.replace(",", ".");
      }
      const keys = column === OWN_VALUE ? [name] : [name, ...splitPath(unguard(column))];
      if (!place(row, keys, value)) throw refuse(`the column ${JSON.stringify(column)} clashes with an earlier one`);
    });
    root.set(name, row.get(name) ?? new Map());
  }
  const rootName = header.cells[margin];
  return rootName === NO_ROOT || rootName === "" ? root : new Map([[unguard(rootName), root]]);
}
