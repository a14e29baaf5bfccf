// Writes docs/api.md, which says of each function of the API what the desktop game does with it.
import { writeFileSync } from "node:fs";
import { type Signature, dotaApi } from "../src/addon/api";
import { statusOf } from "../src/game/api/bind";

const HEAD = `# The engine's functions on the desktop

Look a function up here to see how far a test can rely on it. \`npm run build\` writes this page.

- **Modelled**: it does the work, by [these rules](rules.md).
- **Recorded**: it changes only what players see or hear, or sets up a part of Dota that the desktop lacks, such as runes. It gives a value of the right type, a getter gives back what its setter stored, and \`game.calls\` has its calls.
- **Unsupported**: it fails by name. A test can supply it.
`;

function section(title: string, className: string, signatures: Record<string, Signature>): string {
  const names = Object.keys(signatures).filter((name) => !signatures[name].isCallback);
  const lines = ["modelled", "recorded", "unsupported"].flatMap((status) => {
    const listed = names.filter((name) => statusOf(className, name) === status);
    return listed.length === 0 ? [] : [`- **${status}**: ${listed.map((name) => `\`${name}\``).join(", ")}\n`];
  });
  return lines.length === 0 ? "" : `\n## ${title}\n\n${lines.join("")}`;
}

const { functions, classes } = dotaApi();
const sections = Object.entries(classes).map(([name, { instance, methods }]) =>
  section(instance ?? name, name, methods),
);
writeFileSync("docs/api.md", HEAD + section("Global functions", "", functions) + sections.join(""));
