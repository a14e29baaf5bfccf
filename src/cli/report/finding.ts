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
} as const;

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
