import type { Position } from "../text/position";

/** How many of the sorted numbers are at most `limit`. */
function countUpTo(sorted: number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

function offsetsAfter(text: string, pattern: RegExp): number[] {
  const offsets: number[] = [];
  while (pattern.test(text)) offsets.push(pattern.lastIndex);
  return offsets;
}

function lineStartsOf(text: string): number[] {
  if (/\r(?!\n)/.test(text)) return [0].concat(offsetsAfter(text, /\r\n?|\n/g));
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}

/** A text's lines, for going between offsets and positions in any order. */
export class Lines {
  private readonly starts: number[];
  /** Of the characters that take two units. */
  private readonly wideEnds: number[];

  constructor(readonly text: string) {
    this.starts = lineStartsOf(text);
    this.wideEnds = offsetsAfter(text, /[\ud800-\udbff][\udc00-\udfff]/g);
  }

  positionOf(offset: number): Position {
    const line = countUpTo(this.starts, offset);
    const start = this.starts[line - 1];
    const wideCount = countUpTo(this.wideEnds, offset) - countUpTo(this.wideEnds, start);
    return { line, column: 1 + Math.min(offset, this.text.length) - start - wideCount };
  }

  offsetOf({ line, column }: Position): number {
    const start = this.starts.at(line - 1) ?? this.text.length;
    let offset = start + column - 1;
    for (let wide = countUpTo(this.wideEnds, start); this.wideEnds[wide] - 1 <= offset; wide++) offset++;
    return Math.min(offset, this.text.length);
  }

  /** Without its line break. Empty where there is no such line. */
  line(number: number): string {
    if (number < 1 || number > this.starts.length) return "";
    const next = this.starts.at(number);
    if (next === undefined) return this.text.slice(this.starts[number - 1]);
    return this.text.slice(this.starts[number - 1], this.text.startsWith("\r\n", next - 2) ? next - 2 : next - 1);
  }
}
