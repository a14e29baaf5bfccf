import { withMethods } from "#host/table";
import type { Input } from "../text/source";
import { parse } from "./parse";
import { writeKv } from "./stringify";
import type { KvTable } from "./types";

/** The pair that existing addons call with a colon: `KV:Parse(text)`, `KV:Dump(table)`. */
export interface ColonKv {
  Parse(text: Input): KvTable;
  /** Writes one anonymous root block. */
  Dump(table: object): string;
}

export const KV = withMethods({
  Parse: (text: Input) => parse(text),
  Dump: (table: object) => writeKv(table, undefined, true),
});
