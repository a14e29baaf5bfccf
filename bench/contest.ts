// Times dotakv and its peers on Node on one input, all in turns. Prints JSON for formats.ts, as contest.lua does.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { KeyV, type KeyVRoot, type KeyVSet, json as fastVdfJson, parse as fastVdf } from "fast-vdf";
import { parse as vdfParser } from "vdf-parser";
import type { Schema } from "../src/index";
import { dotakv } from "./built";
import type { Results } from "./figures";

const ROUNDS = 9;
const SAMPLE_SECONDS = 0.02;

const stem = process.argv[2];
const read = (extension: string) => readFileSync(`${stem}.${extension}`, "utf8");
const readJson = (extension: string) => JSON.parse(read(extension)) as object;

const earlier = process.env.DOTAKV_BENCH_EARLIER;
const BUILDS = Object.entries({
  "": dotakv,
  ...(earlier && { "earlier ": createRequire(import.meta.url)(resolve(earlier, "dist/index.cjs")) as typeof dotakv }),
});

function fromTree(block: KeyVRoot | KeyVSet): object {
  return Object.fromEntries(block.all().map((item) => [item.key, item instanceof KeyV ? item.value : fromTree(item)]));
}

interface Contestant {
  name: string;
  work: () => unknown;
  isRight: () => boolean;
}

function contestant<Result>(
  name: string,
  work: () => Result,
  expected: () => unknown,
  view = (result: Result): unknown => result,
): Contestant {
  return { name, work, isRight: () => isDeepStrictEqual(view(work()), expected()) };
}

function schemaOf(value: unknown): Schema<unknown> {
  const s = dotakv.schema;
  if (typeof value !== "object") return s[typeof value as "string" | "number" | "boolean"]();
  if (Array.isArray(value)) return s.list(schemaOf(value[0]));
  if ("quest_0" in (value as object)) return s.map(s.number());
  return s.object(Object.fromEntries(Object.entries(value as object).map(([key, field]) => [key, schemaOf(field)])));
}

function kvReaders(): Contestant[] {
  const [kv, stringsJson] = [read("kv"), read("strings.json")];
  const strings = () => readJson("strings.json");
  // vdf-parser merges blocks of the same name.
  const merged = () => dotakv.kv.parse(kv, { duplicates: "merge" });
  return [
    ...BUILDS.map(([prefix, build]) => contestant(`${prefix}kv.parse`, () => build.kv.parse(kv), strings)),
    contestant("JSON.parse", (): unknown => JSON.parse(stringsJson), strings),
    contestant("fast-vdf parse", () => fastVdf(kv), strings, fromTree),
    contestant("fast-vdf json", () => fastVdfJson(kv), strings),
    contestant("vdf-parser", () => vdfParser(kv, { types: false, arrayify: false }), merged),
  ];
}

function typedReaders(): Contestant[] {
  if (read("json") === read("strings.json")) return [];
  const kv = read("kv");
  const typed = () => ({ root: readJson("json") });
  const schema = schemaOf(typed());
  return [
    contestant(
      "kv.parse plain",
      () => dotakv.kv.parse(kv),
      () => readJson("strings.json"),
    ),
    contestant("kv.parse schema", () => dotakv.kv.parse(kv, { schema }), typed),
  ];
}

function others(): Contestant[] {
  const [json, save, jevko] = ["json", "save", "jevko"].map(read);
  const [data, strings] = ["json", "strings.json"].map(readJson);
  // Each build reads its own tree, since V8 allocates differently in code whose result has lived long.
  const trees = BUILDS.map(([, build]) => build.jevko.from_string(jevko));
  return BUILDS.flatMap(([prefix, build], index) => [
    contestant(
      `${prefix}kv.stringify`,
      () => build.kv.stringify(strings),
      () => strings,
      dotakv.kv.parse,
    ),
    contestant(
      `${prefix}json.parse`,
      () => build.json.parse(json),
      () => data,
    ),
    contestant(
      `${prefix}json.stringify`,
      () => build.json.stringify(data),
      () => data,
      JSON.parse,
    ),
    contestant(
      `${prefix}serialize`,
      () => build.serialize(data),
      () => save,
    ),
    contestant(
      `${prefix}deserialize`,
      () => build.deserialize(save),
      () => data,
    ),
    contestant(
      `${prefix}jevko.from_string`,
      () => build.jevko.from_string(jevko),
      () => jevko,
      dotakv.jevko.to_string,
    ),
    contestant(
      `${prefix}jevko.to_string`,
      () => build.jevko.to_string(trees[index]),
      () => jevko,
    ),
  ]);
}

/** Repeats the work until the sample is long enough. */
function secondsFor(work: () => unknown): number {
  gc?.({ type: "minor" });
  const start = performance.now();
  let times = 0;
  for (; performance.now() - start < 1000 * SAMPLE_SECONDS; times++) work();
  return (performance.now() - start) / 1000 / times;
}

const results: Results = {};
// The KV readers go first, and are checked last: once a large result has lived long, V8 makes fast-vdf far slower.
for (const group of [kvReaders, typedReaders, others]) {
  const contestants = group();
  const [, ...rounds] = Array.from({ length: 1 + ROUNDS }, () => contestants.map(({ work }) => secondsFor(work)));
  for (const [index, { name, isRight }] of contestants.entries()) {
    results[name] = rounds.map((round) => round[index]);
    if (!isRight()) throw new Error(`${name} gave a wrong result`);
  }
}
console.log(JSON.stringify(results));
