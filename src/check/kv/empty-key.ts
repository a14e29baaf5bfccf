import { UNITS } from "../examples";
import type { Rule } from "../rule";

export const emptyKey: Rule = {
  name: "empty-key",
  level: "error",
  manual: {
    harm: "The engine ends the block at an empty key, and the entries after it are lost.",
    example: { [UNITS]: `"DOTAUnits" { "npc_wolf" { "" "1" "Level" "2" } }` },
    fix: "Give the entry a name, or remove it.",
  },
  checkFile(file, report) {
    file.walkKv((node, parents) => {
      if (node.key === "" && parents.length > 0)
        report({ at: node.start, message: "the engine ends a block at an empty key" });
    });
  },
};
