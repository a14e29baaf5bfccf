import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { dotakv } from "../support/command";
import { folderWith } from "../support/folders";
import { MAIN, aimedAt, withAbilities } from "../support/play";

const PATIENCE = { timeout: 60_000, interval: 50 };

function started(
  cwd: string,
  ...flags: string[]
): { child: ChildProcessWithoutNullStreams; said: { stdout: string; stderr: string } } {
  const child = spawn(process.execPath, [resolve("dist/cli.js"), "play", ".", ...flags], { cwd });
  const said = { stdout: "", stderr: "" };
  child.stdout.on("data", (text) => (said.stdout += text));
  child.stderr.on("data", (text) => (said.stderr += text));
  onTestFinished(() => {
    child.kill();
  });
  return { child, said };
}

const unlucky = (name: string): [string, [string, string]] => [
  name,
  [
    aimedAt("ENEMY"),
    `function ${name}:OnSpellStart() _G.casts = (casts or 0) + 1 assert(casts > 1, casts .. " " .. RandomInt(1, 1e6)) end`,
  ],
];

test("one seed gives one result, whatever the number of workers", () => {
  const cwd = folderWith(
    withAbilities(Object.fromEntries(Array.from({ length: 13 }, (_, index) => unlucky(`spell_${index}`)))),
  );
  const [alone, shared] = ["1", "3"].map(
    (workers) => dotakv(["play", ".", "--cast", "--format", "json", "--workers", workers], { cwd }).stdout,
  );
  expect(JSON.parse(alone).findings).not.toEqual([]);
  expect(shared).toBe(alone);
});

test.skipIf(process.platform === "win32")(
  "without a terminal it shows progress, and on Ctrl-C what it has found",
  async () => {
    const cwd = folderWith({
      [MAIN]:
        'function Activate() GameRules:GetGameModeEntity():SetThink(function() error("early") end, "early", 1) end',
    });
    const { child, said } = started(cwd, "--minutes", "600");
    await vi.waitFor(() => expect(said.stderr).toMatch(/played \d+:\d\d of 600:00/), PATIENCE);
    child.kill("SIGINT");
    const [status] = await once(child, "close");
    expect([status, said.stdout]).toEqual([130, expect.stringMatching(/error: early[^]*interrupted; so far played/)]);
  },
);

test("--watch tries what was saved, and starts the addon anew if that is needed", async () => {
  const cwd = folderWith(withAbilities({ zap: [aimedAt("ENEMY"), ""], other: [aimedAt("ENEMY"), ""] }));
  const { said } = started(cwd, "--watch");
  await vi.waitFor(() => expect(said.stderr).toContain("watching"), PATIENCE);
  writeFileSync(join(cwd, "game/scripts/vscripts/zap.lua"), "zap = class({}) function zap:OnSpellStart() Helper() end");
  await vi.waitFor(() => expect(said.stdout).toMatch(/Helper[^]*1 tried: 0 ok, 1 failed/), PATIENCE);
  writeFileSync(join(cwd, MAIN), "function Activate() end\nfunction _G.Helper() end");
  await vi.waitFor(() => expect(said.stdout).toContain("1 tried: 1 ok"), PATIENCE);
});
