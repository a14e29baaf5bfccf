import { cpSync, chmodSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { type KvNode, kv } from "dotakv";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { dotakv } from "../support/command";
import { CORPUS, addonKvFiles, describeCorpus } from "../support/corpus";
import { folderWith } from "../support/folders";

const utf16 = (text: string) => Buffer.from("\ufeff" + text, "utf16le");

test("fmt aligns values and keeps comments and groups", () => {
  const input =
    '#base  a.txt\n"r" // root\n{ // open\n\n  a 1 // one\n"longer key" "2" [$A]\n\n\n// own line\nb // mid\n3\nc{d 4} // end\n}';
  const lines = [
    "#base a.txt",
    '"r" // root',
    "{ // open",
    "\ta\t\t\t\t1 // one",
    '\t"longer key"\t"2" [$A]',
    "",
    "\t// own line",
    "\tb\t3 // mid",
    "\tc",
    "\t{",
    "\t\td\t4",
    "\t} // end",
    "}",
    "",
  ];
  expect(dotakv(["fmt", "-"], { input }).stdout).toBe(lines.join("\n"));
  expect(dotakv(["fmt", "-", "--check"], { input: lines.join("\n") }).status).toBe(0);
});

test("fmt keeps encodings and line ends, and leaves a broken file alone", () => {
  const files = { "a.txt": utf16("r {\r\nk é }"), "b.txt": "r {\nk }", "c.txt": Buffer.from("r { k \xe9 }", "latin1") };
  const cwd = folderWith(files);
  const checked = dotakv(["fmt", "--check", "a.txt"], { cwd });
  expect([checked.status, checked.stdout, readFileSync(join(cwd, "a.txt"))]).toEqual([
    1,
    expect.stringContaining("+\tk\té"),
    files["a.txt"],
  ]);
  expect(dotakv(["fmt", "."], { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining("b.txt:2:1") });
  expect(readFileSync(join(cwd, "a.txt"))).toEqual(utf16("r\r\n{\r\n\tk\té\r\n}\r\n"));
  expect(readFileSync(join(cwd, "b.txt"), "utf8")).toBe(files["b.txt"]);
  expect(readFileSync(join(cwd, "c.txt"), "latin1")).toBe("r\n{\n\tk\t\xe9\n}\n");
});

test("get follows #base and takes * for any key", () => {
  const cwd = folderWith({
    "npc/a.txt": '#base b.txt r { axe { cost 1 } "m/x.vmdl" { size 3 } }',
    "npc/b.txt": "r { lina { cost 2 } }",
  });
  const get = (...parameters: string[]) => dotakv(["get", "npc\\a.txt", ...parameters], { cwd });
  expect(get("r/lina/Cost").stdout).toBe("2\n");
  expect(get("*/*/cost").stdout).toBe("r/axe/cost\t1\nr/lina/cost\t2\n");
  expect(JSON.parse(get("r/m\\/x.vmdl", "--json").stdout)).toEqual({ "r/m\\/x.vmdl": { size: "3" } });
  expect(get("r/none").status).toBe(1);
});

test("set changes one value of a UTF-16 file", () => {
  const text = '"lang"\r\n{\r\n\t"name"   "old" // note\r\n}';
  const cwd = folderWith({ "a.txt": utf16(text) });
  expect(dotakv(["set", "a.txt", "lang/name", "новое"], { cwd }).status).toBe(0);
  expect(dotakv(["set", "a.txt", "lnag/name", "x"], { cwd }).status).toBe(1);
  expect(readFileSync(join(cwd, "a.txt"))).toEqual(utf16(text.replace("old", "новое")));
  expect(dotakv(["set", "-", "r/k", "-5"], { input: "r { k 1 }" }).stdout).toBe("r { k -5 }");
});

describeCorpus("the addons", () => {
  test("are documents byte for byte", () => {
    for (const file of addonKvFiles()) {
      expect(readFileSync(file).equals(kv.parseDocument(readFileSync(file)).toBytes() as Uint8Array), file).toBe(true);
    }
  });

  test("keep their data and comments through fmt, and a second run changes nothing", () => {
    const cwd = folderWith();
    cpSync(join(CORPUS, "addons"), cwd, { recursive: true });
    for (const entry of [".", ...globSync("**", { cwd, onlyFiles: false })]) chmodSync(join(cwd, entry), 0o755);
    expect(dotakv(["fmt", "."], { cwd }).status).toBe(0);
    expect(dotakv(["fmt", ".", "--check"], { cwd })).toMatchObject({ status: 0, stdout: "" });
    const outline = (nodes: KvNode[]): string =>
      nodes.map((node) => `${node.key} ${node.value?.trimEnd()} {${outline(node.children ?? [])}}`).join();
    const outlineOf = (file: string) => outline(kv.parseDocument(readFileSync(file)).nodes());
    for (const file of addonKvFiles()) {
      expect(outlineOf(join(cwd, relative(join(CORPUS, "addons"), file))) === outlineOf(file), file).toBe(true);
    }
  });
});
