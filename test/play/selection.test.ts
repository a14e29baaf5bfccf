import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Addon } from "../../src/addon/addon";
import { baselineText } from "../../src/findings/baseline";
import { updatedBaseline, withoutKnown } from "../../src/play/baseline";
import type { Outcome, PlayFinding } from "../../src/play/outcome";
import { castJobs } from "../../src/play/plan";
import { fingerprintsOf, touchedBetween } from "../../src/play/selection/fingerprints";
import { folderWith } from "../support/folders";
import { withAbilities } from "../support/play";

const FILES = {
  ...withAbilities({
    helped: ["", "function helped:OnSpellStart() Helper() end"],
    slowing: [
      "",
      'function slowing:OnSpellStart() self:GetCaster():AddNewModifier(nil, self, "modifier_shared", {}) end',
    ],
    priced: ["AbilityManaCost 10", "function priced:OnSpellStart() end"],
  }),
  "game/scripts/vscripts/util.lua": "function Helper() end",
  "game/scripts/vscripts/shared.lua": "modifier_shared = class({})",
};

const addonOf = (files: Record<string, string>) => new Addon(join(folderWith(files), "game"));

test.each([
  ["vscripts/priced.lua", " end", " print(1) end", ["priced"]],
  ["vscripts/util.lua", " end", " print(1) end", ["helped"]],
  ["vscripts/shared.lua", "{}", "{ slow = 1 }", ["slowing"]],
  ["npc/npc_abilities_custom.txt", "Cost 10", "Cost 20", ["priced"]],
  ["npc/npc_abilities_custom.txt", "{\n", "{\n// a remark\n", []],
])("a change in %s from %j to %j touches %j", (file, from, to, touched) => {
  const path = `game/scripts/${file}`;
  const files: Record<string, string> = FILES;
  const changed = { ...files, [path]: files[path].replace(from, to) };
  expect([...touchedBetween(fingerprintsOf(addonOf(files)), fingerprintsOf(addonOf(changed)))]).toEqual(touched);
});

test("the shards hold each ability once, in nearly equal parts", () => {
  const addon = addonOf(FILES);
  const names = [..."abcdefghij"];
  const shards = [1, 2, 3, 4].map((number) =>
    castJobs(addon, names, undefined, { number, count: 4 }).flatMap((job) => (job.kind === "trials" ? job.names : [])),
  );
  expect([shards.flat(), shards.map(({ length }) => length)]).toEqual([names, [3, 2, 3, 2]]);
});

test("a match, --cast and a part of it keep one another's entries in a baseline, whatever numbers a message has", () => {
  const file = join(folderWith(), "known.json");
  const outcomeWith = (...messages: string[]): Outcome => ({
    loaded: true,
    started: true,
    findings: messages.map((message) => ({ file: "a.lua", rule: "script-error", message }) as PlayFinding),
  });
  const record = (message: string, kind: "match" | "cast", isPartial: boolean) =>
    writeFileSync(file, baselineText(updatedBaseline(outcomeWith(message), kind, file, isPartial)));
  record("mended", "cast", false);
  record("unit 12", "match", false);
  record("whole", "cast", false);
  record("part", "cast", true);
  expect(withoutKnown(outcomeWith("unit 34", "whole"), "match", file).findings).toMatchObject([{ message: "whole" }]);
  expect(withoutKnown(outcomeWith("mended", "whole", "part"), "cast", file).findings).toMatchObject([
    { message: "mended" },
  ]);
});

test.for([
  ["match", "addon_game_mode", "no hero for player 7"],
  ["cast", "zap", "attempt to call a nil value (method 'Kil')"],
] as const)("the frozen baseline of version 2 holds its finding of a %s", ([kind, script, message]) => {
  const folder = "test/findings/fixtures";
  const findings = [
    { file: `${folder}/game/scripts/vscripts/${script}.lua`, rule: "script-error", message } as PlayFinding,
  ];
  const outcome = withoutKnown({ loaded: true, started: true, findings }, kind, `${folder}/play-baseline-2.json`);
  expect(outcome).toMatchObject({ findings: [], known: 1 });
});
