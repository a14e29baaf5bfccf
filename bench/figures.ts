import { execFileSync } from "node:child_process";

/** The seconds of each round, by contestant. */
export type Results = Record<string, number[] | undefined>;

export interface Cost {
  seconds: number;
  /** Without the garbage collector's. */
  ownSeconds: number;
  bytes: number;
}

export function jsonFrom<Value>([command, ...parts]: string[]): Value {
  return JSON.parse(execFileSync(command, parts, { encoding: "utf8" })) as Value;
}

export const marked = (text: string, isMet: boolean): string => (isMet ? text : `**${text}**`);

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];
}

export const median = (values: number[]): number => quantile(values, 0.5);
export const milliseconds = (seconds: number): string => (1000 * seconds).toFixed(seconds < 0.01 ? 2 : 1);

/** In Markdown, ready for docs/performance.md. */
export function printTable(title: string, head: string[], rows: string[][]): void {
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => row[column].length)));
  const line = (row: string[]) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  console.log([`\n${title}\n`, ...[head, widths.map((width) => "-".repeat(width)), ...rows].map(line)].join("\n"));
}
