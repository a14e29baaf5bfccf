import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { failure } from "../../host/failure";
import type { Source } from "../../text/source";
import type { Data, Losses } from "../data";
import { CSV_GUARD } from "./guard";
import type { Row } from "./rows";
import { fromSheet, toSheets } from "./sheet";

const LINE_ENDS = "a CR inside a value reads as a plain line break";

export function writeCsv(data: Data, losses: Losses): string {
  const [{ rows }] = toSheets(data, false, CSV_GUARD, losses);
  for (const row of rows) if (row.some((cell) => cell.includes("\r\n"))) losses.add(LINE_ENDS, [row[0]]);
  const text = stringify(rows, { record_delimiter: "windows", quoted_match: /[;\t\r\n|]/ });
  // Without the mark, Excel takes UTF-8 for a legacy code page.
  return /[^\p{ASCII}]/u.test(text) ? "\ufeff" + text : text;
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
    return {
      rows: records.map(({ record, info }) => ({ cells: record, place: `${file}:${info.lines}:1` })),
      delimiter,
    };
  } catch (thrown) {
    const { lines: line, message } = thrown as Error & { lines: number };
    throw failure("syntax", `${file}:${line}:1: ${message}`);
  }
}

/** Where cells are parted by semicolons, the comma is the decimal mark. */
function tidy(cell: string, hasDecimalCommas: boolean, place: string, losses: Losses): string {
  const thousands = hasDecimalCommas
    ? /^-?[1-9]\d{0,2}([.\u00a0\u202f]\d{3})+(,\d+)?$|^-?[1-9]\d{0,2}(,\d{3}){2,}$/
    : /^-?[1-9]\d{0,2}([,\u00a0\u202f]\d{3})+(\.\d+)?$/;
  if (thousands.test(cell)) losses.note("a number seems to have thousands separators, and was left as typed", place);
  if (cell.includes("\r\n")) losses.add(LINE_ENDS, place);
  if (!hasDecimalCommas || !cell.includes(",") || !/^-?\d+(,\d+)?( +-?\d+(,\d+)?)*$/.test(cell))
    return cell.replaceAll("\r\n", "\n");
  losses.add("a decimal comma became a point", place);
  return cell.replaceAll(",", ".");
}

export function readCsv(source: Source, losses: Losses): Data {
  const { rows, delimiter } = readRows(source);
  const tidied = rows.map(({ cells, place }) => ({
    place,
    cells: cells.map((cell) => tidy(cell, delimiter === ";", place, losses)),
  }));
  return fromSheet(tidied, undefined, CSV_GUARD, losses);
}
