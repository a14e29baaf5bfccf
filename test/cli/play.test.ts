import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { dotakv } from "../support/command";
import { folderWith } from "../support/folders";
import { MAIN, aimedAt, withAbilities } from "../support/play";

const failing = (name: string): [string, string] => [
  aimedAt("ENEMY"),
  `function ${name}:OnSpellStart()\n  self:Missing()\nend`,
];

test("a finding's command repeats it, lines are counted, and a baseline lets only new findings fail", () => {
  const cwd = folderWith(withAbilities({ zap: failing("zap") }));
  const play = (...flags: string[]) => dotakv(["play", ".", "--cast", "--situation", "plain", ...flags], { cwd });
  const first = play("--format", "json", "--coverage");
  expect([first.status, JSON.parse(first.stdout)]).toMatchObject([
    1,
    {
      started: true,
      abilities: { zap: "failed" },
      findings: [{ line: 3, repeat: "dotakv play . --cast zap --situation plain" }],
    },
  ]);
  expect(readFileSync(join(cwd, "lcov.info"), "utf8")).toMatch(/zap\.lua\n(DA:\d+,[1-9]\d*\n)+LF/);
  expect(play("--update-baseline").stdout).toBe("recorded 1 finding in dotakv-play-baseline.json\n");
  expect(play()).toMatchObject({ status: 0, stdout: expect.stringContaining("1 more in the baseline") });
});

test("--since tries what has changed, and --strict fails on a warning", () => {
  const filters =
    "function Activate() for turn = 1, 2 do GameRules:GetGameModeEntity():SetDamageFilter(function() return turn end, {}) end end";
  const cwd = folderWith({ ...withAbilities({ old: failing("old"), edited: failing("edited") }), [MAIN]: filters });
  const git = (...words: string[]) =>
    execFileSync("git", ["-c", "user.name=a", "-c", "user.email=a@example.test", ...words], { cwd, stdio: "ignore" });
  git("init");
  git("add", ".");
  git("commit", "-m", "first");
  writeFileSync(join(cwd, "game/scripts/vscripts/edited.lua"), "edited = class({})");
  const { status, stdout } = dotakv(
    ["play", ".", "--since", "HEAD", "--strict", "--situation", "plain", "--format", "json"],
    { cwd },
  );
  const { abilities, findings } = JSON.parse(stdout);
  expect([status, abilities, findings.map(({ severity }: { severity: string }) => severity)]).toEqual([
    1,
    { edited: "ok" },
    ["warning"],
  ]);
});
