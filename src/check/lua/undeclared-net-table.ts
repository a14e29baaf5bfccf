import { NET_TABLES_FILE, declaredNetTables } from "../../addon/net-tables";
import { attempt } from "../../host/failure";
import { GAME_MODE } from "../examples";
import { didYouMean } from "../nearest";
import type { Rule } from "../rule";
import { declaringNetTable } from "./declaring-net-table";

export const undeclaredNetTable: Rule = {
  name: "undeclared-net-table",
  level: "warning",
  manual: {
    harm: "The engine refuses a net table that is not declared, so its values never reach the interface.",
    example: { [GAME_MODE]: `CustomNetTables:SetTableValue("scores", "radiant", { kills = 0 })` },
    fix: `Add its name to the list in \`${NET_TABLES_FILE}\`.`,
  },
  checkAddon({ addon, scripts }, report) {
    const declared = attempt("syntax", () => declaredNetTables(addon)).value;
    if (!Array.isArray(declared)) return;
    for (const [{ path }, { receiver, texts, at }] of scripts.callsOf("SetTableValue", "GetTableValue")) {
      const table = receiver === "CustomNetTables" ? texts[0] : undefined;
      if (table === undefined || declared.includes(table)) continue;
      const message = `the net table ${table} is not declared in ${NET_TABLES_FILE}`;
      report({
        file: path,
        at,
        message,
        slip: didYouMean(table, declared),
        fixes: declaringNetTable(addon, table),
        cause: table,
      });
    }
  },
};
