import { newFailure } from "#host/error";
import { FIRST, codeAt, codePointAt, widthOf } from "#host/text";
import { Char } from "./chars";
import type { Failure } from "../host/failure";
import { endOf } from "./strings";

export interface Position {
  line: number;
  /** In characters, from 1. */
  column: number;
}

export interface NamedText {
  text: string;
  file: string;
}

/** Gives positions in linear time overall while it is asked in rising order. */
export function locator(text: string): (target: number) => Position {
  const end = endOf(text);
  let at = FIRST;
  let line = 1;
  let column = 1;
  return (target) => {
    if (target < at) {
      at = FIRST;
      line = 1;
      column = 1;
    }
    while (at < target && at < end) {
      const point = codePointAt(text, at);
      at += widthOf(point);
      if (point === Char.LineFeed || (point === Char.Return && codeAt(text, at) !== Char.LineFeed)) {
        line++;
        column = 1;
      } else column++;
    }
    return { line, column };
  };
}

export function failureAt(source: NamedText, at: number, code: string, what: string, path?: string): Failure {
  const { line, column } = locator(source.text)(at);
  return newFailure({
    code,
    file: source.file,
    line,
    column,
    path,
    message: `${source.file}:${line}:${column}: ${what}`,
  });
}

export function tooDeepAt(source: NamedText, at: number, limit: number): Failure {
  return failureAt(source, at, "too-deep", `nested deeper than the limit of ${limit} levels`);
}
