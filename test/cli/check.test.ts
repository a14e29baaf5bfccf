import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { arrange } from "../../src/check/arrange";
import { asWholeText } from "../../src/cli/check/print";
import { BITE, UNITS, addon } from "../check/wolf-addon";
import { check } from "../support/check";
import { CLI, dotakv } from "../support/command";
import { folderWith } from "../support/folders";

test("a finding shows its place, line, caret and rule, and the output ends with a count for each rule", () => {
  const { status, stdout } = dotakv(["check", "-"], { input: '"r"\n{\n\t"é" "1" "lost"\n}' });
  expect(stdout.replace(/in .*docs.findings\.md/, "in the manual").split("\n")).toEqual([
    '<stdin>:3:10: error: the key "lost" has no value [syntax]',
    '  \t"é" "1" "lost"',
    "  \t        ^",
    "each rule is explained in the manual",
    "1 file checked: 1 error, 0 warnings",
    "  1 syntax",
    "",
  ]);
  expect(status).toBe(1);
  expect(dotakv(["check", "-", "--format", "github"], { input: '"%"' }).stdout).toBe(
    '::error file=<stdin>,line=1,col=1,title=syntax::the key "%25" has no value\n',
  );
});

test("for a terminal, a noisy rule is cut short", () => {
  const findings = arrange(check(addon({ lua: "math.max(1)\n".repeat(12) })));
  const printed = { findings, fileCount: 1, unloaded: ["old.txt"], newer: [] };
  expect(asWholeText(printed, false).match(/unused-result]/g)).toHaveLength(12);
  expect(asWholeText(printed, true).match(/unused-result]/g)).toHaveLength(10);
  expect(asWholeText(printed, true)).toMatch(/1 data file that nothing loads[^]*12 unused-result.*--show-all/);
});

test("warnings fail only with --strict, and --fix mends the files", () => {
  const cwd = folderWith(addon({ lua: 'EmitGlobalSoud("a")' }));
  expect(dotakv(["check", ".", "--strict"], { cwd }).status).toBe(1);
  expect(dotakv(["check", ".", "--strict", "--fix"], { cwd })).toMatchObject({
    status: 0,
    stderr: "made 1 change in 1 file\n",
  });
  expect(readFileSync(join(cwd, BITE), "utf8")).toContain('EmitGlobalSound("a")');
});

test("a baseline fails on a new finding, but only shows one of a rule that is newer than it is", () => {
  const baseline = { "dotakv-baseline.json": readFileSync("test/findings/fixtures/baseline-1.json", "utf8") };
  const cwd = folderWith(addon({ lua: "\n\nApplyDamge() os.exit()" }, baseline));
  const { status, stdout } = dotakv(["check", "."], { cwd });
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/\[missing-library][^]*--update-baseline[^]*0 errors, 1 warning/),
  ]);

  dotakv(["check", ".", "--update-baseline"], { cwd });
  writeFileSync(join(cwd, BITE), addon({ lua: "ApplyDamge() os.exit()\nio.read()" })[BITE]);
  const later = dotakv(["check", ".", "--format", "json"], { cwd });
  expect([later.status, JSON.parse(later.stdout)]).toMatchObject([
    1,
    [{ file: BITE, line: 3, rule: "missing-library" }],
  ]);
});

test.for([
  [[], 2],
  [["chek"], 2],
  [["check"], 2],
  [["check", ".", "--disable", "x"], 2],
  [["check", ".", "--since", "HEAD"], 2],
  [["check", "none"], 1],
  [["get", "--help"], 0],
] as [string[], number][])("%j exits with %i, and shows no stack", ([parameters, expected]) => {
  const { status, stderr } = dotakv(parameters, { cwd: folderWith() });
  expect([status, /^\s+at /m.test(stderr)]).toEqual([expected, false]);
});

test("--watch checks again at each change", async () => {
  const cwd = folderWith(addon({}));
  const child = spawn(process.execPath, [CLI, "check", ".", "--watch"], { cwd });
  onTestFinished(() => {
    child.kill();
  });
  let printed = "";
  child.stdout.on("data", (part: Buffer) => (printed += part.toString()));
  await once(child.stdout, "data");
  writeFileSync(join(cwd, UNITS), "DOTAUnits { wolf { StatusHelth 1 } }");
  await vi.waitFor(() => expect(printed).toMatch(/nothing found[^]*StatusHelth/), 30_000);
});
