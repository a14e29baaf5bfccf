export const RULES = {
  syntax: "error",
  "missing-base": "error",
  "cyclic-base": "error",
  "token-too-long": "error",
  "too-deep": "error",
  "empty-key": "error",
  "damaged-save": "error",
  "save-value": "warning",
  "duplicate-key": "warning",
  "missing-script": "warning",
  "unknown-constant": "warning",
  "not-utf8": "warning",
  "block-comment": "warning",
  "passed-over": "warning",
  "lua-syntax": "warning",
  "missing-function": "warning",
  "unknown-special": "warning",
  "unknown-name": "warning",
  "unlinked-modifier": "warning",
  "undeclared-net-table": "warning",
  "wrong-arguments": "warning",
  "unknown-global": "warning",
  "modifier-function": "warning",
  "misspelt-key": "warning",
  "missing-tooltip": "warning",
} as const;

export const OFF_BY_DEFAULT = ["missing-tooltip"];

export const PLAY_RULES = { "script-error": "error", unsupported: "warning" } as const;

export type Rule = keyof typeof RULES;

export interface Finding {
  file: string;
  line: number;
  column: number;
  severity: (typeof RULES)[Rule];
  rule: Rule | keyof typeof PLAY_RULES;
  message: string;
  sourceLine: string;
}
