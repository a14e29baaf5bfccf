import { FIRST, codePointAt, repeat, slice, widthOf } from "#host/text";
import { Char } from "../text/chars";
import { endOf, lineEnd, nextLine } from "../text/strings";

export const TAB_WIDTH = 4;

/** The columns that the start of a line takes on screen. */
export function displayWidth(text: string): number {
  const end = endOf(text);
  let width = 0;
  let at = FIRST;
  while (at < end) {
    const point = codePointAt(text, at);
    width += point === Char.Tab ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
    at += widthOf(point);
  }
  return width;
}

/** The tabs from `width` to `column`; one at least. */
export function tabsTo(column: number, width: number): string {
  return repeat("\t", Math.max(1, Math.ceil((column - width) / TAB_WIDTH)));
}

/** The file's line end, going by its first. */
export function lineEndOf(text: string): string {
  const at = lineEnd(text, FIRST);
  return at === endOf(text) ? "\n" : slice(text, at, nextLine(text, at) - 1);
}
