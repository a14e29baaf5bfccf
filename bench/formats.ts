// The readers and writers beside their peers, and beside the built checkout that DOTAKV_BENCH_EARLIER names.
import { statSync } from "node:fs";
import { type Results, jsonFrom, marked, median, milliseconds, printTable } from "./figures";
import { type Input, writeInputs } from "./inputs";
import { MAX_SLOWING, RUNTIMES, type Runtime, TARGETS, type Target, hasLuas } from "./targets";

const COMMANDS: Record<Runtime, string[]> = {
  LuaJIT: ["luajit", "bench/contest.lua"],
  "LuaJIT -joff": ["luajit", "-joff", "bench/contest.lua"],
  Node: [process.execPath, "--expose-gc", "--import=tsx", "bench/contest.ts"],
};

interface Contest {
  runtime: Runtime;
  input: Input;
  results: Results;
}

/** The median over the rounds; nothing where one of the two did not take part. */
function timeOver({ results }: Contest, work: string, peer: string): number | undefined {
  const [ours, theirs] = [results[work], results[peer]];
  return ours && theirs && median(ours.map((seconds, round) => seconds / theirs[round]));
}

function ratioCell({ work, peer, bound, isPerByte }: Target, contest: Contest): string {
  const bytes = (extension: string) => statSync(`${contest.input.stems[0]}.${extension}`).size;
  const ratio = timeOver(contest, work, peer);
  if (ratio === undefined) return "";
  const slower = ratio / (isPerByte ? bytes("jevko") / bytes("strings.json") : 1);
  if (bound === undefined) return slower.toFixed(2);
  return "slower" in bound
    ? marked(slower.toFixed(2), slower <= bound.slower)
    : marked((1 / slower).toFixed(2), 1 / slower >= bound.faster);
}

function goalOf({ peer, bound }: Target): string {
  const name = peer.replace(/ (strings|plain)$/, "");
  if (bound === undefined) return `none; times the time of ${name}`;
  return "slower" in bound ? `≤ ${bound.slower}× the time of ${name}` : `≥ ${bound.faster}× as fast as ${name}`;
}

function printBesideEarlier(contests: Contest[], names: string[]): void {
  const rows = RUNTIMES.flatMap((runtime) => {
    const own = contests.filter((contest) => contest.runtime === runtime);
    const works = Object.keys(own.at(0)?.results ?? {}).filter((work) => own[0].results[`earlier ${work}`]);
    return works.sort().map((work) => {
      const ratios = own.map((contest) => timeOver(contest, work, `earlier ${work}`) ?? NaN);
      return [work, runtime, ...ratios.map((ratio) => marked(ratio.toFixed(2), ratio <= MAX_SLOWING))];
    });
  });
  if (rows.length > 0) printTable("Time over the earlier build's", ["work", "runtime", ...names], rows);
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
      return { runtime, input, results: jsonFrom<Results>([...COMMANDS[runtime], input.stems[0]]) };
    }),
  );
  const on = (runtime: Runtime) => contests.filter((contest) => contest.runtime === runtime);
  const ratios = TARGETS.filter(({ runtime }) => runtimes.includes(runtime)).map((target) => {
    const { work, runtime } = target;
    return [work, runtime, goalOf(target), ...on(runtime).map((contest) => ratioCell(target, contest))];
  });
  printTable("Ratios; bold misses", ["work", "runtime", "target", ...names], ratios);
  printBesideEarlier(contests, names);
  if (hasLuas) printLatency(inputs[inputs.length - 2], inputs[inputs.length - 1]);
}
