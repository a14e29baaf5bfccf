import { KV, kv } from "dotakv";
import { equal, fails, scaled, test } from "../support/harness";
import { randomTable, randomText, seeded } from "../support/random";

const compact = (table: object) => kv.stringify(table, { pretty: false });

test("the layout is Valve's", () => {
  equal(kv.stringify({ r: { b: { c: "1" }, a: "x" } }), '"r"\n{\n\t"a"\t\t"x"\n\t"b"\n\t{\n\t\t"c"\t\t"1"\n\t}\n}\n');
  equal(compact({ r: { a: "x", b: {} } }), '"r" { "a" "x" "b" { } }');
  equal(KV.Dump({ a: "x" }), '{\n\t"a"\t\t"x"\n}\n');
});

test("keys sort by number, then by code point", () => {
  const table = { b: "", "10": "", "2": "", B: "", "😀": "", "\uffff": "", "02": "", "-1.5": "", "\t": "" };
  equal(compact(table).split(' ""').join(""), '"-1.5" "02" "2" "10" "\t" "B" "b" "\uffff" "😀"');
});

test("numbers, booleans and lists are written as a modder expects", () => {
  equal(
    compact({ a: 10 / 5, b: 0.1, c: true, d: false, e: ["x", "y"], f: 2 ** 53 }),
    '"a" "2" "b" "0.1" "c" "1" "d" "0" "e" { "1" "x" "2" "y" } "f" "9007199254740992"',
  );
});

test("a path stays as the game reads it", () => {
  equal(compact({ a: "models\\new\\tree.vmdl", b: 'say "hi"' }), '"a" "models\\new\\tree.vmdl" "b" "say \\"hi\\""');
  equal(kv.stringify({ a: "x\\y" }, { pretty: false, escapes: true }), '"a" "x\\\\y"');
  fails(() => kv.stringify({ a: '"' }, { escapes: false }), "unsupported-value", "a");
});

test("what KV cannot hold is refused with its path", () => {
  fails(() => kv.stringify({ r: { list: ["a", () => 1] } }), "unsupported-value", "r.list[2]");
  fails(() => kv.stringify({ r: Infinity }), "unsupported-value", "r");
  fails(() => kv.stringify("text" as unknown as object), "unsupported-value");
  const loop: Record<string, unknown> = {};
  loop.inner = { back: loop };
  fails(() => kv.stringify(loop), "cycle", "inner.back");
});

test("what is written at the depth limit can be read", () => {
  let table: object = {};
  for (let depth = 0; depth < 1000; depth++) table = { a: table };
  equal(compact(kv.parse(compact(table))), compact(table));
  fails(() => compact({ a: table }), "too-deep");
});

test("any strings come back", () => {
  const random = seeded(1);
  equal(kv.parse(kv.stringify({ "#base": "a.txt" })), { "#base": "a.txt" });
  for (let round = 0; round < scaled(6000); round++) {
    const table = randomTable(random, randomText, false);
    equal(kv.parse(kv.stringify(table)), table, kv.stringify(table));
    equal(kv.parse(compact(table)), table, compact(table));
    equal(kv.parse(kv.stringify(table, { escapes: true }), { escapes: true }), table);
    equal(KV.Parse(KV.Dump(table)), table);
  }
});
