// How well `dotakv check` places a single mistake, and how long it takes over the corpus.
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { dotakv } from "../test/support/command";
import { CORPUS, addonKvFiles } from "../test/support/corpus-files";
import { scoreSeededMistakes } from "../test/support/seeded-mistakes";

const folder = ".cache/mistakes";
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
const scores = scoreSeededMistakes(addonKvFiles(), 500, folder, Number(process.argv.at(2) ?? 2026));
console.table(scores, ["kind", "total", "near", "alone"]);
for (const { kind, misses } of scores) if (misses.length > 0) console.log(`${kind}: ${misses.slice(0, 6).join("; ")}`);

const times = Array.from({ length: 7 }, () => {
  const start = performance.now();
  dotakv(["check", join(CORPUS, "addons")]);
  return performance.now() - start;
});
console.log(`check over the addons: ${times.sort((a, b) => a - b)[3].toFixed(0)} ms (median of 7, with Node's start)`);
