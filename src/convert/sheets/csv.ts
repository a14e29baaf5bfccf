import { CsvError, parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { failure } from "../../host/failure";
import type { Source } from "../../text/source";
import type { Data, Losses } from "../data";
import type { ReadingOptions } from "../names";
import { type Grid, type Row, checkSize, filledColumns } from "./grid";
import { CSV_GUARD } from "./guard";
import { fromSheets, toSheets } from "./sheet";

const LINE_ENDS = "a CR inside a value reads as a plain line break";
const DELIMITERS = [",", ";", "\t", "|"];

export function writeCsv(data: Data, losses: Losses): string {
  const [{ rows }] = toSheets(data, false, CSV_GUARD, losses);
  const width = rows[0].cells.size;
  const lines = rows.map(({ cells }) => {
    const record = new Array<string>(width).fill("");
    for (const [column, text] of cells) record[column] = text;
    if (record.some((cell) => cell.includes("\r\n"))) losses.add(LINE_ENDS, [record[0]]);
    return stringify([record], { record_delimiter: "windows", quoted_match: /[;\t\r\n|]/ });
  });
  const text = lines.join("");
  // Without the mark, Excel takes UTF-8 for a legacy code page.
  return /[^\p{ASCII}]/u.test(text) ? "\ufeff" + text : text;
}

/** The one that the header has most of. */
function guessDelimiter(text: string): string {
  const lines = text
    .slice(0, 1 << 20)
    .replace(/"[^"]*"/g, "_")
    .split(/[\r\n]+/);
  const header = lines.find((line) => /[^,;\t|][,;\t|]+[^,;\t|]/.test(line)) ?? lines[0];
  return DELIMITERS.toSorted((a, b) => header.split(b).length - header.split(a).length)[0];
}

/** Counts the rows and the filled cells, many times faster than reading them. */
function checkSizeOfText({ text, file }: Source, delimiter: string): void {
  let [rows, cells] = [0, 0];
  let [isQuoted, isCellCounted, isRowCounted] = [false, false, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isQuoted = !isQuoted;
    else if (!isQuoted && (character === delimiter || character === "\n" || character === "\r")) {
      isCellCounted = false;
      if (character !== delimiter) isRowCounted = false;
    } else if (!isCellCounted && character !== " ") {
      cells++;
      if (!isRowCounted) rows++;
      isCellCounted = isRowCounted = true;
      checkSize(file, rows, cells);
    }
  }
}

const THOUSANDS = /^-?[1-9]\d{0,2}([,\u00a0\u202f]\d{3})+(\.\d+)?$/;
const THOUSANDS_BESIDE_DECIMAL_COMMAS = /^-?[1-9]\d{0,2}([.\u00a0\u202f]\d{3})+(,\d+)?$|^-?[1-9]\d{0,2}(,\d{3}){2,}$/;

/** As a spreadsheet exports a 64-bit id: 7.65612E+16. */
const SHORTENED = /^-?\d[.,]\d+E\+(1[1-9]|2\d)$/;

/** Where cells are parted by semicolons, the comma is the decimal mark. */
function tidy(cell: string, hasDecimalCommas: boolean, place: () => string, losses: Losses): string {
  const thousands = hasDecimalCommas ? THOUSANDS_BESIDE_DECIMAL_COMMAS : THOUSANDS;
  if (thousands.test(cell)) losses.note("a number seems to have thousands separators, and was left as typed", place);
  if (SHORTENED.test(cell)) losses.note("a long number seems to have been shortened by a spreadsheet", place);
  if (cell.includes("\r\n")) losses.add(LINE_ENDS, place);
  if (!hasDecimalCommas || !cell.includes(",") || !/^-?\d+(,\d+)?( +-?\d+(,\d+)?)*$/.test(cell))
    return cell.replaceAll("\r\n", "\n");
  losses.add("a decimal comma became a point", place);
  return cell.replaceAll(",", ".");
}

function readGrid(source: Source, losses: Losses): Grid {
  const { text, file } = source;
  const declared = /^"?sep=(.)"?[\r\n]/i.exec(text);
  const delimiter = declared?.[1] ?? guessDelimiter(text);
  checkSizeOfText(source, delimiter);
  const grid: Grid = { rows: [], merges: [], placeOf: ({ number }) => `${file}:${number}:1` };
  const addRow = (record: string[], { lines }: { lines: number }) => {
    const row: Row = { number: lines, cells: new Map() };
    const place = () => grid.placeOf(row);
    for (const [column, cell] of record.entries()) {
      if (cell !== "") row.cells.set(column, tidy(cell, delimiter === ";", place, losses));
    }
    if (filledColumns(row).length > 0) grid.rows.push(row);
    return null;
  };
  try {
    parse(text, {
      delimiter,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      skip_empty_lines: true,
      ltrim: delimiter !== "\t",
      from_line: declared ? 2 : 1,
      on_record: addRow,
    });
  } catch (thrown) {
    throw thrown instanceof CsvError
      ? failure("syntax", `${file}:${thrown.lines as number}:1: ${thrown.message}`)
      : thrown;
  }
  return grid;
}

export function readCsv(source: Source, { layout }: ReadingOptions, losses: Losses): Data {
  return fromSheets(source.file, [readGrid(source, losses)], layout, CSV_GUARD, losses);
}
