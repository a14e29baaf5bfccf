import { unfollowedNamesOf } from "../../addon/panorama/events";
import { NameSet, certainAmong, couldBe } from "../../addon/panorama/flow/names";
import { certainTable, declaredTables, netTableUsesOf } from "../../addon/panorama/net-table-uses";
import { didYouMean } from "../nearest";
import type { Rule } from "../rule";
import { SERVER, withScript } from "./examples";
import { inPanorama } from "./reporting";

export const unwrittenNetTable: Rule = {
  name: "unwritten-net-table",
  level: "warning",
  manual: {
    harm: "The value is always missing, and a listener for it never runs.",
    example: {
      ...withScript('const round = CustomNetTables.GetTableValue("game", "rounds");'),
      [SERVER]: 'CustomNetTables:SetTableValue("game", "round", { number = 1 })',
      "scripts/custom_net_tables.txt": '{ custom_net_tables = ["game"] }',
    },
    fix: "Use one table and one key on both sides, or write the value.",
  },
  checkAddon: inPanorama((panorama, report) => {
    const { reads, writes } = netTableUsesOf(panorama);
    const declared = declaredTables(panorama);
    for (const read of reads) {
      const { keys, route } = read;
      const table = certainTable(panorama, read);
      if (table === undefined || declared?.includes(table.text) === false) continue;
      if (unfollowedNamesOf(panorama).server.couldHave(table.text)) continue;
      const writers = writes.filter((write) => couldBe(write.table, table.text));
      if (writers.length === 0) {
        report(table.span, `the server never writes to the net table ${table.text}`);
        continue;
      }
      // Where a call reads several tables in turn, it cannot be told which key goes with which.
      const tables = reads.flatMap((each) =>
        each.route === route && each.table.kind === "exact" ? [each.table.text] : [],
      );
      const written = new NameSet(
        writes.filter((write) => tables.some((name) => couldBe(write.table, name))).flatMap((write) => write.keys),
      );
      for (const key of certainAmong(keys)) {
        if (written.couldHave(key.text)) continue;
        report(
          key.span,
          `the server never writes the key ${key.text} of the net table ${table.text}`,
          didYouMean(key.text, written.exact),
        );
      }
    }
  }),
};
