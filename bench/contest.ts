// Times dotakv and its peers on Node on each input given, all in turns. Prints JSON for formats.ts, as contest.lua does.
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { GCProfiler, getHeapStatistics } from "node:v8";
import { KeyV, type KeyVRoot, type KeyVSet, parse as fastVdf } from "fast-vdf";
import { parse as vdfParser } from "vdf-parser";
import { dotakv } from "./built";
import type { Results } from "./figures";

const ROUNDS = 7;
const SAMPLE_SECONDS = 0.02;

const read = (stem: string, extension: string) => readFileSync(`${stem}.${extension}`, "utf8");
const readJson = (stem: string, extension: string) => JSON.parse(read(stem, extension)) as object;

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

function kvReaders(stem: string): Contestant[] {
  const kv = read(stem, "kv");
  const strings = () => readJson(stem, "strings.json");
  // vdf-parser merges blocks of the same name.
  const merged = () => dotakv.kv.parse(kv, { duplicates: "merge" });
  return [
    contestant("kv.parse", () => dotakv.kv.parse(kv), strings),
    contestant("fast-vdf", () => fastVdf(kv), strings, fromTree),
    contestant("vdf-parser", () => vdfParser(kv, { types: false, arrayify: false }), merged),
  ];
}

function others(stem: string): Contestant[] {
  const [json, save, jevko] = ["json", "save", "jevko"].map((extension) => read(stem, extension));
  const [data, strings] = ["json", "strings.json"].map((extension) => readJson(stem, extension));
  const tree = dotakv.jevko.from_string(jevko);
  return [
    contestant("kv.stringify", () => dotakv.kv.stringify(strings), () => strings, dotakv.kv.parse),
    contestant("json.parse", () => dotakv.json.parse(json), () => data),
    contestant("json.stringify", () => dotakv.json.stringify(data), () => data, JSON.parse),
    contestant("serialize", () => dotakv.serialize(data), () => save),
    contestant("deserialize", () => dotakv.deserialize(save), () => data),
    contestant("jevko.from_string", () => dotakv.jevko.from_string(jevko), () => jevko, dotakv.jevko.to_string),
    contestant("jevko.to_string", () => dotakv.jevko.to_string(tree), () => jevko),
  ]; // prettier-ignore
}

/** Repeats the work until the sample is long enough. */
function secondsFor(work: () => unknown): number {
  gc?.({ type: "minor" });
  const start = performance.now();
  let times = 0;
  for (; performance.now() - start < 1000 * SAMPLE_SECONDS; times++) work();
  return (performance.now() - start) / 1000 / times;
}

/** What the heap grew by, and what the collector took meanwhile. */
function bytesFor(work: () => unknown): number {
  gc?.();
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  work();
  const growth = getHeapStatistics().used_heap_size - before;
  const freed = profiler
    .stop()
    .statistics.map((run) => run.beforeGC.heapStatistics.usedHeapSize - run.afterGC.heapStatistics.usedHeapSize);
  return freed.reduce((sum, bytes) => sum + bytes, growth);
}

const stems = process.argv.slice(2);
const results = stems.map((): Results => ({}));
// The KV readers go first, and are checked last: once a large result has lived long, V8 makes fast-vdf far slower.
for (const group of [kvReaders, others]) {
  const contestants = stems.flatMap((stem, input) => group(stem).map((each) => ({ ...each, input })));
  const rounds = Array.from({ length: ROUNDS }, () => contestants.map(({ work }) => secondsFor(work)));
  for (const [index, { name, work, isRight, input }] of contestants.entries()) {
    results[input][name] = { samples: rounds.map((round) => round[index]), bytes: bytesFor(work) };
    if (!isRight()) throw new Error(`${name} gave a wrong result`);
  }
}
console.log(JSON.stringify(results));
