import { UNITS } from "../examples";
import type { Rule } from "../rule";

export const blockComment: Rule = {
  name: "block-comment",
  level: "warning",
  manual: {
    harm: "To the engine `/*` starts a comment that ends with its line. The lines below still count, and what follows `*/` is lost.",
    example: {
      [UNITS]: `"DOTAUnits"
        {
          /* was 1 */ "Version" "2"
        }`,
    },
    fix: "Start each line of the comment with `//`.",
  },
  checkFile(file, report) {
    const lastClose = file.text.lastIndexOf("*/");
    file.walkKv(({ kind, value = "", start, end }) => {
      if (kind !== "comment" || !value.startsWith("/*")) return;
      const rest = value.split("*/").at(1);
      if (rest === undefined && lastClose > start) {
        report({ at: start, end, message: "KV has no /* */: the lines after this one still count" });
      } else if (rest !== undefined && /^\s*[^\s/]/.test(rest)) {
        report({ at: start, end, message: "KV has no /* */: the rest of this line is lost too" });
      }
    });
  },
};
