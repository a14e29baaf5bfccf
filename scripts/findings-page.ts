// Writes docs/findings.md from what each rule says of itself.
import { writeFileSync } from "node:fs";
import { extname } from "node:path";
import { ABILITIES, BITE } from "../src/check/examples";
import { unindent } from "../src/check/manual";
import type { Manual, Rule } from "../src/check/rule";
import { RULE_GROUPS } from "../src/check/rules";

const LANGUAGES: Record<string, string | undefined> = {
  ".lua": "Lua",
  ".js": "javascript",
  ".css": "css",
  ".xml": "xml",
};

function codeBlock(path: string, text: string): string {
  return `\`${path}\`\n\n\`\`\`${LANGUAGES[extname(path)] ?? "text"}\n${unindent(text)}\n\`\`\``;
}

function exampleOf({ example, exampleInWords }: Manual): string[] {
  if (exampleInWords !== undefined) return [`**Example.** ${unindent(exampleInWords)}`];
  const shown = Object.entries(example).filter(([, text]) => text !== BITE);
  return shown.map(([path, text]) => codeBlock(path, String(text)));
}

function sectionOf({ name, level, isOffByDefault, manual }: Rule): string[] {
  const state = isOffByDefault ? ", off by default" : "";
  return [
    `### ${name}`,
    `_${level === "error" ? "An error" : "A warning"}${state}._ ${unindent(manual.harm)}`,
    ...exampleOf(manual),
    `**Fix.** ${unindent(manual.fix)}`,
  ];
}

const groups = Object.entries(RULE_GROUPS).filter(([, rules]) => rules.length > 0);
const contents = groups.map(
  ([group, rules]) => `| ${group} | ${rules.map(({ name }) => `[${name}](#${name})`).join(", ")} |`,
);
const parts = [
  "# Findings",
  "What each rule of [`dotakv check`](check.md) means. The build writes this page from the rules, and a test runs each on its example.",
  ["| in | rules |", "|---|---|", ...contents].join("\n"),
  "Where an example has the ability `bite`, it is this one:",
  codeBlock(ABILITIES, BITE),
  ...groups.flatMap(([group, rules]) => [`## ${group}`, ...rules.flatMap(sectionOf)]),
];
writeFileSync("docs/findings.md", `${parts.join("\n\n")}\n`);
