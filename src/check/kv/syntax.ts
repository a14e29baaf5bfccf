import { UNITS } from "../examples";
import type { Rule } from "../rule";

export const syntax: Rule = {
  name: "syntax",
  level: "error",
  manual: {
    harm: "The engine keeps what it has read so far and drops the rest of the file, with one line in the console.",
    example: {
      [UNITS]: `"DOTAUnits"
        {
          "npc_wolf"
          {
            "StatusHealth"
            "Level" "2"
          }
        }`,
    },
    fix: "Put back the lost brace, quote or value. One run shows every such mistake of a KV or KV3 file.",
  },
  checkFile(file, report) {
    for (const flaw of file.flawsOf("syntax")) report(flaw);
  },
};
