// Reads a workbook by its filled cells, however far apart they lie.
import type { InputFile } from "../../../addon/input-file";
import { failure } from "../../../host/failure";
import type { Data, Losses } from "../../data";
import type { ReadingOptions } from "../../names";
import { type Grid, type Merge, type Row, filledColumns } from "../grid";
import { WORKBOOK_GUARD } from "../guard";
import { fromSheets } from "../sheet";
import { type Attributes, notAWorkbook, readXml } from "./archive";
import { unescapeText } from "./escapes";
import { isTooLong, spellDate, spellNumber } from "./numbers";
import { RichText, type SheetPart, type Workbook, openWorkbook } from "./workbook";

interface Cell {
  type: string;
  style: number;
  hasFormula: boolean;
  stored?: string;
}

const DATE = "a date became text; the spreadsheet may have made it of a value such as 1/2";
const RECALCULATE = "open the workbook in a spreadsheet and save it";

/** From 0, of an address such as "AB12". */
function columnOf(address: string): number {
  let column = 0;
  for (const letter of address.toUpperCase()) {
    if (letter >= "A" && letter <= "Z") column = column * 26 + letter.charCodeAt(0) - 64;
  }
  return column - 1;
}

function lettersOf(column: number): string {
  return (column < 26 ? "" : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

function mergeOf(range: string): Merge {
  const [first, last = first] = range.split(":");
  const rowOf = (address: string) => Number(address.replace(/\D/g, ""));
  return { top: rowOf(first), bottom: rowOf(last), left: columnOf(first), right: columnOf(last) };
}

function textOfNumber(stored: string, style: number, workbook: Workbook, place: () => string, losses: Losses): string {
  if (Number.isNaN(Number(stored))) throw notAWorkbook(place(), "the cell holds no number");
  const format = workbook.formats.at(style);
  const date = format === "date" ? spellDate(Number(stored), workbook.countsFrom1904) : undefined;
  if (date !== undefined) {
    losses.add(DATE, place);
    return date;
  }
  if (format === "percentage") losses.note("a percentage was read as it is stored, so 15% is 0.15", place);
  if (format === "padded") losses.note("a number is shown with leading zeros, which it does not have", place);
  if (isTooLong(stored)) {
    losses.add(
      "a number is longer than the 15 digits that a spreadsheet keeps; type it into a cell formatted as text",
      place,
    );
  }
  return spellNumber(stored);
}

function textOf(
  { type, style, hasFormula, stored }: Cell,
  workbook: Workbook,
  place: () => string,
  losses: Losses,
): string {
  // Only a formula that gives text may have given nothing.
  if (hasFormula && (stored === undefined || (stored === "" && type !== "str"))) {
    throw failure("no-value", `${place()}: this formula was never worked out; ${RECALCULATE}`);
  }
  if (hasFormula && stored === "0" && workbook.asksToCalculate) {
    losses.add(`a formula gives 0, and may never have been worked out; ${RECALCULATE}`, place);
  }
  if (stored === undefined || stored === "") return "";
  if (type === "n") return textOfNumber(stored.trim(), style, workbook, place, losses);
  if (type === "s") {
    const text = workbook.texts[Number(stored)] as string | undefined;
    if (text === undefined) throw notAWorkbook(place(), "the cell's text is missing");
    return text;
  }
  if (type === "b") return stored === "1" || stored === "true" ? "1" : "0";
  if (type === "e") losses.add(`a formula gives the error ${stored}, which was kept as text`, place);
  if (type === "d") losses.add(DATE, place);
  return stored;
}

function readGrid(workbook: Workbook, { name: sheet, path }: SheetPart, losses: Losses): Grid {
  const prefix = `${workbook.archive.file}:${sheet}`;
  const grid: Grid = { name: sheet, rows: [], merges: [], placeOf: ({ number }) => `${prefix}:${number}` };
  const runs = new RichText();
  let row: Row = { number: 0, cells: new Map() };
  let cell: Cell | undefined;
  let column = -1;
  const place = () => `${prefix}:${row.number} (cell ${lettersOf(column)}${row.number})`;

  // A row or a cell that has no address follows the one before it.
  const open = (name: string, { r, t = "n", s = "0", ref = "" }: Attributes) => {
    if (name === "c") {
      column = r === undefined ? column + 1 : columnOf(r);
      cell = { type: t, style: Number(s), hasFormula: false };
    } else if (name === "row") {
      row = { number: r === undefined ? row.number + 1 : Number(r), cells: new Map() };
      column = -1;
    } else if (name === "mergeCell") grid.merges.push(mergeOf(ref));
    else runs.open(name);
  };
  const close = (name: string, text: string) => {
    if (cell === undefined) {
      if (name === "row" && filledColumns(row).length > 0) grid.rows.push(row);
    } else if (name === "c") {
      const content = textOf(cell, workbook, place, losses);
      if (content !== "") row.cells.set(column, content);
      cell = undefined;
    } else if (name === "v") cell.stored = unescapeText(text);
    else if (name === "is") cell.stored = runs.take();
    else if (name === "f") cell.hasFormula = true;
    else runs.close(name, text);
  };
  readXml(workbook.archive, path, { open, close });
  grid.rows.sort((a, b) => a.number - b.number);
  return grid;
}

export function readXlsx(input: InputFile, { layout }: ReadingOptions, losses: Losses): Data {
  const workbook = openWorkbook(input);
  const grids: Grid[] = [];
  for (const sheet of workbook.sheets) {
    if (sheet.name.startsWith("__"))
      losses.note("a sheet of notes, whose name starts with __, was passed over", sheet.name);
    else grids.push(readGrid(workbook, sheet, losses));
  }
  return fromSheets(input.name, grids, layout, WORKBOOK_GUARD, losses);
}
