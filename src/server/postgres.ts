import { failure } from "../host/failure";
import type { Backend, Current, Revision } from "./backend";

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
const DURABLY = "(SELECT CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', true) ELSE '' END) IS NOT NULL"; // prettier-ignore
const INSERT = `INSERT INTO dotakv_saves (name, revision, text, ids) SELECT $1, $2, $3, $4 WHERE ${DURABLY} ON CONFLICT DO NOTHING`;
const UPDATE = `UPDATE dotakv_saves SET revision = $2, previous = text, text = $3, ids = $4 WHERE name = $1 AND revision = $2 - 1 AND ${DURABLY}`;
const CURRENT = "SELECT revision, text, ids FROM dotakv_saves WHERE name = $1";
const PREVIOUS =
  "SELECT revision - 1 AS revision, previous AS text FROM dotakv_saves WHERE name = $1 AND previous IS NOT NULL";

export async function openPostgres(connectionString: string): Promise<Backend> {
  const { default: pg } = await import("pg").catch(() => {
    throw failure("missing-package", "--database needs the pg package: npm install pg");
  });
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: 5000, query_timeout: 8000 });
  // The pool replaces an idle connection that breaks.
  pool.on("error", ({ message }) => console.error(`database: ${message}`));
  await pool.query(SET_UP).catch(async ({ message, code }: NodeJS.ErrnoException) => {
    await pool.end();
    throw failure("unavailable", `cannot use the database: ${message || code}`);
  });
  return {
    current: async (name) => (await pool.query<Current>(CURRENT, [name])).rows.at(0),
    previous: async (name) => (await pool.query<Revision>(PREVIOUS, [name])).rows.at(0),
    advance: async (name, { revision, text, ids }) =>
      (await pool.query(revision === 1 ? INSERT : UPDATE, [name, revision, text, ids])).rowCount === 1,
    ping: async () => void (await pool.query("SELECT 1")),
    close: () => pool.end(),
  };
}
