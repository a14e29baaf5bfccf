import { parse } from "../kv3/parse";
import type { Addon } from "./addon";

export const NET_TABLES_FILE = "scripts/custom_net_tables.txt";

export function declaredNetTables({ files }: Addon): string[] {
  const bytes = files.bytes(NET_TABLES_FILE);
  return (bytes && parse<{ custom_net_tables?: string[] }>(bytes, { file: NET_TABLES_FILE }).custom_net_tables) ?? [];
}
