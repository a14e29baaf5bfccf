import { bytes, character } from "#runtime";
import { deserialize, json, serialize } from "dotakv";
import { equal, fails, failureOf, scaled, test } from "../support/harness";
import { type Random, randomNumber, randomTable, randomText, seeded } from "../support/random";

test("every kind of value is read", () => {
  const text = ' {"a" : [1, -2.5e1, -0, true, false, null],\r\n"b":{}, "c":"\\u00e9\\ud83d\\ude00\\n\\/"} ';
  equal(json.parse(text), { a: [1, -25, -1 / Infinity, true, false, json.null], b: {}, c: "é😀\n/" });
  equal(json.parse("false"), false);
  equal(json.parse(bytes([0xff, 0xfe, 0x31, 0])), 1);
});

test("null, and empty lists and objects, survive JSON and saves", () => {
  const text = '{"list":[],"none":null,"object":{},"tail":[1,null]}';
  equal(json.stringify(json.parse(text)), text);
  equal(json.stringify(deserialize(serialize(json.parse(text)))), text);
  equal(json.stringify({ a: json.array() }), '{"a":[]}');
});

test("keys are sorted, numbers exact, and the indent optional", () => {
  equal(
    json.stringify({ b: 0.1 + 0.2, "10": 2 ** 53, "9": 4 / 2, a: character(1) + '"é' }),
    '{"10":9007199254740992,"9":2,"a":"\\u0001\\"é","b":0.30000000000000004}',
  );
  equal(json.stringify({ a: [1, {}] }, { indent: 2 }), '{\n  "a": [\n    1,\n    {}\n  ]\n}');
  fails(() => json.stringify(1, { indent: "x" }), "bad-argument");
});

test("mistakes have a place", () => {
  equal(
    failureOf(() => json.parse('{\n"é":1,}', { file: "a.json" })).message,
    'a.json:2:7: expected a quoted key, but found "}"',
  );
  for (const text of [
    "",
    "[1 2]",
    "01",
    "1.",
    "-",
    "1e",
    "tru",
    "[1}",
    '{"a"}',
    '{"a":}',
    "1,2",
    "]",
    "[,]",
    "{1:2}",
  ]) {
    fails(() => json.parse(text), "syntax", 1);
  }
  fails(() => json.parse('"a\\x"'), "bad-escape", "1:3");
  fails(() => json.parse('["a\n"]'), "missing-quote", "1:4");
  fails(() => json.parse(`["abcd${character(1)}"]`), "missing-quote", "1:7");
  fails(() => json.parse("[1e999]"), "bad-number", "1:2");
});

test("what JSON cannot hold is refused with its path", () => {
  fails(() => json.stringify({ a: [NaN] }), "unsupported-value", "a[1]");
  fails(() => json.stringify({ a: () => 1 }), "unsupported-value", "a");
  const loop: unknown[] = [];
  loop.push(loop);
  fails(() => json.stringify(loop), "cycle", "[1]");
});

test("depth is limited alike in both directions", () => {
  const nested = (depth: number) => "[".repeat(depth) + "]".repeat(depth);
  equal(json.stringify(json.parse(nested(1000))), nested(1000));
  fails(() => json.parse(nested(1001)), "too-deep", "1:1001");
  fails(() => json.stringify([json.parse(nested(1000))]), "too-deep");
});

test("random data and long runs of escapes come back", () => {
  const random = seeded(5);
  const scalar = (from: Random) => from.pick([randomText(from), randomNumber(from), json.null, false]);
  for (let round = 0; round < scaled(3000); round++) {
    const data = randomTable(random, scalar, true);
    equal(json.parse(json.stringify(data, { indent: round % 3 })), data);
  }
  const long = '\\"\n'.repeat(scaled(200000));
  equal(json.parse(json.stringify(long)), long);
});
