// The readers and writers beside their peers.
import { execFileSync, spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { type Results, median, milliseconds, printTable } from "./figures";
import { type Input, writeInputs } from "./inputs";
import { MAX_GROWTH, RUNTIMES, type Runtime, TARGETS, type Target } from "./targets";

const COMMANDS: Record<Runtime, string[]> = {
  LuaJIT: ["luajit", "bench/contest.lua"],
  "LuaJIT -joff": ["luajit", "-joff", "bench/contest.lua"],
  Node: [process.execPath, "--expose-gc", "--import=tsx", "bench/contest.ts"],
};

interface Contest {
  runtime: Runtime;
  input: Input;
  /** At the plain size, and at ten times it. */
  results: Results[];
  /** The same, but on Node the first is from a process of its own: large inputs nearby slow fast-vdf down. */
  apart: Results[];
}

function jsonFrom<Value>([command, ...parts]: string[]): Value {
  return JSON.parse(execFileSync(command, parts, { encoding: "utf8" })) as Value;
}

const marked = (text: string, isMet: boolean) => (isMet ? text : `**${text}**`);

function ratioCell({ work, peer, bound, isPerByte }: Target, { input, apart }: Contest): string {
  const cells = apart.map((result, size) => {
    const bytes = (extension: string) => statSync(`${input.stems[size]}.${extension}`).size;
    const rounds = result[work].samples.map((seconds, round) => seconds / result[peer].samples[round]);
    const slower = median(rounds) / (isPerByte ? bytes("jevko") / bytes("strings.json") : 1);
    return "slower" in bound
      ? marked(slower.toFixed(2), slower <= bound.slower)
      : marked((1 / slower).toFixed(2), 1 / slower >= bound.faster);
  });
  return cells.join(" / ");
}

function costCell(work: string, { results }: Contest): string {
  const [plain, tenfold] = results.map((result) => result[work]);
  const growth = (ratio: number) => marked(`×${ratio.toFixed(1)}`, ratio <= MAX_GROWTH);
  const growths = tenfold.samples.map((seconds, round) => seconds / plain.samples[round]);
  const time = `${milliseconds(median(plain.samples))} ms ${growth(median(growths))}`;
  return `${time}, ${(plain.bytes / 1e6).toFixed(2)} MB ${growth(tenfold.bytes / plain.bytes)}`;
}

const LATENCIES = {
  require: "require",
  serialize: "the first serialize of player",
  deserialize: "the first deserialize of player",
  "first serializeInSlices": "the slowest slice writing match, first job",
  serializeInSlices: "the same, fifth job",
  "first deserializeInSlices": "the slowest slice reading match, first job",
  deserializeInSlices: "the same, fifth job",
};

function printLatency(player: Input, match: Input): void {
  const runs = [[], ["-joff"]].map((flags) => {
    const command = ["luajit", ...flags, "bench/latency.lua", match.stems[0], player.stems[0]];
    return Array.from({ length: 7 }, () => jsonFrom<Record<string, number>>(command));
  });
  const rows = Object.entries(LATENCIES).map(([name, label]) => [
    label,
    ...runs.map((ofRuntime) => milliseconds(median(ofRuntime.map((run) => run[name])))),
  ]);
  printTable("Milliseconds in a fresh process", ["work", "LuaJIT", "LuaJIT -joff"], rows);
}

export function benchFormats(): void {
  const hasLuas = spawnSync("luajit", ["-lcjson", "-ldkjson", "-e", ""]).status === 0;
  if (!hasLuas) console.log("LuaJIT is left out; it needs Debian's luajit, lua-cjson and lua-dkjson.");
  const runtimes = RUNTIMES.filter((runtime) => hasLuas || runtime === "Node");
  const inputs = writeInputs();
  const names = inputs.map(({ name }) => name);
  const kilobytes = (file: string) => (statSync(file).size / 1000).toFixed(0);
  const sizes = ["kv", "json", "save", "jevko"].map((as) => [
    as,
    ...inputs.map(({ stems }) => kilobytes(`${stems[0]}.${as}`)),
  ]);
  printTable("Inputs, in KB", ["as", ...names], sizes);

  const contests = runtimes.flatMap((runtime) =>
    inputs.map((input) => {
      console.error(`${runtime}: ${input.name}`);
      const run = (stems: string[]) => jsonFrom<Results[]>([...COMMANDS[runtime], ...stems]);
      const results = run(input.stems);
      const [plain] = runtime === "Node" ? run([input.stems[0]]) : results;
      return { runtime, input, results, apart: [plain, results[1]] };
    }),
  );
  const on = (runtime: Runtime) => contests.filter((contest) => contest.runtime === runtime);
  const ratios = TARGETS.filter(({ runtime }) => runtimes.includes(runtime)).map((target) => {
    const { work, runtime, bound } = target;
    const peer = target.peer.replace(" strings", "");
    const goal = "slower" in bound ? `≤ ${bound.slower}× the time of ${peer}` : `≥ ${bound.faster}× as fast as ${peer}`;
    return [work, runtime, goal, ...on(runtime).map((contest) => ratioCell(target, contest))];
  });
  printTable("Ratios at the plain size / at ten times; bold misses", ["work", "runtime", "target", ...names], ratios);
  for (const runtime of runtimes) {
    const works = Object.keys(on(runtime)[0].results[0]).sort();
    const rows = works.map((work) => [work, ...on(runtime).map((contest) => costCell(work, contest))]);
    printTable(`${runtime}: time and memory allocated, and their growth at ten times`, ["work", ...names], rows);
  }
  if (hasLuas) printLatency(inputs[inputs.length - 2], inputs[inputs.length - 1]);
}
