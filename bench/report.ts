// What recording costs, and how large and slow a report is. DOTAKV_BENCH_ADDON names a real addon to play.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { openBrowser } from "../test/support/browser";
import { median, printTable } from "./figures";
import { fight, secondsFor, writeAddon } from "./game";

const FILE = ".cache/bench-report.html";
const ROUNDS = 3;

/** How many times as long the work takes with recording as without. */
function costOf(work: (records: boolean) => unknown): string {
  const ratios = Array.from({ length: ROUNDS }, () => secondsFor(() => work(true)) / secondsFor(() => work(false)));
  return `×${median(ratios).toFixed(2)}`;
}

async function sizeAndOpening(): Promise<string[]> {
  const browser = await openBrowser();
  const page = await browser.newPage();
  const start = performance.now();
  await page.goto(pathToFileURL(FILE).href);
  await page.locator(".field").waitFor();
  const seconds = (performance.now() - start) / 1000;
  await browser.close();
  return [`${(statSync(FILE).size / 1e6).toFixed(1)} MB`, `${seconds.toFixed(1)} s`];
}

export async function benchReport(): Promise<void> {
  writeAddon();
  fight(20);
  const cost = costOf((record) => fight(200, { record }));
  fight(200, {}, 600).report(FILE);
  const rows = [["200 units that fight for ten minutes", cost, ...(await sizeAndOpening())]];
  const addon = process.env.DOTAKV_BENCH_ADDON;
  if (addon !== undefined) {
    const play = (records: boolean) =>
      spawnSync(process.execPath, ["dist/cli.js", "play", addon, ...(records ? ["--report", FILE] : [])]);
    rows.push([`play ${addon}`, costOf(play), ...(await sizeAndOpening())]);
  }
  printTable("The report", ["game", "time with recording (target ×1.2)", "size (10 MB)", "opens in (2 s)"], rows);
}
