// The workbooks of XavierCHN/x-template: a row of notes, a row of keys, and columns that open and close blocks.
import { parse } from "../../kv/parse";
import { failure } from "../../host/failure";
import { type Data, type Losses, toData } from "../data";
import { addRepeatable } from "../repeats";
import { type Grid, type Row, rowsBelow } from "./grid";
import type { Block } from "./rows";

const OPENS = "[{]";
const CLOSES = "[}]";

/** A column of texts for the localisation, as in #Locdota_tooltip_ability_{}. */
const LOCALISED = /^#(Loc.*\{\}|ValuesLoc)/;

/** What x-template's own workbooks write above the names. No unit is called so. */
const NAME_KEYS = ["主键", "MainKey", "HeroNames"];

const textsOf = ({ cells }: Row) => Array.from(cells.values(), (cell) => cell.trim());
const isWord = (cell: string) => /^[A-Za-z_]\w*$/.test(cell);

function hasMarks(row: Row): boolean {
  const texts = textsOf(row).filter((cell) => !cell.startsWith("'"));
  const hasBlock = texts.some((cell) => cell.endsWith(OPENS)) && texts.some((cell) => cell.endsWith(CLOSES));
  return hasBlock || texts.some((cell) => LOCALISED.test(cell));
}

function namesKeys(row: Row): boolean {
  const [first, ...keys] = textsOf(row).filter((cell) => cell !== "");
  return keys.length > 0 && keys.every(isWord) && (NAME_KEYS.includes(first) || keys.includes("BaseClass"));
}

/** The row of keys, if it has what no row of headings or values would. */
export function provenKeys({ name, rows }: Grid): Row | undefined {
  const marked = rows.slice(0, 2).findLast(hasMarks);
  if (marked !== undefined) return marked;
  if (textsOf(rows[0]).some((heading) => heading.endsWith(OPENS) && !heading.startsWith("'"))) return rows[0];
  // Below a title of one cell, such a row is the header of a plain sheet.
  return name !== undefined && rows.length > 1 && rows[0].cells.size > 1 && namesKeys(rows[1]) ? rows[1] : undefined;
}

/** The row of keys in a sheet that is said to have this layout. Its row of notes may be empty. */
export function assumedKeys(grid: Grid): Row {
  const [first, second = first] = grid.rows;
  return provenKeys(grid) ?? (first.number === 1 ? second : first);
}

/** Whether the second row has only words, and some of them stand above nothing but numbers. */
export function mayHaveKeys({ rows }: Grid): boolean {
  if (rows.length < 3 || rows[0].cells.size < 2 || !textsOf(rows[1]).slice(1).every(isWord)) return false;
  const below = rows.slice(2, 20);
  const hasOnlyNumbers = (column: number) => below.every(({ cells }) => /^-?\d[\d. ]*$/.test(cells.get(column) ?? ""));
  const [first, ...columns] = rows[1].cells.keys();
  return columns.length > 0 && (/^name$/i.test(rows[1].cells.get(first) ?? "") || columns.some(hasOnlyNumbers));
}

/** Under a numbered column the cell may name its own key, as in "radius 400". */
function entryOf(blockName: string, key: string, cell: string, place: string, losses: Losses): [string, Data] {
  const value = cell.startsWith("{") && cell.endsWith("}") ? toData(parse(cell, { file: place }), losses) : cell;
  if (!/^\d+$/.test(key) || typeof value !== "string") return [key, value];
  if (blockName === "AttachWearables") return [key, new Map([["ItemDef", value]])];
  const [, name, levels] = (blockName === "AbilityValues" ? /^([a-z_]\S*)\s+(.*)/is.exec(value) : null) ?? [];
  return name === undefined
    ? [key, value]
    : [name, levels.startsWith("{") ? toData(parse(levels, { file: place }), losses) : levels];
}

/** `keys` is by column, and `structure` has the columns that open or close a block. */
interface Header {
  keys: Map<number, string>;
  structure: number[];
}

function blockOf({ keys, structure }: Header, { cells }: Row, place: string, losses: Losses): Data {
  const open = [{ name: "", block: new Map<string, Data>() }];
  for (const column of [...new Set([...structure, ...cells.keys()])].sort((a, b) => a - b)) {
    const { name, block } = open[open.length - 1];
    const key = keys.get(column) ?? "";
    const cell = cells.get(column)?.trim() ?? "";
    if (key.endsWith(OPENS)) {
      open.push({ name: key.slice(0, -OPENS.length), block: new Map() });
      addRepeatable(block, key.slice(0, -OPENS.length), open[open.length - 1].block);
    } else if (key.endsWith(CLOSES)) {
      if (open.length === 1)
        throw failure("bad-row", `${place}: column ${column + 1} closes a block, but none is open`);
      open.pop();
    } else if (column === 0 || cell === "") continue;
    else if (key === "" || key.startsWith("#")) losses.add("a note or a text for the localisation was dropped", place);
    else if (key === "value" && keys.size <= 2) return cell;
    else addRepeatable(block, ...entryOf(name, key, cell, place, losses));
  }
  return open[0].block;
}

export function fromTemplateRows(grid: Grid, keyRow: Row, losses: Losses): Block {
  const header: Header = { keys: new Map(), structure: [] };
  for (const [column, cell] of keyRow.cells) {
    const key = cell.trim();
    if (key !== "") header.keys.set(column, key);
    if (key.endsWith(OPENS) || key.endsWith(CLOSES)) header.structure.push(column);
  }
  const root: Block = new Map();
  for (const row of rowsBelow(keyRow, 0, grid)) {
    const name = row.cells.get(0)?.trim() ?? "";
    if (name === "") losses.add("a row with no name was dropped", grid.placeOf(row));
    else addRepeatable(root, name, blockOf(header, row, grid.placeOf(row), losses));
  }
  return grid.name === undefined ? root : new Map([[grid.name, root]]);
}
