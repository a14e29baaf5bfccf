// Saves a second through `dotakv serve`, from clients on the same machine.
import { deepStrictEqual } from "node:assert";
import { closeSync, fsyncSync, mkdirSync, openSync, rmSync, writeSync } from "node:fs";
import { newSchema, post, spawnServer } from "../test/support/server-process";
import { DATABASE, NO_DATABASE } from "../test/support/skips";
import { dotakv } from "./built";
import { milliseconds, printTable, quantile } from "./figures";

const CLIENTS = 8;
const SAVES_EACH = 250;
const FOLDER = ".cache/bench/saves";
const TEXT = dotakv.serialize({ version: 1, data: Array.from({ length: 50 }, (_, level) => ({ level })) });

function row(name: string, waits: number[], start: number): string[] {
  const rate = waits.length / ((performance.now() - start) / 1000);
  return [name, rate.toFixed(0), ...[0.5, 0.99].map((share) => milliseconds(quantile(waits, share) / 1000))];
}

async function throughServer(name: string, flags: string[]): Promise<string[]> {
  const server = await spawnServer([...flags, "--rate", "1000000"]);
  const waits: number[] = [];
  const client = async (key: number) => {
    for (let base = 0; base < SAVES_EACH; base++) {
      const sent = performance.now();
      const reply = await post(`${server.url}/v1/save`, { slot: "bench", key, base, id: `${base}`, text: TEXT });
      waits.push(performance.now() - sent);
      deepStrictEqual(reply.revision, base + 1);
    }
  };
  try {
    const start = performance.now();
    await Promise.all(Array.from({ length: CLIENTS }, (_, key) => client(key)));
    return row(name, waits, start);
  } finally {
    await server.stop();
  }
}

/** What the disk alone allows, for scale. */
function bareDisk(): string[] {
  const file = openSync(`${FOLDER}/bare`, "w");
  const start = performance.now();
  const waits = Array.from({ length: SAVES_EACH }, () => {
    const began = performance.now();
    writeSync(file, TEXT);
    fsyncSync(file);
    return performance.now() - began;
  });
  closeSync(file);
  return row("a bare write and fsync", waits, start);
}

export async function benchServer(): Promise<void> {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const rows = [bareDisk(), await throughServer("folder", ["--folder", FOLDER])];
  if (DATABASE === undefined)
    console.log(`\nPostgreSQL is left out: ${NO_DATABASE}. Try .ci/with-postgres npm run bench`);
  else {
    const schema = await newSchema();
    rows.push(await throughServer("PostgreSQL", ["--database", schema.url]).finally(() => schema.drop()));
  }
  const title = `The server: ${CLIENTS} clients, ${SAVES_EACH} saves of ${TEXT.length} bytes each`;
  printTable(title, ["back end", "saves a second", "median ms", "99th percentile ms"], rows);
}
