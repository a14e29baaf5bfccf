// The package as a bundler for the browser finds it, run with no globals but the language's own.
import { isUtf8 } from "node:buffer";
import { createContext, runInContext } from "node:vm";
import { serialize } from "dotakv";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { decodeUtf8, encodeUtf8, utf8Length } from "../src/host/platform.browser";
import { randomText, seeded } from "./support/random";

function bundle(contents: string): string {
  const stdin = { contents, resolveDir: "." };
  const built = buildSync({ stdin, bundle: true, platform: "browser", write: false, tsconfigRaw: {} });
  return built.outputFiles[0].text;
}

const context = createContext({});
runInContext(
  `delete globalThis.console; ${bundle('import * as dotakv from "dotakv"; globalThis.dotakv = dotakv;')}`,
  context,
);

function evaluate(source: string): unknown {
  return JSON.parse(runInContext(`JSON.stringify((() => { ${source} })())`, context) as string);
}

const codeOfFailure = (call: string) => evaluate(`try { ${call} } catch (error) { return error.code }`);

test("the context is bare, and `require` bundles too", () => {
  const kinds = evaluate("return [typeof TextDecoder, typeof Buffer, typeof setTimeout, typeof crypto]");
  expect(kinds).toEqual(["undefined", "undefined", "undefined", "undefined"]);
  expect(
    runInContext(`let keys; ${bundle('keys = Object.keys(require("dotakv"))')}; keys`, createContext({})),
  ).toContain("kv");
});

test("a save from Node is read, and written again byte for byte", () => {
  const shared = { name: "Зоя 😀", long: "я".repeat(900) };
  context.text = serialize({ a: shared, b: shared, scores: new Map([[1, new Set(["x"])]]) });
  expect(evaluate("return dotakv.serialize(dotakv.deserialize(text))")).toBe(context.text);
  context.bytes = [...Buffer.from(context.text as string)];
  expect(evaluate("return dotakv.deserialize(Uint8Array.from(bytes)).b")).toEqual(shared);
});

test("formats, schemas, codes and slots work", () => {
  const result = evaluate(`
    const { kv, kv3, json, easyjevko, queryjevko, schema: s, code, slot, stores } = dotakv;
    const player = { secret: "пеппер", player: 7 };
    const gold = slot({ name: "gold", version: 1, store: stores.memory(), defaults: 1, keepTrying: true });
    const answers = [];
    gold.update("ann", (value) => value + 1, (error, value) => answers.push(value));
    gold.flush((error) => answers.push(error === undefined));
    const files = { a: "#base b\\nR { x 1 }", b: "R { y 2 }" };
    return [
      kv.load("a", { readFile: (path) => files[path], schema: s.object({ R: s.map(s.number()) }) }),
      kv.parse(Uint8Array.of(0xff, 0xfe, 0x61, 0, 0x20, 0, 0x2f, 0x04)),
      kv3.parse(kv3.stringify(json.parse('{"a": [1]}'))),
      easyjevko.from_string("a [é]"),
      queryjevko.stringify({ a: "b" }),
      code.decode(code.encode(["é", 25], player), player),
      answers,
    ];`);
  expect(result).toEqual([{ R: { x: 1, y: 2 } }, { a: "Я" }, { a: [1] }, { a: "é" }, "a(b)", ["é", 25], [2, true]]);
});

test("what needs a disk, a network or a code page fails by name", () => {
  for (const call of ['dotakv.save("a.kv", 1)', 'dotakv.load("a.kv")', 'dotakv.kv.load("a.txt")']) {
    expect(codeOfFailure(call)).toBe("no-files");
  }
  const load = (store: string) =>
    `dotakv.slot({ name: "a", version: 1, defaults: 0, store: dotakv.stores.${store} }).load(1, (error) => { throw error })`;
  expect(codeOfFailure(load('file("saves")'))).toBe("no-files");
  expect(codeOfFailure(load('http({ url: "https://saves.test", key: "k" })'))).toBe("unavailable");
  expect(codeOfFailure('dotakv.kv.parse(Uint8Array.of(97, 32, 98), { encoding: "gbk" })')).toBe("bad-argument");
  expect(codeOfFailure("dotakv.kv.parse(Uint8Array.of(97, 32, 0xc0, 0x80))")).toBe("bad-encoding");
});

test("UTF-8 without Node agrees with Node's", () => {
  const random = seeded(8);
  const edges = [
    0, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5, 0xff,
  ];
  for (let round = 0; round < 3000; round++) {
    const text = randomText(random) + random.pick(["", "\ud800", "\udc80"]);
    expect([Buffer.from(encodeUtf8(text)).toString("hex"), utf8Length(text)]).toEqual([
      Buffer.from(text).toString("hex"),
      Buffer.byteLength(text),
    ]);
    const bytes = Buffer.from(Array.from({ length: 1 + random.below(4) }, () => random.pick(edges)));
    expect(decodeUtf8(bytes)).toBe(isUtf8(bytes) ? bytes.toString() : undefined);
  }
});
