import { bytes } from "#runtime";
import { json, kv3 } from "dotakv";
import { equal, fails, failureOf, scaled, test } from "../support/harness";
import { type Random, randomNumber, randomTable, randomText, seeded } from "../support/random";

const HEADER = "<!-- kv3 encoding:text:version{1} format:vpcf26:version{2} -->\n";
const read = (body: string) => kv3.parse<Record<string, unknown>>(HEADER + body);

test("every kind of value is read", () => {
  const body = `{ // note\r\n a = [1, +2.5, true, null, -inf,] /* note */ "b c" = 'it\\'s\\n\\x' d.e = word
    long = """\r\none\r\n\\two\r\n""" bytes = #[ 0A ff ] big = 18446744073709551615 file = resource:"a.vmdl" }`;
  equal(read(body), {
    a: [1, 2.5, true, json.null, -Infinity],
    "b c": "it's\n\\x",
    "d.e": "word",
    long: "one\n\\two",
    bytes: kv3.blob("0aff"),
    big: kv3.int64("18446744073709551615"),
    file: kv3.flagged("resource", "a.vmdl"),
  });
});

test("the header, order, flags, blobs, big integers and 1.0 are kept", () => {
  const lines = [
    "{",
    "\tz = 1.0",
    '\t"1" = [ 1, 1.0, -0.0 ]',
    "\tb = #[ 0A FF ]",
    "\tc = -9223372036854775808",
    "\td = a|b:2.0",
    "\te = [ ]",
    "\tf =",
    "\t{",
    "\t}",
    "}",
    "",
  ];
  const data = read(lines.join("\n"));
  equal([data.z, kv3.stringify(data)], [1, HEADER + lines.join("\n")]);
  for (const root of ["1.0", "1", "null", "false", '"a"']) equal(kv3.stringify(read(root)), HEADER + root + "\n");
});

test("new data gets the generic header and sorted keys", () => {
  const text = kv3.stringify({ b: kv3.float(2), a: ["x"] });
  equal(text.includes("format:generic:version{7412167c-"), true);
  equal(text.slice(text.indexOf("\n")), '\n{\n\ta =\n\t[\n\t\t"x",\n\t]\n\tb = 2.0\n}\n');
});

test("mistakes have a place", () => {
  fails(() => read("{\n a =\n b = 1 }"), "missing-value", "3:2");
  fails(() => read('{\n a = "x\n b = "y" }'), "missing-quote", "3:6");
  fails(() => read("{ a = [1 2] }"), "syntax", "2:10");
  fails(() => read("{ a = { }"), "missing-brace", 2);
  fails(() => read("{ } }"), "syntax", "2:5");
  fails(() => read("#[ 0G ]"), "syntax", "2:4");
  fails(() => read("/* { }"), "syntax", "2:1");
  fails(() => read("18446744073709551616"), "bad-number", "2:1");
  fails(() => read("[".repeat(1001)), "too-deep", "2:1001");
  fails(() => kv3.parse('"a" { }'), "wrong-format", "1:1");
  fails(() => kv3.stringify({ a: [() => 1] }), "unsupported-value", "a[1]");
  for (const make of [() => kv3.blob("a"), () => kv3.int64("1.5"), () => kv3.flagged("a b", 1)])
    fails(make, "bad-argument");
});

test("binary KV3 is refused by name", () => {
  for (const magic of [
    [86, 75, 86, 3],
    [4, 51, 86, 75],
  ]) {
    equal(failureOf(() => kv3.parse(bytes([...magic, 0xff, 0]))).message.includes("binary KV3"), true);
  }
});

test("random data, and data at the depth limit, come back", () => {
  const random = seeded(6);
  const scalar = (from: Random) =>
    from.pick([randomText(from), randomNumber(from), kv3.flagged("resource", randomText(from)), true]);
  for (let round = 0; round < scaled(2000); round++) {
    const data = randomTable(random, scalar, true);
    equal(kv3.parse(kv3.stringify(data)), data);
  }
  const deep = kv3.stringify(read("a:[".repeat(1000) + "]".repeat(1000)));
  equal(kv3.stringify(kv3.parse(deep)), deep);
});

test("a file with no header is read, and its flagged values go to JSON", () => {
  const data = kv3.parse('{ Bear.Roar = { file = resource:"a.vsnd" } }');
  equal(json.stringify(data), '{"Bear.Roar":{"file":{"flags":["resource"],"kv3":"flagged","value":"a.vsnd"}}}');
});
