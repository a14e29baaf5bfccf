import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, load, register, registerCodec, save, serialize, slot, stores } from "dotakv";
import { expect, test } from "vitest";
import { RUNTIMES, printedBy } from "../support/evaluate";
import { folderWith } from "../support/folders";
import { randomNumber, randomTable, randomText, seeded } from "../support/random";

const FROZEN = "test/save/fixtures/format-1.kv";

test("JavaScript's own kinds of data survive", () => {
  const sparse = Object.assign([], { 2: "c", length: 5, note: "extra" });
  const data = [
    [],
    {},
    null,
    undefined,
    sparse,
    { a: undefined },
    new Map([[NaN, null]]),
    new Set([undefined]),
    "\ud800x",
  ];
  expect(deserialize(serialize(data))).toStrictEqual(data);
  expect(Object.keys(deserialize<object>(serialize(JSON.parse('{"__proto__":{"a":1}}'))))).toEqual(["__proto__"]);
});

test("an object that holds more than its fields is refused", () => {
  register("Date", Date);
  for (const value of [new Date(), 1n, Symbol(), { [Symbol()]: 1 }, new Uint8Array(1)]) {
    expect(() => serialize({ value })).toThrow(/^value: cannot save/);
  }
});

test("a failed save leaves the previous file and no litter", () => {
  const folder = folderWith();
  const path = join(folder, "game.kv");
  save(path, { level: 1 });
  expect(() => save(path, { level: () => 2 })).toThrow("level: cannot save a function");
  mkdirSync(join(folder, "taken"));
  expect(() => save(join(folder, "taken"), 1)).toThrow(/cannot write the file/);
  expect([load(path), readdirSync(folder)]).toEqual([{ level: 1 }, ["game.kv", "taken"]]);
});

test("a save that an editor stored as UTF-16 with CRLF still loads", () => {
  const text = "\ufeff" + serialize({ name: "Акс\n" }).replaceAll("\n", "\r\n");
  expect(load(join(folderWith({ "a.kv": Buffer.from(text, "utf16le") }), "a.kv"))).toEqual({ name: "Акс\n" });
});

test("the frozen sample of format 1 opens whole", () => {
  class Hero {
    name = "Axe";
  }
  register("Hero", Hero);
  const shared = { gold: 600 };
  let deep: object = { bottom: true };
  for (let level = 0; level < 50; level++) deep = { deep };
  const expected = {
    numbers: [25, -0, 0.1, 2 ** 53, Infinity, -Infinity, NaN],
    texts: ["", "007", "true", 'a"\\~\n', "é😀", "\udcff", "x".repeat(1001)],
    keys: { "": 1, "1": 2, maxHealth: 3, DOTA_UNIT: 4, é: 5, ["k".repeat(1001)]: 6 },
    others: [true, false, null, undefined, [], {}, new Hero(), new Map([[shared, 1]]), new Set([shared])],
    mixed: new Map<unknown, unknown>([
      [1, "a"],
      [0.5, "b"],
      [true, "c"],
    ]),
    at: { x: 1, y: 2, z: 3 },
    deep,
  };
  expect(load(FROZEN)).toStrictEqual(expected);
  expect(serialize(load(FROZEN))).toBe(readFileSync(FROZEN, "utf8"));
});

test.for(RUNTIMES)("%s writes the same bytes as Node", (runtime, context) => {
  const random = seeded(4);
  const powers = Array.from({ length: 2098 }, (_, index) => 2 ** (index - 1074));
  const numbers = Array.from({ length: runtime === "luajit" ? 50000 : 3000 }, () => randomNumber(random));
  const singles = numbers.map(Math.fround);
  const tables = Array.from({ length: 200 }, () => randomTable(random, randomText, true));
  const text = serialize({
    powers,
    numbers,
    singles,
    tables,
    again: tables[0],
    nothing: null,
    none: [],
    long: "é😀".repeat(400),
  });
  const path = join(folderWith(), "save.kv");
  writeFileSync(path, text);
  const lines = printedBy(context, runtime, "print(dotakv.serialize(dotakv.load(...)))", [path]).split("\n");
  expect(text.split("\n").filter((line, index) => line !== lines[index])).toEqual([]);
});

test("the frozen samples of format 2 and of a slot's ledger open whole", async () => {
  class Wolf {
    name = "Fang";
  }
  register("Wolf", Wolf);
  registerCodec("Hero", {
    is: (value) => value.isHero,
    save: () => ({ level: 3 }),
    load: (data) => ({ ...data, isHero: true }),
  });
  const frozen = "test/save/fixtures/format-2.kv";
  const hero = { level: 3, isHero: true };
  expect(load(frozen)).toStrictEqual({ hero, damageBy: new Map([[hero, 50]]), wolf: new Wolf() });
  expect(serialize(load(frozen))).toBe(readFileSync(frozen, "utf8"));
  const purse = slot({ name: "envelope", version: 1, store: stores.file("test/save/fixtures"), defaults: {} });
  expect(await purse.load(2)).toEqual({ gold: 50 });
});

test("the user's own .bak is left alone, and one that release 0.1 left is found", () => {
  const path = join(folderWith({ "a.kv.bak": serialize("old") }), "a.kv");
  expect(load(path)).toBe("old");
  save(path, "new");
  expect([load(path), load(path + ".bak")]).toEqual(["new", "old"]);
});
