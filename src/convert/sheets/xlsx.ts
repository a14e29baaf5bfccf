import { messageOf } from "#host/error";
import { unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import writeWorkbook from "write-excel-file/node";
import { failure } from "../../host/failure";
import type { InputFile } from "../../addon/input-file";
import type { Data, Losses } from "../data";
import { addRepeatable, withRepeats } from "../repeats";
import { WORKBOOK_GUARD, isPlainNumber } from "./guard";
import { fromSheet, sheetNameOf, toSheets } from "./sheet";

const MAX_CELL = 32767;

export async function writeXlsx(data: Data, losses: Losses): Promise<Uint8Array> {
  const names = new Set<string>();
  const sheets = toSheets(data, true, WORKBOOK_GUARD, losses).map(({ name, rows }, index) => {
    const sheet = sheetNameOf(name) + (names.has(sheetNameOf(name).toLowerCase()) ? `~${index}` : "");
    names.add(sheet.toLowerCase());
    const cellOf = (text: string, place: string) => {
      if (text.length > MAX_CELL) throw failure("too-large", `${place}: a cell holds up to ${MAX_CELL} characters`);
      if (/[^\P{Cc}\t\n]|[\ufffe\uffff]/u.test(text)) losses.add("a control character was dropped", [place]);
      // The format "@" keeps a cell text when it is edited.
      return text === ""
        ? null
        : isPlainNumber(text)
          ? { value: Number(text), type: Number }
          : { value: text, type: String, format: "@" };
    };
    return { sheet, stickyRowsCount: 1, data: rows.map((row) => row.map((text) => cellOf(text, row[0]))) };
  });
  return writeWorkbook(sheets).toBuffer();
}

/** A spreadsheet shows 15 digits, and stores 0.1 + 0.2 with more. */
const spellNumber = (stored: string) => String(Number(Number(stored).toPrecision(15)));

const ERROR_CELL = /(<(?:\w+:)?c\s[^<>]*\bt=)["']e["']/g;
const ERROR_TEXT = /^#([A-Z\d/_]+[!?]|N\/A)$/;

/** The library takes a formula's error, such as #REF!, for an empty cell; so such cells are made text first. */
function withErrorsAsText(bytes: Uint8Array): Uint8Array | undefined {
  const sheets = unzipSync(bytes, { filter: ({ name }) => /worksheets\/.*\.xml$/i.test(name) });
  const mended = Object.entries(sheets).flatMap(([path, part]) => {
    const xml = Buffer.from(part).toString();
    return xml.search(ERROR_CELL) < 0 ? [] : [[path, Buffer.from(xml.replace(ERROR_CELL, '$1"str"'))] as const];
  });
  if (mended.length === 0) return undefined;
  return zipSync({ ...unzipSync(bytes), ...Object.fromEntries(mended) }, { level: 0 });
}

async function sheetsOf({ name, bytes }: InputFile) {
  try {
    const mended = withErrorsAsText(bytes);
    const sheets = await readWorkbook(Buffer.from(mended ?? bytes), { trim: false, parseNumber: spellNumber });
    return { sheets, hasErrors: mended !== undefined };
  } catch (thrown) {
    throw failure("syntax", `${name}: this is not an xlsx workbook (${messageOf(thrown).slice(0, 100)})`);
  }
}

export async function readXlsx(input: InputFile, losses: Losses): Promise<Data> {
  const { sheets, hasErrors } = await sheetsOf(input);
  const roots = new Map<string, Data>();
  for (const { sheet, data } of sheets) {
    if (sheet.startsWith("__")) {
      losses.note("a sheet of notes, whose name starts with __, was passed over", sheet);
      continue;
    }
    const rows = data.map((cells: unknown[], index) => {
      const place = `${input.name}:${sheet}:${index + 1}`;
      const textOf = (cell: unknown) => {
        if (hasErrors && typeof cell === "string" && ERROR_TEXT.test(cell))
          losses.add(`a formula gives the error ${cell}, which was kept as text`, place);
        if (!(cell instanceof Date))
          return typeof cell === "boolean" ? String(Number(cell)) : ((cell as string | null) ?? "");
        losses.add("a date became text; the spreadsheet may have made it of a value such as 1/2", place);
        return cell.toISOString();
      };
      return { place, cells: cells.map(textOf) };
    });
    for (const [key, root] of withRepeats(fromSheet(rows, sheet, WORKBOOK_GUARD, losses)))
      addRepeatable(roots, key, root);
  }
  return roots;
}
