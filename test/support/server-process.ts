import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import pg from "pg";
import { CLI } from "./command";
import { DATABASE } from "./skips";

export const ACCESS_KEY = "key-for-these-tests";

export interface ServerProcess {
  url: string;
  log(): string;
  /** Gives the exit status. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

/** Runs `dotakv serve` on a free port of loopback. */
export async function spawnServer(flags: string[], cli = CLI): Promise<ServerProcess> {
  const env = { ...process.env, DOTAKV_KEY: ACCESS_KEY, DOTAKV_DATABASE: undefined };
  const child = spawn(process.execPath, [cli, "serve", "--port", "0", ...flags], { env });
  const closed = once(child, "close") as Promise<[number | null]>;
  let log = "";
  const url = await new Promise<string>((resolve, reject) => {
    const onOutput = (chunk: Buffer) => {
      log += chunk.toString();
      const found = /listening on ([^,]+),/.exec(log);
      if (found) resolve(found[1]);
    };
    child.stdout.on("data", onOutput);
    child.stderr.on("data", onOutput);
    child.on("close", () => reject(new Error(log)));
  });
  const stop = async (signal: NodeJS.Signals = "SIGTERM") => {
    child.kill(signal);
    return (await closed)[0];
  };
  return { url, log: () => log, stop };
}

async function query(text: string): Promise<void> {
  const client = new pg.Client(DATABASE);
  await client.connect();
  await client.query(text).finally(() => client.end());
}

/** An empty schema in the database, and the URL that leads into it. */
export async function newSchema(): Promise<{ url: string; drop(): Promise<void> }> {
  const name = `test_${randomBytes(6).toString("hex")}`;
  await query(`CREATE SCHEMA ${name}`);
  const url = new URL(DATABASE ?? "");
  url.searchParams.set("options", `-csearch_path=${name}`);
  return { url: url.href, drop: () => query(`DROP SCHEMA ${name} CASCADE`) };
}

export interface Reply {
  status: number;
  revision: number;
  text?: string;
  code?: string;
  message?: string;
}

export async function post(url: string, fields: unknown, key = ACCESS_KEY): Promise<Reply> {
  const body = typeof fields === "string" ? fields : JSON.stringify(fields);
  const response = await fetch(url, { method: "POST", headers: { authorization: `Bearer ${key}` }, body });
  return { ...((await response.json()) as Reply), status: response.status };
}
