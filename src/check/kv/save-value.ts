import { excerpt } from "../../text/strings";
import type { Rule } from "../rule";

export const saveValue: Rule = {
  name: "save-value",
  level: "warning",
  manual: {
    harm: "Digits that were typed into a save load as a number, and lose their leading zeros.",
    example: { "save.kv": `"dotakv" { "version" "1" "value" { "code" "008" } "@end" "here" }` },
    fix: "Put a `'` before them to keep them as text.",
  },
  checkFile(file, report) {
    if (file.kind !== "save") return;
    file.walk(({ value = "", valueStart }) => {
      if (!/^0\d+$/.test(value)) return;
      report({
        at: valueStart,
        message: `${excerpt(value)} loads as the number ${Number(value)}; put a ' before it for text`,
      });
    });
  },
};
