// Keeps a report within its size, and says what that has cost.
import { thin } from "../game/recording/thinning";
import type { FileCoverage, Report, ReportReplay } from "./data";
import { bytesOf } from "./embedding";

/** The page's own script and style take the rest of ten million. */
const MOST_BYTES = 9_800_000;
const MOST_BYTES_OF_A_LIST = 1_500_000;
const MOST_BYTES_OF_SOURCE = 2_000_000;
/** This much around each finding is spared at first. It halves with each thinning. */
const PRECIOUS_SECONDS = 16;
const MOST_THINNINGS = 16;
/** A scene is not thinned below this: fewer are kept instead. */
const SMALL_SCENE_BYTES = 50_000;

function firstThatFit<Item>(items: Item[], noun: string, notices: string[]): Item[] {
  let room = MOST_BYTES_OF_A_LIST;
  for (const [index, item] of items.entries()) {
    room -= bytesOf(item);
    if (room >= 0) continue;
    notices.push(`The page has room for ${index} of ${items.length} ${noun}.`);
    return items.slice(0, index);
  }
  return items;
}

/** A file that ran in part is the most worth reading. */
function fittedCoverage(files: FileCoverage[], notices: string[]): FileCoverage[] {
  const sources = new Map(files.map(({ file, source }) => [file, source]));
  const bare = files.map((file): FileCoverage => ({ ...file, source: undefined }));
  const kept = firstThatFit(bare, "files", notices);
  let room = MOST_BYTES_OF_SOURCE;
  for (const file of kept.toSorted((a, b) => b.run / b.lines - a.run / a.lines)) {
    const source = sources.get(file.file) ?? [];
    room -= bytesOf(source);
    if (room >= 0) file.source = source;
  }
  return kept;
}

function thinToFit(replay: ReportReplay, moments: number[], room: number): number {
  let bytes = bytesOf(replay);
  for (let round = 0; bytes > room && round < MOST_THINNINGS; round++) {
    const reach = round < MOST_THINNINGS / 2 ? PRECIOUS_SECONDS / 2 ** round : -1;
    thin(replay.scene, (time) => moments.some((moment) => Math.abs(time - moment) <= reach));
    bytes = bytesOf(replay);
  }
  return bytes;
}

/** Gives the places of the replays that stay. Those that show a finding have the first claim. */
function fitReplays({ replays, findings }: Report, room: number): number[] {
  const moments = replays.map((_, index) => [
    ...new Set(findings.filter(({ replay }) => replay === index).map(({ time }) => time)),
  ]);
  const sizes = replays.map(bytesOf);
  // From the smallest up, so that each leaves what it does not need to the larger ones.
  const bySize = [...replays.keys()].sort((a, b) => sizes[a] - sizes[b]);
  let left = room;
  for (const [done, index] of bySize.entries()) {
    const share = left / (replays.length - done);
    if (sizes[index] > share)
      sizes[index] = thinToFit(replays[index], moments[index], Math.max(share, SMALL_SCENE_BYTES));
    left -= sizes[index];
  }
  const byClaim = [...replays.keys()].sort((a, b) => Math.sign(moments[b].length) - Math.sign(moments[a].length));
  const kept: number[] = [];
  left = room;
  for (const index of byClaim) {
    if (sizes[index] > left) continue;
    left -= sizes[index];
    kept.push(index);
  }
  return kept.sort((a, b) => a - b);
}

/** Thins the report's scenes themselves. */
export function fitted(report: Report): Report {
  const notices = [...report.notices];
  const findings = firstThatFit(report.findings, "findings", notices);
  const abilities = firstThatFit(report.abilities, "abilities", notices);
  const coverage = report.coverage && fittedCoverage(report.coverage, notices);
  const rest = { ...report, notices, findings, abilities, coverage };
  const kept = fitReplays(rest, MOST_BYTES - bytesOf({ ...rest, replays: [] }));
  if (kept.length < report.replays.length) {
    notices.push(
      `The page has room for ${kept.length} of ${report.replays.length} replays. Name an ability after --cast to see its own.`,
    );
  }
  const places = new Map<number | undefined, number>(kept.map((before, now) => [before, now]));
  return {
    ...rest,
    findings: findings.map((finding) => ({ ...finding, replay: places.get(finding.replay) })),
    abilities: abilities.map((ability) => ({ ...ability, replay: places.get(ability.replay) })),
    replays: kept.map((index) => report.replays[index]),
  };
}
