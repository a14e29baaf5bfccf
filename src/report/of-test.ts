// The report of a game that a test has driven.
import { SourceMaps } from "../addon/source-maps";
import { thrownErrorsOf } from "../game/entrance";
import { describeError } from "../game/errors";
import type { OpenGame } from "../game/open-game";
import type { Scene } from "../game/recording/scene";
import { rowsOfUsed } from "./abilities";
import type { ReportFinding } from "./data";
import { htmlOf } from "./html";
import { addonName } from "./name";
import { Sources } from "./sources";

type Sighting = Pick<ReportFinding, "rule" | "message" | "file" | "line" | "traceback" | "time">;

/** Each distinct one once, with how often it came. */
function findingsOf(sightings: Sighting[], sources: Sources, replay: number | undefined): ReportFinding[] {
  const findings = new Map<string, ReportFinding>();
  for (const { rule, message, file, line, traceback, time } of sightings) {
    const identity = [rule, file, line, message].join();
    const finding = findings.get(identity) ?? {
      severity: rule === "script-error" ? "error" : "warning",
      rule,
      message,
      file,
      line,
      traceback,
      replay,
      source: sources.around(file, line),
      time: Number(time.toFixed(2)),
      count: 0,
    };
    finding.count++;
    findings.set(identity, finding);
  }
  return [...findings.values()];
}

export function reportOfTest({ game, world, coverage }: OpenGame, scene: Scene | undefined): string {
  const { addon } = world;
  const maps = new SourceMaps(addon.files);
  const sources = new Sources(addon);
  const thrown = thrownErrorsOf(world).map(({ error, time }) => describeError(maps, error, time));
  const warnings = game.warnings.map(({ kind, ...warning }) => ({ ...warning, rule: kind, traceback: "" }));
  return htmlOf({
    addon: addonName(addon),
    summary: `A test of ${Number(world.gameClock.time.toFixed(1))} s`,
    notices: [],
    findings: findingsOf([...thrown, ...game.errors, ...warnings], sources, scene && 0),
    replays: scene === undefined ? [] : [{ title: "the test", scene }],
    abilities: rowsOfUsed(addon, scene?.uses ?? []),
    coverage: coverage && sources.coverage(coverage.linesBySource(addon.files)),
  });
}
