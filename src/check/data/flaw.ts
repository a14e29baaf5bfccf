import { isFailure } from "#host/error";
import type { Position } from "../../text/position";

/** Something that a reader met in a file. The rule of that kind reports it. */
export interface Flaw {
  kind: "syntax" | "too-deep" | "not-utf8" | "damaged-save" | "duplicate-key" | "missing-base" | "cyclic-base";
  at: number | Position;
  message: string;
}

/** Anything thrown that is not one of our failures is a bug, and is thrown on. */
export function flawOf(kind: Flaw["kind"], thrown: unknown): Flaw {
  if (!isFailure(thrown)) throw thrown;
  const { line = 1, column = 1, file = "", message } = thrown;
  return { kind, at: { line, column }, message: message.replace(`${file}:${line}:${column}: `, "") };
}
