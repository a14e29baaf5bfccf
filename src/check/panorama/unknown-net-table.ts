import { NET_TABLES_FILE } from "../../addon/net-tables";
import { certainTable, declaredTables, netTableUsesOf } from "../../addon/panorama/net-table-uses";
import { declaringNetTable } from "../lua/declaring-net-table";
import { didYouMean } from "../nearest";
import type { Rule } from "../rule";
import { withScript } from "./examples";
import { inPanorama } from "./reporting";

export const unknownNetTable: Rule = {
  name: "unknown-net-table",
  level: "warning",
  manual: {
    harm: "The interface reads a net table that is not declared, so it never gets a value.",
    example: withScript('const scores = CustomNetTables.GetAllTableValues("scores");'),
    fix: `Correct the name, or add it to the list in \`${NET_TABLES_FILE}\`.`,
  },
  checkAddon: inPanorama((panorama, report) => {
    const declared = declaredTables(panorama);
    if (declared === undefined) return;
    for (const read of netTableUsesOf(panorama).reads) {
      // The rule undeclared-net-table sees to Lua.
      const table = read.side === "interface" ? certainTable(panorama, read) : undefined;
      if (table === undefined || declared.includes(table.text)) continue;
      const message = `the net table ${table.text} is not declared in ${NET_TABLES_FILE}`;
      report(table.span, message, didYouMean(table.text, declared), {
        fixes: declaringNetTable(panorama.source.addon, table.text),
      });
    }
  }),
};
