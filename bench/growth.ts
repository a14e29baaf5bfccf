// What ten times the input costs, for ordinary inputs and for shapes that invite quadratic work.
import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { type Cost, jsonFrom, marked, printTable } from "./figures";
import { writeInputs } from "./inputs";
import { MAX_GROWTH, hasLuas } from "./targets";

/** Each with the file that it starts from, and the form in which it takes that. */
const WORKS = [
  ["kv.parse", "kv", "text"],
  ["kv.stringify", "strings.json", "data"],
  ["json.parse", "json", "text"],
  ["json.stringify", "json", "data"],
  ["serialize", "json", "data"],
  ["deserialize", "save", "text"],
  ["jevko.from_string", "jevko", "text"],
  ["jevko.to_string", "jevko", "tree"],
];

const COMMANDS = {
  ...(hasLuas && { LuaJIT: ["luajit", "bench/growth.lua"] }),
  Node: [process.execPath, "--expose-gc", "--import=tsx", "bench/growth-node.ts"],
};

const growth = (ratio: number) => marked(`×${ratio.toFixed(1)}`, ratio <= MAX_GROWTH);

function secondsOfBases(count: number): number {
  const script = `local kv = dofile("lua-out/dotakv.lua").kv
    local lines = {}
    for at = 1, ${count} do lines[at] = '#base "' .. at .. '.txt"\\n' end
    local function readFile(path) return path == "main" and table.concat(lines) .. "root {}" or 'root { "' .. path .. '" 1 }' end
    local start = os.clock()
    assert(kv.load("main", { readFile = readFile }).root["${count}.txt"])
    print(os.clock() - start)`;
  return Number(execFileSync("luajit", ["-e", script]));
}

function secondsOfCommand(count: number, command: string, ...flags: string[]): number {
  const file = ".cache/bench/repeated.kv";
  writeFileSync(file, `root { ${'"key" "1" '.repeat(count)}}`);
  const start = performance.now();
  const { status } = spawnSync(process.execPath, ["dist/cli.js", command, file, ...flags], { stdio: "ignore" });
  if (status !== 0) throw new Error(`${command} failed`);
  return (performance.now() - start) / 1000;
}

const SHAPES: Record<string, [count: number, seconds: (count: number) => number]> = {
  ...(hasLuas && { "`kv.load` of `#base` lines, on LuaJIT": [400, secondsOfBases] }),
  "`convert` of duplicate keys": [20000, (count) => secondsOfCommand(count, "convert", "--to", "json")],
  "`check` of findings on one line": [20000, (count) => secondsOfCommand(count, "check")],
};

export function benchGrowth(): void {
  const inputs = writeInputs();
  const worstOf = (command: string[], work: string[]) => {
    const runs = inputs.map(({ stems }) => jsonFrom<Cost[]>([...command, ...work, ...stems]));
    const worst = (figure: keyof Cost) => Math.max(...runs.map(([plain, tenfold]) => tenfold[figure] / plain[figure]));
    return [worst("seconds"), worst("ownSeconds"), worst("bytes")].map(growth).join(", ");
  };
  printTable(
    "The worst growth over the inputs: time, time outside the collector, memory allocated",
    ["work", ...Object.keys(COMMANDS)],
    WORKS.map((work) => [work[0], ...Object.values(COMMANDS).map((command) => worstOf(command, work))]),
  );
  printTable(
    "Hard shapes",
    ["work", "count", "time", "at ten times"],
    Object.entries(SHAPES).map(([name, [count, seconds]]) => {
      const plain = seconds(count);
      return [name, String(count), `${plain.toFixed(2)} s`, growth(seconds(10 * count) / plain)];
    }),
  );
}
