import { kv } from "dotakv";
import { equal, fails, test } from "../support/harness";

const ACTIONS = '"Hit" { "Sound" { "n" "1" } "Damage" "5" "Sound" { "n" "2" } }';

test('duplicates = "list" keeps every value, and they are written back as they stood', () => {
  const data = kv.parse<{ Hit: Record<string, unknown> }>(ACTIONS, { duplicates: "list" });
  equal(data, { Hit: { Sound: [{ n: "1" }, { n: "2" }], Damage: "5" } });
  equal(kv.stringify(data, { pretty: false }).trim(), ACTIONS);
  (data.Hit.Sound as unknown[]).push("3");
  equal(kv.parse(kv.stringify(data), { duplicates: "list" }), data);
});

test("#include adds to the list", () => {
  const files: Record<string, string> = { a: '#include "b"\nr { k 1 }', b: "r { k 2 }" };
  equal(kv.load("a", { duplicates: "list", readFile: (path) => files[path] }), { r: { k: ["1", "2"] } });
});

test("other formats are refused by name", () => {
  for (const text of ["{\n\tBear.Roar =\n\t{\n\t}\n}", '{ "a": 1 }', "\0r\0\u0001k\0v\0\b\b"])
    fails(() => kv.parse(text), "wrong-format");
});

test("a key may be a lone backslash", () => {
  equal(kv.parse('"binds"\n{\n\t"\\" "say"\n\t"q" "cast"\n}'), { binds: { "\\": "say", q: "cast" } });
});
