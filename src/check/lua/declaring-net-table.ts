import type { Addon } from "../../addon/addon";
import { NET_TABLES_FILE } from "../../addon/net-tables";
import type { Fix } from "../../findings/finding";

const KV3_HEADER =
  "<!-- kv3 encoding:text:version{e21c7f3c-8a33-41c5-9977-a76d3a32aa0d} format:generic:version{7412167c-06e9-4698-aff2-e63eb59037e7} -->";

/** The fix that adds a net table to the addon's list, or makes the list. None where the file has no list to add to. */
export function declaringNetTable({ files }: Addon, table: string): Fix[] {
  const title = `Declare the net table ${table}`;
  const name = JSON.stringify(table);
  const text = files.text(NET_TABLES_FILE);
  if (text === undefined) {
    const whole = `${KV3_HEADER}\n{\n\tcustom_net_tables =\n\t[\n\t\t${name},\n\t]\n}\n`;
    return [{ title, edits: [{ file: NET_TABLES_FILE, start: 0, end: 0, text: whole }] }];
  }
  const opening = /\bcustom_net_tables"?\s*=\s*\[(?=(\r?\n[ \t]*)?)/.exec(text);
  if (opening === null) return [];
  const start = opening.index + opening[0].length;
  return [{ title, edits: [{ file: NET_TABLES_FILE, start, end: start, text: `${opening.at(1) ?? " "}${name},` }] }];
}
