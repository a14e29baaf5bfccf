// Writing a file leaves it what it was in all but its content.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, dotakv, findingsAt } from "../support/command";
import { folderWith } from "../support/folders";

const UNITS = "r { a 1 }";
const textIn = (cwd: string, name: string) => fs.readFileSync(join(cwd, name), "utf8");

test("fmt and set refuse what is not KV", () => {
  const files = {
    "README.md": "# Title\nsome words",
    "game.lua": 'local a = "b"\nprint "c"',
    "s.vsndevts": "{ a = { b = 1 } }",
  };
  const cwd = folderWith(files);
  for (const [name, text] of Object.entries(files)) {
    dotakv(["fmt", name], { cwd });
    expect([dotakv(["set", name, "a", "1"], { cwd }).status, textIn(cwd, name)]).toEqual([1, text]);
  }
});

test("hard links stay joined, and a read-only file is refused", () => {
  const cwd = folderWith({ "a.txt": UNITS, "locked.txt": UNITS });
  fs.linkSync(join(cwd, "a.txt"), join(cwd, "b.txt"));
  fs.chmodSync(join(cwd, "locked.txt"), 0o444);
  dotakv(["set", "a.txt", "r/a", "2"], { cwd });
  expect(dotakv(["set", "locked.txt", "r/a", "2"], { cwd }).stderr).toContain("read-only");
  expect([textIn(cwd, "b.txt"), textIn(cwd, "locked.txt"), fs.readdirSync(cwd).length]).toEqual([
    "r { a 2 }",
    UNITS,
    3,
  ]);
});

test.runIf(process.getuid?.() === 0)("a file keeps its owner", () => {
  const file = join(folderWith({ "a.txt": UNITS }), "a.txt");
  fs.chownSync(file, 1234, 1235);
  expect(dotakv(["fmt", file]).status).toBe(0);
  expect(fs.statSync(file)).toMatchObject({ uid: 1234, gid: 1235 });
});

test.skipIf(process.platform === "win32")("convert writes through a dangling link, and into a pipe", async () => {
  const cwd = folderWith({ "a.txt": UNITS });
  fs.symlinkSync("target.json", join(cwd, "link.json"));
  dotakv(["convert", "a.txt", "--to", "json", "-o", "link.json"], { cwd });
  expect(JSON.parse(textIn(cwd, "target.json"))).toEqual({ r: { a: "1" } });
  execFileSync("mkfifo", ["pipe"], { cwd });
  const child = spawn(process.execPath, [CLI, "convert", "a.txt", "--to", "json", "-o", "pipe"], { cwd });
  const [piped] = await Promise.all([fs.promises.readFile(join(cwd, "pipe"), "utf8"), once(child, "exit")]);
  expect([piped, fs.statSync(join(cwd, "pipe")).isFIFO()]).toEqual([textIn(cwd, "target.json"), true]);
});

test.for([
  ["gbk", [0xc0, 0xc7], "狼"],
  ["shift_jis", [0x83, 0x5c], "ソ"],
  ["euc-kr", [0xb0, 0xa1], "가"],
  ["windows-1251", [0xdf], "Я"],
] as const)("set writes %s back", ([encoding, bytes, text]) => {
  const fileWith = (last: Buffer) =>
    Buffer.concat([Buffer.from('r { a "'), Buffer.from(bytes), Buffer.from('" b "'), last, Buffer.from('" }')]);
  const cwd = folderWith({ "a.txt": fileWith(Buffer.from("x")) });
  dotakv(["set", "a.txt", "r/b", text, "--encoding", encoding], { cwd });
  expect(fs.readFileSync(join(cwd, "a.txt"))).toEqual(fileWith(Buffer.from(bytes)));
  expect(dotakv(["set", "a.txt", "r/b", "😀", "--encoding", encoding], { cwd }).status).toBe(1);
});

test("a glob works under Program Files (x86)", () => {
  const cwd = folderWith({ "Program Files (x86)/npc/a.txt": "r { a }" });
  expect(dotakv(["check", join(cwd, "Program Files (x86)/**/*.txt")]).stdout).toContain("1 error");
  expect(findingsAt(cwd)).toHaveLength(1);
});
