import type { InputOptions } from "../addon/input-file";

export const INPUT_FORMATS = [
  "kv",
  "kv3",
  "json",
  "save",
  "jevko",
  "easyjevko",
  "queryjevko",
  "yaml",
  "msgpack",
  "cbor",
  "csv",
  "xlsx",
] as const;
export const OUTPUT_FORMATS = [...INPUT_FORMATS, "lua"] as const;

export const SHEET_LAYOUTS = ["plain", "x-template"] as const;

export type SheetLayout = (typeof SHEET_LAYOUTS)[number];
export type InputFormat = (typeof INPUT_FORMATS)[number];
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export interface ReadingOptions extends InputOptions {
  /** For a target that has only text: 7.30 stays as it is spelt. */
  keepsSpelling?: boolean;
  /** Otherwise the last of two equal keys wins. */
  keepsRepeats?: boolean;
  /** Otherwise each sheet is plain, unless it bears the marks of x-template. */
  layout?: SheetLayout;
}
