import { kv } from "dotakv";
import { equal, fails, failureOf, test } from "../support/harness";

const LINES = [
  '"DOTAAbilities"',
  "{",
  '\t"fire"',
  "\t{",
  '\t\t"Cooldown"\t"5"',
  '\t\t"Values"',
  "\t\t{",
  '\t\t\t"damage"\t"10" // "hot"',
  "\t\t}",
  '\t\t"Cost"\t"20"',
  "\t}",
  "",
  '\t"ice"',
  "\t{",
  '\t\t"Cost"\t"30"',
  "\t}",
  "}",
];

function withLine(number: number, line: string, indent = "\t"): () => unknown {
  const text = LINES.map((original, index) => (index + 1 === number ? line : original)).join("\n");
  return () => kv.parse(text.split("\t").join(indent));
}

test("a missing brace is reported where it belongs", () => {
  for (const indent of ["\t", "  "]) {
    for (const line of [2, 4, 7, 9, 11, 14, 16, 17]) fails(withLine(line, "", indent), "missing-brace", line);
  }
  equal(failureOf(withLine(9, "")).message, '<text>:9:1: a "}" is missing here, to close "Values", opened on line 7');
});

test("a surplus brace is reported where it stands", () => {
  for (const line of ["\t}", "}", "\t\t}"]) fails(withLine(12, line), "unexpected-brace", 12);
  fails(withLine(5, '\t\t"Cooldown"\t"5" {'), "unexpected-brace", 5);
  fails(withLine(5, '\t\t"Cooldown"\t"5" }'), "unexpected-brace", 5);
});

test("any lost quote is reported on its line", () => {
  for (const line of ['Cooldown"\t"5"', '"Cooldown\t"5"', '"Cooldown"\t5"', '"Cooldown"\t"5']) {
    fails(withLine(5, "\t\t" + line), "missing-quote", 5);
  }
  fails(withLine(3, '\t"fire'), "missing-quote", 3);
  fails(withLine(15, '\t\t"Cost"\t"30'), "missing-quote", 15);
});

test("a lost value before a block is not taken for a block with no key", () => {
  fails(withLine(5, '\t\t"Cooldown"'), "missing-value", "5:3");
});

test("a value on the line after its key is no mistake", () => {
  equal(kv.parse('r {\n"a"\n"1"\n"b"\n"2" "c" "3"\n}'), { r: { a: "1", b: "2", c: "3" } });
});

test("a file cut anywhere is refused", () => {
  const text = LINES.join("\n");
  for (let length = 1; length < text.length; length++)
    equal(typeof failureOf(() => kv.parse(text.slice(0, length))).line, "number");
});
