import { bytes } from "#runtime";
import { type Jevko, jevko } from "dotakv";
import { equal, fails, failureOf, scaled, test } from "../support/harness";
import { type Random, randomText, seeded } from "../support/random";

const FORMS = [1, 2, 3, 4] as const;
const leaf = (suffix: string): Jevko => ({ subjevkos: [], suffix });

function randomTree(random: Random, depth: number): Jevko {
  const tree = leaf(randomText(random));
  for (let count = depth < 3 ? random.below(4) : 0; count > 0; count--) {
    const prefix = randomText(random);
    const child = randomTree(random, depth + 1);
    tree.subjevkos.push({ prefix, jevko: child });
  }
  return tree;
}

test("the tree is jevko.lua's", () => {
  equal(jevko.from_string("a[b]c`[``"), { subjevkos: [{ prefix: "a", jevko: leaf("b") }], suffix: "c[`" });
  equal(jevko.escape("` [ ]"), "`` `[ `]");
  equal(jevko.encode(jevko.decode(bytes([0xff, 0xfe, 0x5b, 0, 0x5d, 0]))), "[]");
});

test("the messages are jevko.lua's", () => {
  const messageFor = (text: string) => failureOf(() => jevko.from_string(text)).message;
  equal(messageFor("é2345678`é"), "Invalid digraph (`é) at 1:10!");
  equal(messageFor("\na[b]]"), "Unexpected closer (]) at 2:5!");
  equal(messageFor("a`"), "Unexpected end after escaper (`)!");
  equal(messageFor("a[b["), "Unexpected end: missing 2 closer(s) (])!");
});

test("the three characters can be chosen", () => {
  const options = { opener: "«", closer: "»", escaper: "😀" };
  equal(jevko.from_string("[«😀«»", options), { subjevkos: [{ prefix: "[", jevko: leaf("«") }], suffix: "" });
  for (const opener of ["]", "", "ab"]) fails(() => jevko.from_string("", { opener }), "bad-argument");
});

test("the four packed forms count bytes", () => {
  equal(
    FORMS.map((form) => jevko.pack(jevko.from_string("key[true]"), form)),
    ["1:3:key0:4:true0:", "3:key[4:true]0:", "3[key4]true]", "3[key4]true]"],
  );
  equal(jevko.pack(leaf("😀".repeat(6)), 4), "o]" + "😀".repeat(6));
  fails(() => jevko.pack(leaf(""), 5 as 1), "bad-argument");
});

test("a length that lies is an error", () => {
  for (const form of FORMS) fails(() => jevko.unpack("99999999999999999999:a", form), "bad-length", "1:1");
  fails(() => jevko.unpack("3]ab", 3), "bad-length", "1:1");
  fails(() => jevko.unpack("1]ab", 3), "syntax", "1:4");
  fails(() => jevko.unpack("2:0:0:0:", 1), "syntax");
  equal(failureOf(() => jevko.unpack("1]é", 3)).line, 1);
});

test("a malformed, cyclic or too deep tree is refused", () => {
  const loop = leaf("");
  loop.subjevkos.push({ prefix: "", jevko: loop });
  fails(() => jevko.to_string(loop), "cycle");
  fails(
    () => jevko.to_string({ subjevkos: [{ prefix: "", jevko: {} as Jevko }], suffix: "" }),
    "unsupported-value",
    "[1]",
  );
  const deepest = "[".repeat(1000) + "]".repeat(1000);
  equal(jevko.to_string(jevko.unpack(jevko.pack(jevko.from_string(deepest), 3), 3)), deepest);
  fails(() => jevko.from_string("[".repeat(1001)), "too-deep", "1:1001");
  fails(() => jevko.unpack("[".repeat(1001), 3), "too-deep");
});

test("random trees and long runs of escapes come back", () => {
  const random = seeded(7);
  const options = { opener: "é", closer: "😀", escaper: "Я" };
  for (let round = 0; round < scaled(1000); round++) {
    const tree = randomTree(random, 0);
    equal(jevko.from_string(jevko.to_string(tree)), tree);
    equal(jevko.from_string(jevko.to_string(tree, options), options), tree);
    for (const form of FORMS) equal(jevko.unpack(jevko.pack(tree, form), form), tree);
  }
  const long = leaf("[`".repeat(scaled(300000)));
  equal(jevko.from_string(jevko.to_string(long)), long);
});
