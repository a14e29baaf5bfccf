// What growth.lua does, on Node.
import { readFileSync } from "node:fs";
import { GCProfiler, getHeapStatistics } from "node:v8";
import { dotakv } from "./built";
import type { Cost } from "./figures";

const [name, extension, form, ...stems] = process.argv.slice(2);
const work = name.split(".").reduce<unknown>((owner, part) => Reflect.get(owner as object, part), dotakv) as (
  input: unknown,
) => unknown;

function timed(input: unknown): Cost {
  gc?.({ type: "minor" });
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  const start = performance.now();
  work(input);
  const seconds = (performance.now() - start) / 1000;
  const cost = { seconds, ownSeconds: seconds, bytes: getHeapStatistics().used_heap_size - before };
  for (const run of profiler.stop().statistics) {
    cost.ownSeconds -= run.cost / 1e6;
    cost.bytes += run.beforeGC.heapStatistics.usedHeapSize - run.afterGC.heapStatistics.usedHeapSize;
  }
  return cost;
}

function costAt(stem: string): Cost {
  const text = readFileSync(`${stem}.${extension}`, "utf8");
  const input: unknown = form === "text" ? text : form === "tree" ? dotakv.jevko.from_string(text) : JSON.parse(text);
  for (const start = performance.now(); performance.now() - start < 200;) work(input);
  return Array.from({ length: 5 }, () => timed(input)).sort((a, b) => a.seconds - b.seconds)[1];
}

console.log(JSON.stringify(stems.map(costAt)));
