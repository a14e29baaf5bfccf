import type { ClientBase, QueryResultRow } from "pg";
import { failure } from "../../host/failure";

/** A plan is kept, so one that was made while the table was small must not read all of it. Compiling one never pays here. */
const SESSION_SETTINGS = `
  SET lock_timeout = '2s';
  SET statement_timeout = '7s';
  SET enable_seqscan = off;
  SELECT set_config(name, 'off', false) FROM pg_settings WHERE name = 'jit'`;

export interface Connection {
  /** With `values`, the statement is planned once for each connection. Without, it may be several statements. */
  query<Row extends QueryResultRow>(text: string, values?: unknown[]): Promise<Row[]>;
  close(): Promise<void>;
}

/** A pooler such as PgBouncer makes up the process id that it greets with. It shares sessions, so ours keep no state there. */
async function hasOwnSession(client: ClientBase): Promise<boolean> {
  const { rows } = await client.query<{ id: number }>("SELECT pg_backend_pid() AS id");
  return "processID" in client && client.processID === rows[0].id;
}

export async function connect(connectionString: string): Promise<Connection> {
  const { default: pg } = await import("pg").catch(() => {
    throw failure("missing-package", "--database needs the pg package: npm install pg");
  });
  let mayPrepare = false;
  const onConnect = async (client: ClientBase) => {
    // A query on a connection that breaks fails by itself, and the pool replaces the connection.
    client.on("error", () => undefined);
    mayPrepare = await hasOwnSession(client);
    if (mayPrepare) await client.query(SESSION_SETTINGS);
  };
  const settings = { connectionString, connectionTimeoutMillis: 5000, query_timeout: 8000, onConnect };
  const pool = new pg.Pool(settings);
  pool.on("error", ({ message }) => console.error(`database: ${message}`));

  const preparedNames = new Map<string, string>();
  function preparedNameOf(text: string): string | undefined {
    if (!preparedNames.has(text)) preparedNames.set(text, `dotakv_${preparedNames.size}`);
    return preparedNames.get(text);
  }

  return {
    query: async <Row extends QueryResultRow>(text: string, values?: unknown[]) => {
      const name = values && mayPrepare ? preparedNameOf(text) : undefined;
      return (await pool.query<Row>({ name, text, values })).rows;
    },
    close: () => pool.end(),
  };
}
