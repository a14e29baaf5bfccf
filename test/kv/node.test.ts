import { join } from "node:path";
import { kv } from "dotakv";
import { expect, test } from "vitest";
import { folderWith } from "../support/folders";

test.for([{}, { duplicates: "error" as const }])("__proto__ and constructor are plain data with %o", (options) => {
  const table = kv.parse('"__proto__" { "polluted" "1" } "constructor" "x"', options);
  expect(Object.keys(table)).toEqual(["__proto__", "constructor"]);
  expect(Object.getPrototypeOf(table)).toBe(Object.prototype);
  expect(kv.stringify(table, { pretty: false })).toBe('"__proto__" { "polluted" "1" } "constructor" "x"');
});

test("#base cannot reach Object.prototype", () => {
  const files: Record<string, string> = { a: "#base b r { }", b: "r { __proto__ { polluted 1 } }" };
  expect(Object.keys(kv.load("a", { readFile: (path) => files[path] }).r)).toEqual(["__proto__"]);
  expect({}).not.toHaveProperty("polluted");
});

test("bytes that are not UTF-8 are refused where they stand", () => {
  const bytes = Buffer.concat([Buffer.from(`// ${"é".repeat(50000)}\nk "caf`), Buffer.of(0xe9, 0x22)]);
  expect(() => kv.parse(bytes, { file: "a.txt" })).toThrow(/^a\.txt:2:7: this is not UTF-8/);
});

test("UTF-16 that was read as UTF-8 is named", () => {
  expect(() => kv.parse(Buffer.from('\ufeff"k" "v"', "utf16le").toString())).toThrow(/UTF-16/);
});

test("#base finds a file in any letter case", () => {
  const folder = folderWith({ "main.txt": '#base "HEROES\\axe.TXT" r { }', "Heroes/Axe.txt": "r { k v }" });
  expect(kv.load(join(folder, "main.txt"))).toEqual({ r: { k: "v" } });
});

test("text past the size limit is refused, in and out", () => {
  expect(() => kv.parse(Buffer.alloc(2 ** 27 + 1))).toThrow(/128 MiB/);
  let doubling: object = { text: "x".repeat(100000) };
  for (let level = 0; level < 60; level++) doubling = { a: doubling, b: doubling };
  expect(() => kv.stringify(doubling)).toThrow(/128 MiB/);
});
