import writeWorkbook from "write-excel-file/node";
import { failure } from "../../../host/failure";
import type { Data, Losses } from "../../data";
import type { Row } from "../grid";
import { WORKBOOK_GUARD, isPlainNumber } from "../guard";
import { countCells, sheetNameOf, toSheets } from "../sheet";
import { escapeText } from "./escapes";

const MAX_CELL = 32767;

/** The library takes over a kilobyte of memory for each. */
const MAX_WRITTEN_CELLS = 1_000_000;

function cellsOf({ cells }: Row) {
  const written = [];
  for (const [column, text] of cells) {
    if (text.length > MAX_CELL)
      throw failure("too-large", `${cells.get(0)}: a cell holds up to ${MAX_CELL} characters`);
    // The format "@" keeps a cell text when it is edited.
    written[column] = isPlainNumber(text)
      ? { value: Number(text), type: Number }
      : { value: escapeText(text), type: String, format: "@" };
  }
  return written;
}

export async function writeXlsx(data: Data, losses: Losses): Promise<Uint8Array> {
  const names = new Set<string>();
  const sheets = toSheets(data, true, WORKBOOK_GUARD, losses);
  if (countCells(sheets) > MAX_WRITTEN_CELLS) {
    throw failure(
      "too-large",
      `the workbook would have more than the limit of ${MAX_WRITTEN_CELLS.toLocaleString("en")} filled cells; convert to csv`,
    );
  }
  const named = sheets.map(({ name, rows }, index) => {
    const sheet = sheetNameOf(name) + (names.has(sheetNameOf(name).toLowerCase()) ? `~${index}` : "");
    names.add(sheet.toLowerCase());
    return { sheet, stickyRowsCount: 1, data: rows.map(cellsOf) };
  });
  return writeWorkbook(named).toBuffer();
}
