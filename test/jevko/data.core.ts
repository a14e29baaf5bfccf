import { easyjevko, jevko, queryjevko } from "dotakv";
import { equal, fails, failureOf, scaled, test } from "../support/harness";
import { type Random, randomText, seeded } from "../support/random";

function randomValue(random: Random, depth: number): string | object {
  const kind = depth > 2 ? 0 : random.below(3);
  if (kind === 0) return randomText(random);
  const list: unknown[] = [];
  const map: Record<string, unknown> = {};
  for (let count = 1 + random.below(3); count > 0; count--) {
    const value = randomValue(random, depth + 1);
    list.push(value);
    map[`<${randomText(random)}>`] = value;
  }
  return kind === 1 ? list : map;
}

test("Easy Jevko has strings, lists and maps", () => {
  const data = { name: " Axe ", items: ["blink", { cost: "2" }] };
  const pretty = "items [\n  [blink]\n  [\n    cost [2]\n  ]\n]\nname [ Axe ]\n";
  equal(easyjevko.to_string(data), "items[[blink][cost[2]]]name[ Axe ]");
  equal(easyjevko.to_pretty_string(data), pretty);
  equal(easyjevko.from_string(pretty), data);
  equal(easyjevko.fromJevko(easyjevko.toJevko(data)), data);
});

test("Easy Jevko's errors say where", () => {
  equal(failureOf(() => easyjevko.from_string("a`[ [\n  b [1]\n  b [2]\n]")).message, "Duplicate key b! (at 3:3)");
  fails(() => easyjevko.from_string("a [1]\n oops"), "stray-text", "2:2");
  fails(() => easyjevko.from_string("[1] b[2]"), "stray-text", "1:5");
  fails(() => easyjevko.from_jevko(jevko.from_string("a[1] [2]")), "empty-key", "1:6");
  equal(
    failureOf(() => easyjevko.to_string({ a: ["x", 1] })).message,
    "Value must be of type table or string, got number! (at a[2])",
  );
  fails(() => easyjevko.to_string({ a: {} }), "unsupported-value", "a");
  fails(() => easyjevko.to_string({ "": "x" }), "empty-key");
  fails(() => easyjevko.to_string({ " a": "x" }), "unsupported-key");
});

test("Query Jevko trims nothing and keeps the order of maps", () => {
  const text = "include(author)fields(articles((title)(body))people((name)))9( ~(a~) ) 1(~~)";
  equal(queryjevko.stringify(queryjevko.parse<object>(text)), text);
  equal(queryjevko.jsToJevko(queryjevko.jevkoToJs<object>(queryjevko.parseJevko(text))), text);
  equal(queryjevko.parse("(a)( b)"), ["a", " b"]);
  equal(queryjevko.stringify(["<"], { open: "<", close: ">" }), "<~<>");
});

test("Query Jevko's errors say where", () => {
  equal(failureOf(() => queryjevko.parse("a~b")).message, "Invalid escape at 1:3!");
  fails(() => queryjevko.parse("a(b) "), "stray-text", "1:5");
  fails(() => queryjevko.parse("a(b)a(c)"), "duplicate-key", "1:5");
  fails(() => queryjevko.fromQuery("a%2"), "bad-escape", "1:2");
});

test("random data comes back", () => {
  const random = seeded(8);
  equal(queryjevko.toQuery({ "a b": "é&+" }), "a%20b(%C3%A9%26%2B)");
  for (let round = 0; round < scaled(1500); round++) {
    const data = randomValue(random, 0);
    equal(easyjevko.from_string(easyjevko.to_string(data)), data);
    equal(easyjevko.from_string(easyjevko.to_pretty_string(data)), data);
    equal(queryjevko.stringify(queryjevko.fromQuery<object>(queryjevko.toQuery(data))), queryjevko.stringify(data));
  }
});
