import { UNITS } from "../examples";
import type { Rule } from "../rule";

export const missingBase: Rule = {
  name: "missing-base",
  level: "error",
  manual: {
    harm: "All that the included file should define is missing from the game.",
    example: {
      [UNITS]: `#base "creeps/wolves.txt"
        "DOTAUnits" { }`,
    },
    fix: "Correct the path, which starts at the folder of the file that holds the line.",
  },
  checkFiles(files, report) {
    for (const flaw of files.flawsOf("missing-base")) report(flaw);
  },
};
