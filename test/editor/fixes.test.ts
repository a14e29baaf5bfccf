import { expect, test } from "vitest";
import { ignoringFix } from "../../src/editor/features/fixes";
import type { SpannedFinding } from "../../src/findings/finding";

/** The text after "ignore this line" for a finding on the word `slip`. */
function ignoring(file: string, text: string): string | undefined {
  const sourceLine = text.split(/\r?\n/).find((line) => line.includes("slip"));
  const finding = { file, rule: "a-rule", start: text.indexOf("slip"), sourceLine } as SpannedFinding;
  const edit = ignoringFix(finding, text)?.edits[0];
  return edit && text.slice(0, edit.start) + edit.text + text.slice(edit.end);
}

test.each([
  ["a.txt", `{\r\n\t"slip" "1"\r\n}`, `{\r\n\t// dotakv-ignore a-rule\r\n\t"slip" "1"\r\n}`],
  ["a.lua", `-- dotakv-ignore other\nslip()`, `-- dotakv-ignore a-rule other\nslip()`],
  ["a.css", `slip: 1;`, `/* dotakv-ignore a-rule */\nslip: 1;`],
  ["a.xml", `<root>\n  <slip />`, `<root>\n  <!-- dotakv-ignore a-rule -->\n  <slip />`],
  ["a.xml", `<Label\n  text="slip" />`, undefined],
  ["dotakv.json", `{ slip }`, undefined],
])("in %s, a comment goes above the line of %j, where one can", (file, text, ignored) => {
  expect(ignoring(file, text)).toBe(ignored);
});
