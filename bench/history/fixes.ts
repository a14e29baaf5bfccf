import { readFileSync } from "node:fs";

export const HALVES = ["learning", "held-out"] as const;
export type Half = (typeof HALVES)[number];

export interface DrawnFix {
  repository: string;
  commit: string;
  half: Half;
  /** Model-labelled. "no-bug" is for balance, wording and style, and counts for nothing. */
  kind: string;
  /** Model-labelled: the rules whose findings go with this commit, but not for the bug that it fixes. */
  unrelated?: string[];
  /** Model-labelled: a part of the message by which `play` shows this very bug. */
  shownAs?: string;
}

export function drawnFixes(): DrawnFix[] {
  return JSON.parse(readFileSync("bench/history/fixes.json", "utf8")) as DrawnFix[];
}
