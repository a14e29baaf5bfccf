import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { Checker } from "../../src/check/checker";
import { unindent } from "../../src/check/manual";
import { RULES } from "../../src/check/rules";
import { readProject } from "../../src/findings/project";
import { folderWith } from "../support/folders";

test.for(RULES)("$name finds the mistake in its own example", ({ name, manual }) => {
  const files: Record<string, string | Uint8Array> = { "game/scripts/vscripts/addon_game_mode.lua": "" };
  for (const [path, content] of Object.entries(manual.example)) {
    files[posix.join("game", path)] = typeof content === "string" ? unindent(content) : content;
  }
  const folder = folderWith(files);
  // Nothing loads a file beside addoninfo.txt, so such an example is named.
  const named = Object.keys(manual.example).filter((path) => !path.includes("/"));
  const checker = new Checker({ dota: manual.dota ? folderWith(manual.dota) : false });
  const { findings } = checker.check({
    paths: [folder, ...named.map((path) => join(folder, "game", path))],
    project: { ...readProject(folder), enable: [name] },
  });
  expect(findings.map(({ rule }) => rule)).toContain(name);
});

test("no two rules have one name", () => {
  expect(new Set(RULES.map(({ name }) => name)).size).toBe(RULES.length);
});
