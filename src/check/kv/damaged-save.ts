import type { Rule } from "../rule";

export const damagedSave: Rule = {
  name: "damaged-save",
  level: "error",
  manual: {
    harm: "`dotakv.load` refuses the save, and the game starts without it.",
    example: { "save.kv": `"dotakv" { "version" "1" "value" {` },
    fix: "Mend the place that the message names, or bring back a backup.",
  },
  checkFile(file, report) {
    for (const flaw of file.flawsOf("damaged-save")) report(flaw);
  },
};
