import { join } from "node:path";
import { expect, test } from "vitest";
import {
  baselineOf,
  baselineText,
  beyondBaseline,
  isOfNewerRule,
  readBaseline,
  withEntriesOfPlay,
} from "../../src/findings/baseline";
import { folderWith } from "../support/folders";

const FIXTURES = "test/findings/fixtures";
const known = {
  file: `${FIXTURES}/scripts/vscripts/bite.lua`,
  rule: "unknown-global",
  message: "ApplyDamge is neither the engine's nor the addon's; did you mean ApplyDamage?",
};

test.for([1, 2])("a baseline of version %i holds each of its findings once, and knows what is newer", (version) => {
  const baseline = readBaseline(`${FIXTURES}/baseline-${version}.json`);
  expect(beyondBaseline(baseline, [known, known])).toEqual([known]);
  expect(isOfNewerRule(baseline, known)).toBe(false);
  expect(isOfNewerRule(baseline, { ...known, rule: "unset-variable" })).toBe(true);
  expect(isOfNewerRule(baseline, { ...known, rule: "wrong-arguments", addition: "by-type" })).toBe(version === 1);
});

test("what is written is read back, and a later version is refused", () => {
  const baseline = baselineOf(FIXTURES, [known], ["unknown-global"]);
  const folder = folderWith({
    "a.json": baselineText(baseline),
    "b.json": '{ "version": 3, "rules": [], "findings": [] }',
  });
  expect(readBaseline(join(folder, "a.json"))).toEqual({ ...baseline, folder });
  expect(() => readBaseline(join(folder, "b.json"))).toThrow("not a baseline that this dotakv knows");
});

test("a new baseline of check keeps what play has recorded in the same file, and replaces a damaged one", () => {
  const fresh = baselineOf(FIXTURES, [known], []);
  const ofPlay = `${FIXTURES}/play-baseline-2.json`;
  expect(withEntriesOfPlay(fresh, ofPlay).identities).toEqual(
    [...readBaseline(ofPlay).identities, ...fresh.identities].sort(),
  );
  expect(withEntriesOfPlay(fresh, `${FIXTURES}/baseline-2.json`)).toEqual(fresh);
  const folder = folderWith({ "conflict.json": "<<<<<<< HEAD" });
  for (const name of ["conflict.json", "absent.json"])
    expect(withEntriesOfPlay(fresh, join(folder, name))).toEqual(fresh);
});
