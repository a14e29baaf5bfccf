import { ENGLISH } from "../examples";
import type { Rule } from "../rule";

export const notUtf8: Rule = {
  name: "not-utf8",
  level: "warning",
  isMinor: true,
  manual: {
    harm: "The game reads UTF-8 and UTF-16, so the letters of an older code page show as rubbish.",
    example: { [ENGLISH]: Buffer.from(`"lang" { "Tokens" { "shop" "Caf\xe9" } }`, "latin1") },
    exampleInWords: "A localisation with the word Café, saved as Windows-1252.",
    fix: "Save the file as UTF-8. To check it as it is, name its code page with `--encoding`.",
  },
  checkFile(file, report) {
    for (const flaw of file.flawsOf("not-utf8")) report(flaw);
  },
};
