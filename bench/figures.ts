/** By contestant: the seconds of each round, and the bytes that one call allocates. */
export type Results = Record<string, { samples: number[]; bytes: number }>;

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
