import { type Failure, easyjevko, json, kv, queryjevko, schema as s, slot, stores } from "dotakv";
import { check, equal, fails, failureOf, scaled, test } from "../support/harness";
import { randomNumber, randomText, seeded } from "../support/random";

const Wave = s.object({
  Unit: s.string(),
  Count: s.integer({ min: 1 }),
  Boss: s.optional(s.boolean(), false),
  Gold: s.levels(s.number()),
  At: s.vector(),
  Mode: s.oneOf(["ground", "air"]),
});
const Waves = s.object({ Waves: s.list(Wave) });
const wave = (unit: string, count = "2") => `{ unit "${unit}" COUNT ${count} Gold "8 7.5" At "1 2 3" Mode air }`;
const typed = (Unit: string) => ({
  Unit,
  Count: 2,
  Boss: false,
  Gold: [8, 7.5],
  At: { x: 1, y: 2, z: 3 },
  Mode: "air",
});

test("a schema gives each string its type, whatever the case of the keys", () => {
  equal(kv.parse(`waves { 1 ${wave("007")} }`, { schema: Waves }), { Waves: [typed("007")] });
});

test("a list takes numbered keys in numeric order, or a repeated key", () => {
  const read = (text: string) => kv.parse(text, { schema: s.object({ L: s.list(s.string()) }) }).L;
  for (const text of ["L { 10 c 02 b 1 a }", "L a L b L c", "L { item a item b item c }", "L a L b [$WIN32] L c"])
    equal(read(text), ["a", "b", "c"], text);
  equal([read("L a"), read("L { }").length], [["a"], 0]);
  equal(kv.parse(`Waves ${wave("a")} Waves ${wave("b")}`, { schema: Waves }).Waves, [typed("a"), typed("b")]);
  fails(() => read("L { 1 a\nx b }"), "invalid", "2:1");
});

test("a wrong value has its place, path, expectation and find, and the other problems are listed", () => {
  const failure = failureOf(() =>
    kv.parse(`Waves {\n1 ${wave("a", "0")}\n2 { Unit b }\n}`, { schema: Waves, file: "w.txt" }),
  );
  equal([failure.code, failure.file, failure.line, failure.column], ["invalid", "w.txt", 2, 20]);
  equal([failure.path, failure.expected, failure.found], ["Waves[1].Count", "a whole number of at least 1", '"0"']);
  equal(
    failure.problems?.map(({ line }) => line),
    [2, 3, 3, 3, 3],
  );
  fails(() => kv.parse("L 1\nL x\nL 3", { schema: s.object({ L: s.list(s.number()) }) }), "invalid", "2:3");
});

test("a problem in a #base is placed in that file", () => {
  const files: Record<string, string> = { "a.txt": '#base "b.txt"\nR { x 1 }', "b.txt": "Other {\n\ny no }" };
  const failure = failureOf(() =>
    kv.load("a.txt", { readFile: (path) => files[path], schema: s.object({ R: s.map(s.number()) }) }),
  );
  equal([failure.file, failure.line, failure.path], ["b.txt", 3, "R.y"]);
});

test("a strict object offers the nearest key", () => {
  const { message } = failureOf(() =>
    kv.parse("Helth 1", { schema: s.object({ Health: s.optional(s.number()) }, { strict: true }) }),
  );
  check(message.includes('did you mean "Health"'), message);
});

test("flags, a shape that holds itself, and a check of one's own", () => {
  interface Tree {
    Next?: Tree;
  }
  const Tree: ReturnType<typeof s.lazy<Tree>> = s.lazy(() => s.object({ Next: s.optional(Tree) }));
  const Even = s.check(s.integer(), (value) => value % 2 === 0 || "an even number");
  const schema = s.object({ F: s.flags(["A", "B"]), T: Tree, N: Even });
  equal(kv.parse('F "B|A" T { Next { } } N 2', { schema }), { F: ["B", "A"], T: { Next: {} }, N: 2 });
  equal(
    failureOf(() => kv.parse('F "A | C" T { } N 3', { schema })).problems?.map(({ path }) => path),
    ["F[2]", "N"],
  );
  const loop: Tree = {};
  loop.Next = loop;
  fails(() => kv.stringify(loop, { schema: Tree }), "invalid");
});

test("what is written with a schema reads the same", () => {
  const random = seeded(15);
  const schema = s.object({
    R: s.list(
      s.object({ Text: s.string(), Levels: s.levels(s.number()), On: s.boolean(), Lists: s.list(s.list(s.string())) }),
    ),
  });
  for (let round = 0; round < scaled(200); round++) {
    const item = () => ({
      Text: randomText(random),
      Levels: [randomNumber(random), 1],
      On: random.below(2) === 0,
      Lists: [[randomText(random)], ["a", "b"]],
    });
    const data = { R: [item(), item()] };
    equal(kv.parse(kv.stringify(data, { schema }), { schema }), data);
  }
  fails(() => kv.stringify({ R: [{}] } as never, { schema }), "invalid", "R[1].Levels");
});

test("JSON keeps its own types, and Jevko has only text", () => {
  const schema = s.object({ n: s.list(s.integer()) });
  equal(json.parse('{"n": [1, 2]}', { schema }), { n: [1, 2] });
  fails(() => json.parse('{"a": {"n": "]"},\n"n": [1, "2"]}', { schema }), "invalid", "2:10");
  equal(
    [easyjevko.from_string("N [[1][2]]", { schema }), queryjevko.parse("n((1)(2))", { schema })],
    [{ n: [1, 2] }, { n: [1, 2] }],
  );
  fails(() => easyjevko.from_string("n [\n[1]\n[x]]", { schema }), "invalid", 3);
  fails(() => queryjevko.parse("n((1)(x))", { schema }), "invalid", "1:7");
});

test("a slot checks both ways, fills in what is new, and keeps what it does not know", () => {
  const store = stores.memory();
  const results: unknown[] = [];
  const note = (error: Failure | undefined, value: unknown) => {
    results.push(error?.path ?? value);
  };
  slot({ name: "p", version: 1, store, defaults: {} }).save("k", { gold: 5, other: true }, () => undefined);
  const saves = slot({
    name: "p",
    version: 1,
    store,
    schema: s.object({ gold: s.integer({ min: 0 }), level: s.optional(s.integer(), 1) }),
    defaults: { gold: 0, level: 1 },
  });
  saves.load("k", note);
  saves.save("k", { gold: -1, level: 1 }, note);
  equal(results, [{ gold: 5, level: 1, other: true }, "gold"]);
});
