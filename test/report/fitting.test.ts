import { expect, test } from "vitest";
import type { Entry, Pose, Scene } from "../../src/game/recording/scene";
import type { Report, ReportFinding } from "../../src/report/data";
import { bytesOf } from "../../src/report/embedding";
import { fitted } from "../../src/report/fitting";

const LIMIT = 9_800_000;

/** A unit walks and prints ten times a second. */
function sceneOf(seconds: number, printed: string): Scene {
  const times = Array.from({ length: 10 * seconds }, (_, step) => step / 10);
  const poses = times.map((time, step): Pose => [time, step, 0, 1, 1, 0]);
  const prints = times.map((time): Entry => ({ time, kind: "print", verb: "", name: printed }));
  return {
    start: 0,
    end: seconds,
    step: 0.1,
    actors: [{ name: "walker", index: 1, team: 2, kind: "unit", poses, figures: [] }],
    log: [...prints, { time: seconds, kind: "death", verb: "kills" }],
    effects: [],
    flights: [],
    searches: [],
    zones: [],
    uses: [],
    leftOut: { entries: 0, units: 0 },
  };
}

const findingAt = (replay: number, time: number): ReportFinding => ({
  severity: "error",
  rule: "script-error",
  message: "no",
  source: [],
  traceback: "",
  count: 1,
  time,
  replay,
});

function reportOf(scenes: Scene[], findings: ReportFinding[]): Report {
  return {
    addon: "a",
    summary: "",
    notices: [],
    findings,
    abilities: [],
    replays: scenes.map((scene, index) => ({ title: String(index), scene })),
  };
}

test("a report that fits is left whole", () => {
  expect(fitted(reportOf([sceneOf(60, "hello")], [])).replays[0].scene).toEqual(sceneOf(60, "hello"));
});

test("a long scene is thinned, but for rare lines and the seconds around a finding", () => {
  // Each of these characters takes six bytes in the page.
  const report = fitted(reportOf([sceneOf(600, "<".repeat(500))], [findingAt(0, 300)]));
  const [{ scene }] = report.replays;
  expect(bytesOf(report)).toBeLessThanOrEqual(LIMIT);
  expect(scene.step).toBeGreaterThan(0.1);
  expect(scene.log.length + scene.leftOut.entries).toBe(6001);
  expect(scene.log.filter(({ time }) => time >= 299 && time < 301)).toHaveLength(20);
  expect(scene.log.at(-1)?.kind).toBe("death");
  expect(scene.actors[0].poses.at(-1)?.[1]).toBe(5999);
});

test("of too many replays those with a finding stay, and the report says so", () => {
  const scenes = Array.from({ length: 300 }, () => sceneOf(8, "x".repeat(500)));
  const { replays, findings, notices } = fitted(reportOf(scenes, [findingAt(299, 1)]));
  expect(bytesOf(replays)).toBeLessThanOrEqual(LIMIT);
  expect(replays[findings[0].replay ?? 0].title).toBe("299");
  expect(notices).toEqual([expect.stringContaining(`${replays.length} of 300 replays`)]);
});
