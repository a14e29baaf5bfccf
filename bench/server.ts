// Saves a second through `dotakv serve`, from clients on the same machine.
// DOTAKV_BENCH_EARLIER names another checkout, already built, to measure beside this one.
import { strictEqual } from "node:assert";
import { closeSync, fsyncSync, mkdirSync, mkdtempSync, openSync, rmSync, writeSync } from "node:fs";
import { request } from "node:http";
import { join, resolve } from "node:path";
import { json } from "node:stream/consumers";
import { CLI } from "../test/support/command";
import { ACCESS_KEY, type Reply, newSchema, spawnServer } from "../test/support/server-process";
import { DATABASE, NO_DATABASE } from "../test/support/skips";
import { dotakv } from "./built";
import { marked, median, milliseconds, printTable, quantile } from "./figures";

const CLIENTS = 8;
const SAVES_EACH = 250;
const ROUNDS = 3;
const TARGET_RATIO = 2;
const FOLDER = ".cache/bench/saves";
const EARLIER = process.env.DOTAKV_BENCH_EARLIER;

/** Sent in turn, so that each save changes something and takes a place in the history. */
const TEXTS = [1, 2].map((version) =>
  dotakv.serialize({ version, data: Array.from({ length: 50 }, (_, level) => ({ level })) }),
);

interface Round {
  rate: number;
  /** In seconds. */
  waits: number[];
}

function roundOf(waits: number[], start: number): Round {
  return { rate: waits.length / secondsSince(start), waits };
}

const secondsSince = (start: number) => (performance.now() - start) / 1000;
const rateOf = (rounds: Round[]) => median(rounds.map(({ rate }) => rate));

/** Not by `fetch`, which costs as much as the save does, and on the same cores. */
function send(url: string, fields: object): Promise<Reply> {
  const options = { method: "POST", headers: { authorization: `Bearer ${ACCESS_KEY}` } };
  return new Promise((answer, fail) => {
    const outgoing = request(url, options, (response) => answer(json(response) as Promise<Reply>));
    outgoing.on("error", fail).end(JSON.stringify(fields));
  });
}

async function throughServer(cli: string, flags: string[]): Promise<Round> {
  const server = await spawnServer([...flags, "--rate", "1000000"], cli);
  const waits: number[] = [];
  const client = async (key: number) => {
    for (let base = 0; base < SAVES_EACH; base++) {
      const sent = performance.now();
      const text = TEXTS[base % TEXTS.length];
      const reply = await send(`${server.url}/v1/save`, { slot: "bench", key, base, id: `${base}`, text });
      waits.push(secondsSince(sent));
      strictEqual(reply.revision, base + 1);
    }
  };
  try {
    const start = performance.now();
    await Promise.all(Array.from({ length: CLIENTS }, (_, key) => client(key)));
    return roundOf(waits, start);
  } finally {
    await server.stop();
  }
}

function inFolder(cli: string): Promise<Round> {
  return throughServer(cli, ["--folder", mkdtempSync(join(FOLDER, "round-"))]);
}

async function inPostgres(cli: string): Promise<Round> {
  const schema = await newSchema();
  return throughServer(cli, ["--database", schema.url]).finally(() => schema.drop());
}

/** What the disk alone allows, for scale. */
function bareDisk(): Round {
  const file = openSync(join(FOLDER, "bare"), "w");
  const start = performance.now();
  const waits = Array.from({ length: SAVES_EACH }, () => {
    const began = performance.now();
    writeSync(file, TEXTS[0]);
    fsyncSync(file);
    return secondsSince(began);
  });
  closeSync(file);
  return roundOf(waits, start);
}

function rowOf(name: string, rounds: Round[], earlier: Round[] = []): string[] {
  const waits = rounds.flatMap((round) => round.waits);
  const row = [name, rateOf(rounds).toFixed(0), milliseconds(median(waits)), milliseconds(quantile(waits, 0.99))];
  if (EARLIER === undefined) return row;
  if (earlier.length === 0) return [...row, "", ""];
  const ratio = rateOf(rounds) / rateOf(earlier);
  return [...row, rateOf(earlier).toFixed(0), marked(ratio.toFixed(2), ratio >= TARGET_RATIO)];
}

/** The two checkouts take turns, so that both meet the same machine. */
async function measure(name: string, run: (cli: string) => Promise<Round>): Promise<string[]> {
  const rounds: Round[] = [];
  const earlier: Round[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    if (EARLIER !== undefined) earlier.push(await run(resolve(EARLIER, "dist/cli.js")));
    rounds.push(await run(CLI));
  }
  return rowOf(name, rounds, earlier);
}

export async function benchServer(): Promise<void> {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const rows = [rowOf("a bare write and fsync", [bareDisk()]), await measure("folder", inFolder)];
  if (DATABASE === undefined) {
    console.log(`\nPostgreSQL is left out: ${NO_DATABASE}. Try .ci/with-postgres npm run bench`);
  } else {
    rows.push(await measure("PostgreSQL", inPostgres));
  }
  const title = `The server: ${CLIENTS} clients, ${SAVES_EACH} saves of ${TEXTS[0].length} bytes each; the median of ${ROUNDS} rounds`;
  const head = ["back end", "saves a second", "median ms", "99th percentile ms"];
  if (EARLIER !== undefined) head.push("the earlier checkout", "ratio");
  printTable(title, head, rows);
}
