// A sheet as it was read: its filled cells, and nothing for the empty ones between them.
import { failure } from "../../host/failure";

export const MAX_ROWS = 500_000;
export const MAX_CELLS = 5_000_000;

export interface Row {
  /** From 1, as the spreadsheet shows it. */
  number: number;
  /** By column, from 0 and in order. */
  cells: Map<number, string>;
}

/** Merged cells, whose value stands in the first of them. All bounds are included. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export interface Grid {
  /** A CSV file has none. */
  name?: string;
  /** In order. Each has a cell that is not blank. */
  rows: Row[];
  merges: Merge[];
  /** For messages. */
  placeOf: (row: Row) => string;
}

export const isBlank = (cell: string): boolean => cell.trim() === "";

export function filledColumns({ cells }: Row): number[] {
  return [...cells.keys()].filter((column) => !isBlank(cells.get(column) as string));
}

export function checkSize(where: string, rows: number, cells: number): void {
  if (rows <= MAX_ROWS && cells <= MAX_CELLS) return;
  const limit =
    rows > MAX_ROWS ? `${MAX_ROWS.toLocaleString("en")} rows` : `${MAX_CELLS.toLocaleString("en")} filled cells`;
  throw failure("too-large", `${where}: more than the limit of ${limit}`);
}

/** The index of the first of the ascending `numbers` that is at least `least`. */
function firstFrom(numbers: number[], least: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (numbers[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The rows below `header`, with each merged cell's value in all of its rows and under all of its headings.
 * A title or a heading that is merged stays one cell, and so does a name that is merged with the cells beside it.
 */
export function rowsBelow(header: Row, nameColumn: number, { rows, merges, placeOf }: Grid): Row[] {
  const body = rows.slice(rows.indexOf(header) + 1);
  const numbers = body.map(({ number }) => number);
  const headed = filledColumns(header);
  const changed = new Set<Row>();
  let count = 0;
  for (const { top, bottom, left, right } of merges) {
    const first = firstFrom(numbers, top);
    const value = numbers[first] === top ? body[first].cells.get(left) : undefined;
    if (value === undefined) continue;
    const beside = left === nameColumn ? [] : headed.slice(firstFrom(headed, left + 1), firstFrom(headed, right + 1));
    for (const row of body.slice(first, firstFrom(numbers, bottom + 1))) {
      count += 1 + beside.length;
      checkSize(placeOf(row), 0, count);
      for (const column of [left, ...beside]) row.cells.set(column, value);
      changed.add(row);
    }
  }
  for (const row of changed) row.cells = new Map([...row.cells].sort(([a], [b]) => a - b));
  return body;
}
