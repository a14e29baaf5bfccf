import { readFileSync } from "node:fs";
import { join } from "node:path";
import { load, serialize } from "dotakv";
import { expect, test } from "vitest";
import { dotakv } from "../support/command";
import { folderWith } from "../support/folders";

const STATE = { code: "007", gold: 5, winRate: 0.5, items: ["a"] };

test("set keeps a save's types, and spells what it adds", () => {
  const cwd = folderWith({ "a.kv": serialize(STATE) });
  const long = "x".repeat(2000);
  const edits = {
    code: "008",
    "dotakv/value/gold": "6",
    winrate: "0.1",
    steamId: "76561198000000001",
    "items/2": 'a"b',
    long,
  };
  for (const edit of Object.entries(edits)) expect(dotakv(["set", "a.kv", ...edit], { cwd }).status).toBe(0);
  const expected = { code: "008", gold: 6, winRate: 0.1, steamId: "76561198000000001", items: ["a", 'a"b'], long };
  expect(load(join(cwd, "a.kv"))).toEqual(expected);
});

test("set refuses what would change a value or spoil the save", () => {
  const cwd = folderWith({ "a.kv": serialize(STATE) });
  for (const edit of [
    ["gold", "76561198000000001"],
    ["dotakv/other", "1"],
  ]) {
    expect(dotakv(["set", "a.kv", ...edit], { cwd }).status).toBe(1);
  }
  expect(readFileSync(join(cwd, "a.kv"), "utf8")).toBe(serialize(STATE));
});

test("check loads a save", () => {
  const text = serialize(STATE);
  const cwd = folderWith({ "a.kv": text.replace("gold", "Gold"), "b.kv": text.replace("'007", "008"), "c.kv": text });
  expect(JSON.parse(dotakv(["check", ".", "--format", "json"], { cwd }).stdout)).toMatchObject([
    { file: "a.kv", rule: "damaged-save", line: 7 },
    { file: "b.kv", rule: "save-value", line: 6 },
  ]);
});
