export type Table = Record<string | number, unknown>;
export type Fn = (...parts: unknown[]) => unknown;

/**
 * What the JavaScript side lends to the prelude.
 * @noSelf
 */
export interface Native {
  print: (line: string) => void;
  formatNumber: (value: number, flags: string, width: number, precision: number | undefined, letter: string) => string;
  shield: <Shielded>(fn: Shielded) => Shielded;
  loadScript: (name: string) => Fn | undefined;
  whyMissing: (name: string) => string;
  /** These two only in the tools. */
  readFile: (path: string) => string | undefined;
  writeFile: (path: string, content: string) => void;
  random: () => number;
  seed: (seed: number) => void;
}

export const globals = _G as unknown as Table;
