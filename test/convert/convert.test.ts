import { existsSync } from "node:fs";
import { join } from "node:path";
import { serialize } from "dotakv";
import { expect, test } from "vitest";
import { convert, dotakv } from "../support/command";
import { printedBy } from "../support/evaluate";
import { folderWith } from "../support/folders";

const compact = (json: string) => json.replace(/\n\s*/g, "").replaceAll('": ', '":');

const UNITS =
  '"Units" { "zed" { "9" "=SUM(A1)" "1" "007" "Loot" { "a/b" "é;\\"x\\"" } "e" "" } "__proto__" { "9" "-5" } "Version" "1" }';
const UNITS_JSON =
  '{"Units":{"zed":{"9":"=SUM(A1)","1":"007","Loot":{"a/b":"é;\\"x\\""},"e":""},"__proto__":{"9":"-5"},"Version":"1"}}';

test.for(["kv", "kv3", "json", "easyjevko", "queryjevko", "yaml", "msgpack", "cbor", "csv", "xlsx"])(
  "KV survives %s, in order",
  (format) => {
    const cwd = folderWith({ "a.txt": UNITS });
    expect(dotakv(["convert", "a.txt", "--to", format, "-o", `b.${format}`, "--strict"], { cwd }).stderr).toBe("");
    expect(compact(dotakv(["convert", `b.${format}`, "--to", "json"], { cwd }).stdout)).toBe(UNITS_JSON);
  },
);

test.for(["kv3", "json", "yaml", "msgpack", "cbor"])("typed data survives %s", (format) => {
  const json = '{"id":76561197960287930,"list":[0.1,4294967296,true,null,"no",[],{}]}';
  expect(compact(convert(convert(json, format, "--strict").bytes, "json", "--from", format).stdout)).toBe(json);
});

test.for(["kv", "kv3", "save", "easyjevko", "queryjevko", "yaml", "cbor", "csv"])(
  "%s is detected by its content",
  (format) => {
    expect(compact(convert(convert("r { a { k v } }", format).bytes, "json").stdout)).toBe('{"r":{"a":{"k":"v"}}}');
  },
);

test("jevko is the tree", () => {
  const tree = convert("a[b]c", "json", "--from", "jevko").stdout;
  expect([JSON.parse(tree).suffix, convert(tree, "jevko").stdout]).toEqual(["c", "a[b]c"]);
  expect(convert("r { a b }", "jevko")).toMatchObject({ status: 1, stderr: expect.stringContaining("easyjevko") });
});

test("lua is a module that gives the data", (context) => {
  const json = '{"a":[1.5,true],"end":"]]\\"\\n\\u00001 é"}';
  const path = join(folderWith({ "data.lua": convert(json, "lua").stdout }), "data.lua");
  expect(printedBy(context, "luajit", "print(dotakv.json.stringify(dofile((...))))", [path])).toBe(json + "\n");
});

test("what is lost is reported, and --strict then writes nothing", () => {
  const { status, stderr } = convert("r {\nk 1\nk 2 // note\nj 1 [$X360] }", "json");
  expect([status, stderr]).toEqual([0, expect.stringMatching(/comment.*:3\)\n.*condition.*\n.*duplicate key "k"/)]);
  expect(convert('{"a":[1,null]}', "kv").stderr).toMatch(/number became text \(at a\/1\)\n.*null.*\n.*list/);
  expect(convert('<!-- kv3 -->\n{ a = resource:"x" }', "json").stderr).toMatch(/header[^]*flag/);
  const cwd = folderWith({ "a.json": '{"a":1}' });
  expect(dotakv(["convert", "a.json", "--to", "kv", "-o", "b.txt", "--strict"], { cwd }).status).toBe(1);
  expect(existsSync(join(cwd, "b.txt"))).toBe(false);
});

test("a save's classes are reported, and its cycles refused", () => {
  const save = '"dotakv" { "version" "1" "value" { "@type" "Hero" "name" "Axe" } "@end" "here" }';
  expect(convert(save, "json")).toMatchObject({
    stdout: expect.stringContaining("Axe"),
    stderr: expect.stringContaining("class"),
  });
  const loop: unknown[] = [];
  loop.push(loop);
  expect(convert(serialize(loop), "json")).toMatchObject({
    status: 1,
    stderr: "error: 1: the table contains itself\n",
  });
});

test("repeated keys are kept wherever the target can hold them", () => {
  const text = convert("r { Sound { n 1 } Damage 5 Sound { n 2 } }", "kv").stdout;
  expect(text.match(/\w+/g)?.join(" ")).toBe("r Sound n 1 Damage 5 Sound n 2");
  for (const format of ["csv", "xlsx"])
    expect(convert(convert(text, format, "--strict").bytes, "kv", "--from", format).stdout).toBe(text);
});

test("YAML goes to KV as it is spelt", () => {
  expect(convert("02: 0080\npatch: 7.40", "kv", "--from", "yaml").stdout.match(/[\w.]+/g)).toEqual([
    "02",
    "0080",
    "patch",
    "7.40",
  ]);
});

test("a Lua module may hold more constants than one function can", (context) => {
  const entries = Array.from({ length: 40_000 }, (_, index) => `u${index} { name n${index} }`);
  const path = join(folderWith({ "data.lua": convert(`r { ${entries.join(" ")} }`, "lua").stdout }), "data.lua");
  expect(printedBy(context, "luajit", "print(dofile((...)).r.u39999.name)", [path])).toBe("n39999\n");
});

test.for([
  ["json", "{\n1"],
  ["yaml", "a: 1\na: 2"],
  ["easyjevko", "a[1]\n]"],
  ["csv", 'a,b\nc,"d'],
])("bad %s has a place", ([format, input]) => {
  expect(convert(input, "kv", "--from", format)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^error: <stdin>:2:\d+: /),
  });
});
