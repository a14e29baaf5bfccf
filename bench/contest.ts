// Times dotakv and its peers on Node on one input, in turns. Prints JSON for run.ts, as contest.lua does.
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { GCProfiler, getHeapStatistics } from "node:v8";
import { KeyV, type KeyVRoot, type KeyVSet, parse as fastVdf } from "fast-vdf";
import { parse as vdfParser } from "vdf-parser";
import { dotakv } from "./built";
import type { Results } from "./figures";

const ROUNDS = 9;
const SAMPLE_SECONDS = 0.02;

const read = (extension: string) => readFileSync(`${process.argv[2]}.${extension}`, "utf8");
const [kv, json, save, jevko] = ["kv", "json", "save", "jevko"].map(read);
const [data, strings] = [json, read("strings.json")].map((text) => JSON.parse(text) as object);
// vdf-parser merges blocks of the same name.
const merged = dotakv.kv.parse(kv, { duplicates: "merge" });
const tree = dotakv.jevko.from_string(jevko);

function fromTree(block: KeyVRoot | KeyVSet): object {
  return Object.fromEntries(block.all().map((item) => [item.key, item instanceof KeyV ? item.value : fromTree(item)]));
}

function contestant<Result>(
  name: string,
  work: () => Result,
  expected: unknown,
  view = (result: Result): unknown => result,
) {
  if (!isDeepStrictEqual(view(work()), expected)) throw new Error(`${name} gave a wrong result`);
  return { name, work };
}

const contestants = [
  contestant("kv.parse", () => dotakv.kv.parse(kv), strings),
  contestant("fast-vdf", () => fastVdf(kv), strings, fromTree),
  contestant("vdf-parser", () => vdfParser(kv, { types: false, arrayify: false }), merged),
  contestant(
    "kv.stringify",
    () => dotakv.kv.stringify(strings),
    strings,
    (text) => dotakv.kv.parse(text),
  ),
  contestant("json.parse", () => dotakv.json.parse(json), data),
  contestant(
    "json.stringify",
    () => dotakv.json.stringify(data),
    data,
    (text) => JSON.parse(text),
  ),
  contestant("serialize", () => dotakv.serialize(data), save),
  contestant("deserialize", () => dotakv.deserialize(save), data),
  contestant("jevko.from_string", () => dotakv.jevko.from_string(jevko), tree),
  contestant("jevko.to_string", () => dotakv.jevko.to_string(tree), jevko),
];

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

const results: Results = Object.fromEntries(contestants.map(({ name }) => [name, { samples: [], bytes: 0 }]));
for (let round = 0; round < ROUNDS; round++) {
  for (const { name, work } of contestants) results[name].samples.push(secondsFor(work));
}
for (const { name, work } of contestants) results[name].bytes = bytesFor(work);
console.log(JSON.stringify(results));
