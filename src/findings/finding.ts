import type { Position } from "../text/position";

export type Severity = "error" | "warning";

/** What `check` and `play` report. Lines and columns count from 1, and columns count characters. */
export interface Finding extends Position {
  /** As the user would type it, with forward slashes. */
  file: string;
  severity: Severity;
  rule: string;
  message: string;
  /** For what a rule has learnt to find since it was released, the name of that. */
  addition?: string;
  sourceLine: string;
}

/** Offsets into a file's text, in UTF-16 units. A byte-order mark is no part of the text. */
export interface Span {
  start: number;
  end: number;
}

/** Puts `text` in the place of the span. A file that is not there counts as empty. */
export interface TextEdit extends Span {
  file: string;
  text: string;
}

export interface Fix {
  title: string;
  edits: TextEdit[];
  /** For one that a person should look at first, which `--fix` leaves alone. */
  isGuess?: boolean;
}

/** A finding of `check`, which knows the exact text that it is about. */
export interface SpannedFinding extends Finding, Span {
  endLine: number;
  endColumn: number;
  /** Alternatives, the likeliest first. */
  fixes: Fix[];
  /** Shared by the findings of a rule that one edit mends. */
  cause?: string;
}
