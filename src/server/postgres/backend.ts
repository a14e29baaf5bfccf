// A change is two statements: a look that takes no lock, and a write that holds only if nothing has changed since.
import { failure } from "../../host/failure";
import type { Backend, Plan, Revision, Stored, Use, Writing } from "../backend";
import { hasCode } from "../disk";
import { type Connection, connect } from "./connection";
import * as sql from "./statements";

/** PostgreSQL's codes for a row that another has just made, a lock not got in time, a lost race and a deadlock. */
const SOMEONE_ELSE = ["23505", "55P03", "40001", "40P01"];

interface Row {
  name: string;
  revision: number;
  text: string;
  /** With spaces between. */
  ids: string;
  /** In a head's row, the text before. In a revision's row, the time of writing. */
  previous: string | null;
}

interface FoundRow extends Row {
  version: string;
}

interface Snapshot {
  stored: Stored;
  head?: FoundRow;
  list?: FoundRow;
}

const idsOf = ({ ids }: Row) => (ids === "" ? [] : ids.split(" "));
const revisionIn = (row: Row): Revision => ({ revision: row.revision, text: row.text, ids: idsOf(row) });
const keptIn = (row: Row): Revision => ({ ...revisionIn(row), time: Date.parse(row.previous ?? "") });

function rowOf(name: string, { revision, text, ids }: Revision, previous: string | null): Row {
  return { name, revision, text, ids: ids.join(" "), previous };
}

class PostgresBackend implements Backend {
  constructor(
    private readonly connection: Connection,
    private readonly hasTable: boolean,
    private readonly mayDelete: boolean,
  ) {}

  /** A reader does not create the table, and so may find none. */
  private async select(text: string, values: unknown[]): Promise<FoundRow[]> {
    return this.hasTable ? this.connection.query<FoundRow>(text, values) : [];
  }

  private async snapshotOf(name: string): Promise<Snapshot> {
    const rows = await this.select(sql.LOOK, [name]);
    const named = (wanted: string) => rows.find((row) => row.name === wanted);
    const head = named(name);
    const list = named(`${name}#`);
    const kept = list ? idsOf(list).map(Number) : [];
    const top = named(`${name}#${kept[0]}`);
    const stored: Stored = { kept, floor: named("#")?.revision ?? 0 };
    if (top) stored.top = keptIn(top);
    if (head) stored.head = revisionIn(head);
    if (head?.previous) stored.previous = { revision: head.revision - 1, text: head.previous, ids: [] };
    return { stored, head, list };
  }

  async look(name: string): Promise<Stored> {
    return (await this.snapshotOf(name)).stored;
  }

  async read(name: string, revisions: number[]): Promise<Revision[]> {
    const rows = await this.select(sql.READ, [revisions.map((revision) => `${name}#${revision}`)]);
    // A role that may not delete empties the rows that it drops.
    return rows.filter((row) => row.text !== "" || row.ids !== "").map(keptIn);
  }

  async tryChange(name: string, plan: Plan): Promise<boolean> {
    const snapshot = await this.snapshotOf(name);
    const change = await plan(snapshot.stored);
    if (change === undefined) return true;
    try {
      if (change.kind === "erase") return await this.tryErase(name, snapshot, change.highest);
      return await this.tryWrite(name, snapshot, change);
    } catch (thrown) {
      if (hasCode(thrown, ...SOMEONE_ELSE)) return false;
      throw thrown;
    }
  }

  private async tryWrite(name: string, { head, list }: Snapshot, change: Writing): Promise<boolean> {
    const now = new Date().toISOString();
    const put = change.added.map((each) => rowOf(`${name}#${each.revision}`, each, now));
    const created: Row[] = [];
    const newList = {
      name: `${name}#`,
      revision: change.kept[0],
      text: "",
      ids: change.kept.join(" "),
      previous: null,
    };
    if (list) put.push(newList);
    else created.push(newList);
    if (change.head) {
      const newHead = rowOf(name, change.head, change.replaced?.text ?? head?.previous ?? null);
      if (head) put.push(newHead);
      else created.push(newHead);
    }
    // A load that only records an edit leaves the head alone, and so works while someone holds it.
    const headVersion = change.head ? head?.version : undefined;
    const dropped = change.dropped.map((revision) => `${name}#${revision}`);
    const values = [name, headVersion, list?.version, JSON.stringify(put), JSON.stringify(created), dropped];
    const made = await this.connection.query(this.mayDelete ? sql.CHANGE : sql.CHANGE_WITHOUT_DELETE, values);
    return made.length > 0;
  }

  private async tryErase(name: string, { stored, head, list }: Snapshot, highest: number): Promise<boolean> {
    await this.connection.query(sql.RAISE_FLOOR, [highest]);
    const dropped = [name, `${name}#`, ...stored.kept.map((revision) => `${name}#${revision}`)];
    const made = await this.connection.query(sql.CHANGE, [name, head?.version, list?.version, "[]", "[]", dropped]);
    return made.length > 0;
  }

  async names(which: "current" | "all"): Promise<string[]> {
    const names = new Set<string>();
    let page = await this.select(sql.NAMES_AFTER, [""]);
    while (page.length > 0) {
      for (const { name } of page) {
        if (!name.endsWith("#")) names.add(name);
        else if (which === "all") names.add(name.slice(0, -1));
      }
      page = await this.select(sql.NAMES_AFTER, [page[page.length - 1].name]);
    }
    return [...names].sort();
  }

  async unfinishedImport(): Promise<string | undefined> {
    const rows = await this.select(sql.READ, [["#"]]);
    return rows.at(0)?.text || undefined;
  }

  async setUnfinishedImport(began: string | undefined): Promise<void> {
    await this.connection.query(sql.MARK_IMPORT, [began ?? ""]);
  }

  async ping(): Promise<void> {
    await this.connection.query(sql.PROBE);
  }

  close(): Promise<void> {
    return this.connection.close();
  }
}

export async function openPostgres(connectionString: string, use: Use): Promise<Backend> {
  const connection = await connect(connectionString);
  const holds = async (question: string) => (await connection.query(question)).length > 0;
  try {
    const hasTable = await holds(sql.HAS_TABLE);
    if (use === "read") return new PostgresBackend(connection, hasTable, false);
    if (!hasTable) await connection.query(sql.CREATE_TABLE);
    return new PostgresBackend(connection, true, await holds(sql.MAY_DELETE));
  } catch (thrown) {
    await connection.close();
    const { message, code } = thrown as NodeJS.ErrnoException;
    throw failure("unavailable", `cannot use the database: ${message || code}`);
  }
}
