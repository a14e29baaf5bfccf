// All lives in the one table of format 1, so that a role which may use it, and create nothing, is enough.
// No save's name has a "#": the row "<name>#" lists a history, "<name>#7" is a revision in it, and "#" is the floor.
import type { ClientBase } from "pg";
import { failure } from "../host/failure";
import type { Backend, Revision, Shelf } from "./backend";

/** The lock lets servers start at the same moment. */
const SET_UP = `
  SELECT pg_advisory_xact_lock(hashtext('dotakv_saves'));
  CREATE TABLE IF NOT EXISTS dotakv_saves (
    name text PRIMARY KEY,
    revision integer NOT NULL,
    text text NOT NULL,
    ids text[] NOT NULL,
    previous text
  )`;

/** An answer means durable even where the database is set to commit lazily. */
const LOCK = `SELECT pg_advisory_xact_lock(hashtext('dotakv_saves'), hashtext($1)),
  CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END`;
const READ = "SELECT * FROM dotakv_saves WHERE name = ANY($1) FOR UPDATE";
const INSERT = "INSERT INTO dotakv_saves (name, revision, text, ids, previous) VALUES ($1, $2, $3, $4, $5)";
const PUT = `${INSERT} ON CONFLICT (name) DO UPDATE SET revision = $2, text = $3, ids = $4, previous = $5`;
const RAISE = `${INSERT} ON CONFLICT (name) DO UPDATE SET revision = greatest(dotakv_saves.revision, $2)`;
const DELETE = "DELETE FROM dotakv_saves WHERE name = ANY($1)";
const EMPTY = "UPDATE dotakv_saves SET text = '', ids = '{}' WHERE name = ANY($1)";
const NAMES = "SELECT DISTINCT split_part(name, '#', 1) AS name FROM dotakv_saves WHERE name <> '#'";
const PROBE = "INSERT INTO dotakv_saves SELECT * FROM dotakv_saves WHERE false; UPDATE dotakv_saves SET text = text WHERE false"; // prettier-ignore

interface Row extends Revision {
  name: string;
  /** In a history's row, the time of writing. */
  previous: string | null;
}

async function shelfOf(client: ClientBase, name: string, mayDelete: boolean): Promise<Shelf> {
  const rowsNamed = async (...names: string[]) => (await client.query<Row>(READ, [names])).rows;
  const put = (row: string, { revision, text, ids }: Revision, previous: string | null) =>
    client.query(PUT, [row, revision, text, ids, previous]);
  const rows = await rowsNamed(name, `${name}#`);
  const head = rows.find((row) => row.name === name);
  let kept = rows.find((row) => row !== head)?.ids.map(Number) ?? [];
  const rowOf = (revision: number) => `${name}#${revision}`;
  return {
    head: () => Promise.resolve(head),
    previous: () =>
      Promise.resolve(head?.previous ? { revision: head.revision - 1, text: head.previous, ids: [] } : undefined),
    kept: () => Promise.resolve(kept),
    read: async (revision) => {
      const row = (await rowsNamed(rowOf(revision))).at(0);
      return row && { ...row, time: Date.parse(row.previous ?? "") };
    },
    setHead: async (next, replaced) => {
      await put(name, next, replaced?.text ?? head?.previous ?? null);
    },
    keep: async (added, dropped) => {
      kept = [added.revision, ...kept.filter((revision) => !dropped.includes(revision))];
      await put(rowOf(added.revision), added, new Date().toISOString());
      await put(`${name}#`, { revision: added.revision, text: "", ids: kept.map(String) }, null);
      if (dropped.length > 0) await client.query(mayDelete ? DELETE : EMPTY, [dropped.map(rowOf)]);
    },
    floor: async () => (await rowsNamed("#")).at(0)?.revision ?? 0,
    erase: async (highest) => {
      await client.query(RAISE, ["#", highest, "", [], null]);
      await client.query(DELETE, [[name, `${name}#`, ...kept.map(rowOf)]]);
    },
  };
}

export async function openPostgres(connectionString: string): Promise<Backend> {
  const { default: pg } = await import("pg").catch(() => {
    throw failure("missing-package", "--database needs the pg package: npm install pg");
  });
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: 5000, query_timeout: 8000 });
  // The pool replaces a connection that breaks; a query on it fails by itself.
  pool.on("error", ({ message }) => console.error(`database: ${message}`));
  pool.on("connect", (client) => client.on("error", () => undefined));
  const holds = async (question: string) =>
    (await pool.query<{ yes: boolean }>(`SELECT ${question} AS yes`)).rows[0].yes;
  const setUp = async () => {
    if (await holds("to_regclass('dotakv_saves') IS NULL")) await pool.query(SET_UP);
    return holds("has_table_privilege('dotakv_saves', 'DELETE')");
  };
  const mayDelete = await setUp().catch(async ({ message, code }: NodeJS.ErrnoException) => {
    await pool.end();
    throw failure("unavailable", `cannot use the database: ${message || code}`);
  });
  return {
    open: async (name, work) => {
      const client = await pool.connect();
      try {
        await client.query("BEGIN");
        await client.query(LOCK, [name]);
        const result = await work(await shelfOf(client, name, mayDelete));
        await client.query("COMMIT");
        client.release();
        return result;
      } catch (thrown) {
        // Closing the connection rolls back, whatever state it is in.
        client.release(true);
        throw thrown;
      }
    },
    names: async () => (await pool.query<Row>(NAMES)).rows.map(({ name }) => name).sort(),
    ping: async () => {
      await pool.query(PROBE);
    },
    close: () => pool.end(),
  };
}
