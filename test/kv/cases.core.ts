// Small inputs of the kinds that trip other KV readers.
import { kv } from "dotakv";
import { equal, failureOf, test } from "../support/harness";

interface Case {
  name: string;
  text: string;
  options?: Parameters<typeof kv.parse>[1];
  value?: object;
  errorLine?: number;
}

const CASES: Case[] = [
  {
    name: "anonymous root with a comment",
    text: '{\n"hero" "axe"\n"stats" { // a "quoted" } brace\n"str" "25" }\n}',
    value: { hero: "axe", stats: { str: "25" } },
  },
  {
    name: "slashes inside a value",
    text: '"r" { "url" "http://example.invalid/a//b" }',
    value: { r: { url: "http://example.invalid/a//b" } },
  },
  {
    name: "braces inside a value",
    text: '"r" { "tip" "Deals {d:damage} }{ damage" }',
    value: { r: { tip: "Deals {d:damage} }{ damage" } },
  },
  {
    name: "a quoted bracket is a value, not a condition",
    text: '"r" { "a" "1" "tag" "[$boss]" "b" "2" }',
    value: { r: { a: "1", tag: "[$boss]", b: "2" } },
  },
  {
    name: "closers on the value's line",
    text: '"r"{"a"{"b" "1"}"c"{"d" "2"}}',
    value: { r: { a: { b: "1" }, c: { d: "2" } } },
  },
  { name: "bare tokens touch braces", text: "r{a 1 b{c 2}}", value: { r: { a: "1", b: { c: "2" } } } },
  {
    name: "escaped quotes",
    text: '"r"\n{\n\t"tip" "<font color=\\"#f00\\">hot</font>"\n}',
    value: { r: { tip: '<font color="#f00">hot</font>' } },
  },
  {
    name: "a path that ends in a backslash",
    text: '"r"\n{\n\t"out" "..\\build\\"\n\t"b" "2"\n}',
    value: { r: { out: "..\\build\\", b: "2" } },
  },
  {
    name: "a path whose folders start with n and t",
    text: '"r" { "Model" "models\\new\\tree.vmdl" }',
    value: { r: { Model: "models\\new\\tree.vmdl" } },
  },
  { name: "escapes on", text: '"r" { "a" "x\\ny\\\\z" }', options: { escapes: true }, value: { r: { a: "x\ny\\z" } } },
  { name: "escapes off", text: '"r" { "a" "x\\ny\\" }', options: { escapes: false }, value: { r: { a: "x\\ny\\" } } },
  { name: "a string over two lines", text: '"r" { "a" "one\ntwo" }', value: { r: { a: "one\ntwo" } } },
  { name: "a comment with one slash", text: '"r"\n{\n\t/ Damage.\n\t"a" "1"\n}', value: { r: { a: "1" } } },
  { name: "a root with an empty name", text: '"" { "a" "1" }', value: { "": { a: "1" } } },
  {
    name: "two roots, and a comment with no line end",
    text: '"a" { "x" "1" }\n"b" { "y" "2" } // end',
    value: { a: { x: "1" }, b: { y: "2" } },
  },
  {
    name: "values stay strings",
    text: '"r" { "id" "007" "steam" "76561197960287930" }',
    value: { r: { id: "007", steam: "76561197960287930" } },
  },
  {
    name: "duplicate blocks merged",
    text: '"r" { "a" { "x" "1" } "a" { "y" "2" } }',
    options: { duplicates: "merge" },
    value: { r: { a: { x: "1", y: "2" } } },
  },
  {
    name: "conditions",
    text: '"r" { "k" "pc" [$WIN32] "k" "console" [$X360] }',
    options: { conditions: ["WIN32"] },
    value: { r: { k: "pc" } },
  },
  {
    name: "a key with no value at the end of a block",
    text: '"DOTAAbilities"\n{\n\t"fire"\n\t{\n\t\t"Damage" "1"\n\t\t"Cooldown"\n\t}\n}',
    errorLine: 6,
  },
  {
    name: "a lost value in the middle of a block",
    text: '"r"\n{\n\t"a"\t"1"\n\t"b"\n\t"c"\t"3"\n\t"d"\t"4"\n\t"e"\t"5"\n}',
    errorLine: 4,
  },
  { name: "a lost closing quote", text: '"r"\n{\n\t"a"\t"1\n\t"b"\t"2"\n\t"c"\t"3"\n}', errorLine: 3 },
  { name: "one closer too many", text: '"r"\n{\n\t"a" "1"\n}\n}', errorLine: 5 },
];

for (const { name, text, options, value, errorLine } of CASES) {
  test(name, () => {
    for (const lineEnd of ["\n", "\r\n", "\r"]) {
      const read = () => kv.parse(text.split("\n").join(lineEnd), options);
      if (value === undefined) equal(failureOf(read).line, errorLine);
      else equal(read(), value);
    }
  });
}
