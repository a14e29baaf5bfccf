import { UNITS } from "../examples";
import type { Rule } from "../rule";

export const cyclicBase: Rule = {
  name: "cyclic-base",
  level: "error",
  manual: {
    harm: "Files that include each other, or a chain of more than 64, can never be read to the end.",
    example: {
      [UNITS]: `#base "npc_units_custom.txt"
        "DOTAUnits" { }`,
    },
    fix: "Remove the `#base` or `#include` that leads back.",
  },
  checkFiles(files, report) {
    for (const flaw of files.flawsOf("cyclic-base")) report(flaw);
  },
};
