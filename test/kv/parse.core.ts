import { asText } from "#runtime";
import { KV, kv } from "dotakv";
import { equal, fails, failureOf, scaled, test } from "../support/harness";

const valueOf = (quoted: string) => kv.parse(`r { k ${quoted}\n}`).r;

test("an empty file, or one of comments, is an empty table", () => {
  equal(kv.parse(""), {});
  equal(kv.parse('// "a" {\n'), {});
});

test("a block with no key takes the next index", () => {
  equal(KV.Parse('{ { "a" "1" } "k" "v" { "b" "2" } }'), { [1]: { a: "1" }, k: "v", [2]: { b: "2" } });
  equal(kv.parse('r { "1" "taken" { a b } }'), { r: { "1": "taken", [2]: { a: "b" } } });
});

test("duplicates follow the option", () => {
  const text = "r {\n a { x 1 y 1 }\n a { y 2 } }";
  equal(kv.parse(text), { r: { a: { y: "2" } } });
  equal(kv.parse(text, { duplicates: "first" }), { r: { a: { x: "1", y: "1" } } });
  equal(kv.parse(text, { duplicates: "merge" }), { r: { a: { x: "1", y: "2" } } });
  fails(() => kv.parse(text, { duplicates: "error" }), "duplicate-key", "3:2");
  fails(() => kv.parse(text, { duplicates: "any" as "last" }), "bad-argument");
});

test("numbers are made only where nothing is lost", () => {
  const text = 'a 1 b -2.50 c .5 d 1e3 e 007 f 76561197960287930 g "1 2" h 0x10 i inf j 3000000000 k 1e999 l -0';
  const kept = { e: "007", f: "76561197960287930", g: "1 2", h: "0x10", i: "inf", k: "1e999" };
  const expected = { a: 1, b: -2.5, c: 0.5, d: 1000, j: 3000000000, l: -1 / Infinity, ...kept };
  equal(kv.parse(text, { numbers: true }), expected);
  equal(kv.parse(text, { numbers: true, duplicates: "first" }), expected);
});

test("conditions are evaluated left to right", () => {
  const holds = (condition: string, conditions?: string[]) => kv.parse(`k v ${condition}`, { conditions }).k === "v";
  equal(
    [holds("[$WIN32]"), holds("[$X360]"), holds("[$WIN32]", []), holds("[$a]", ["$A"])],
    [true, false, false, true],
  );
  equal(
    [holds("[!$X && ($A || $B)]", ["B"]), holds("[$A || $B && $C]", ["A"]), holds("[!(0) && !!10]")],
    [true, false, true],
  );
  equal(kv.parse("a [$X] { k v } b [!$X] { k v } c [!$X] 1"), { b: { k: "v" }, c: "1" });
  for (const bad of ["[]", "[$A &&]", "[($A]", "[$A)]", "[$A & $B]", "[A]", "[$A"]) {
    fails(() => kv.parse(`k v ${bad}`), "bad-condition", "1:5");
  }
  fails(() => kv.parse("r { [$A] k v }"), "bad-condition", "1:5");
});

test("backslashes are read as their author meant", () => {
  for (const path of [
    "scripts\\npc",
    "a\\new.txt",
    "C:\\temp\\new folder",
    "\\\\host\\share",
    "abcd\\7efg",
    "my art\\tree 2.vmdl",
  ]) {
    equal(valueOf(`"${path}"`), { k: path });
  }
  equal(valueOf('"one\\ntwo\\tthree"'), { k: "one\ntwo\tthree" });
  equal(valueOf('"A slip\\m here.\\nMore."'), { k: "A slip\\m here.\nMore." });
  equal(valueOf('"back\\\\slash\\\\"'), { k: "back\\slash\\" });
  equal(valueOf('"Press \\"{s:key}\\" now\\""'), { k: 'Press "{s:key}" now"' });
  equal(valueOf("edge\\ncase"), { k: "edge\\ncase" });
  equal(valueOf('"..\\out\\" // where'), { k: "..\\out\\" });
  equal(kv.parse('r { "a" "x\\" "b" "..\\y\\" }'), { r: { a: "x\\", b: "..\\y\\" } });
});

test("parse passes over directives", () => {
  equal(kv.parse('#base "a.txt"\n"#INCLUDE" b\\c.txt\nr { "#base" "data" }'), { r: { "#base": "data" } });
});

test("a failure has a file, a place in characters and a code", () => {
  const failure = failureOf(() => kv.parse('"é😀" { "k" }', { file: "a.txt" }));
  equal(asText(failure), 'a.txt:1:8: the key "k" has no value');
  equal([failure.message, failure.line, failure.column, failure.code], [asText(failure), 1, 8, "missing-value"]);
  fails(() => kv.parse(5 as unknown as string), "bad-argument");
});

test("KV3 is refused by name", () => {
  const failure = failureOf(() => kv.parse("<!-- kv3 encoding:text:version{1} format:generic:version{2} -->\n{}"));
  equal([failure.code, failure.message.includes("KV3")], ["wrong-format", true]);
});

test("depth is limited, and no depth overflows the stack", () => {
  const nested = (depth: number) => "a{".repeat(depth) + "}".repeat(depth);
  equal(typeof kv.parse(nested(1000)).a, "object");
  fails(() => kv.parse(nested(1001)), "too-deep", "1:2002");
  fails(() => kv.parse(nested(3), { maxDepth: 2 }), "too-deep");
  equal(typeof kv.parse(nested(scaled(100000)), { maxDepth: 100000, duplicates: "merge" }).a, "object");
  equal(kv.parse(`k v [${"(".repeat(scaled(100000))}1${")".repeat(scaled(100000))}]`), { k: "v" });
});

test("huge strings, runs of escapes and many siblings are read", () => {
  const count = scaled(300000);
  equal(valueOf(`"${'\\"\\\\'.repeat(count)}"`), { k: '"\\'.repeat(count) });
  equal(kv.parse(`r { ${'"k" "v" // c\r'.repeat(count)} }`), { r: { k: "v" } });
  fails(() => kv.parse(`r {\n${'"k" "v"\n'.repeat(count)}"lost"\n}`), "missing-value", count + 2);
});
