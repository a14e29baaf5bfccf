// A change is two statements: a look that takes no lock, and a write that holds only if nothing has changed since.
import { failure } from "../../host/failure";
import type { Backend, Plan, Revision, Stored, Use } from "../backend";
import { hasCode } from "../disk";
import { Batches } from "./batches";
import { type Connection, connect } from "./connection";
import { type FoundRow, type Outgoing, type Snapshot, erasingOf, keptIn, snapshotOf, writingOf } from "./rows";
import * as sql from "./statements";

/** PostgreSQL's codes for a row that another has just made, a lock not got in time, a lost race and a deadlock. */
const SOMEONE_ELSE = ["23505", "55P03", "40001", "40P01"];

/** What a look is taken to weigh in a batch, since the size of a save is not known before. */
const LOOK_SIZE = 2 ** 14;

/** As against a connection that failed, after which nobody knows whether the statement was carried out. */
const isRolledBack = (thrown: unknown) => (thrown as { severity?: string }).severity !== undefined;

class PostgresBackend implements Backend {
  private readonly looks = new Batches<string, Snapshot>((names) => this.lookAtAll(names));
  private readonly writes = new Batches<Outgoing, boolean>((changes) => this.writeAll(changes));

  constructor(
    private readonly connection: Connection,
    private readonly hasTable: boolean,
    private readonly mayDelete: boolean,
  ) {}

  /** A reader does not create the table, and so may find none. */
  private async select(text: string, values: unknown[]): Promise<FoundRow[]> {
    return this.hasTable ? this.connection.query<FoundRow>(text, values) : [];
  }

  private async lookAtAll(names: string[]): Promise<Snapshot[]> {
    const rows = await this.select(sql.LOOK, [JSON.stringify(names)]);
    const byName = new Map(rows.map((row) => [row.name, row]));
    return names.map((name) => snapshotOf(name, byName));
  }

  private async send(statement: string, changes: Outgoing[]): Promise<boolean[]> {
    const list = `[${changes.map(({ json }) => json).join(",")}]`;
    const rows = await this.connection.query<{ save: string }>(statement, [list]);
    const made = new Set(rows.map(({ save }) => save));
    return changes.map(({ save }) => made.has(save));
  }

  private async sendAlone(statement: string, change: Outgoing): Promise<boolean> {
    try {
      return (await this.send(statement, [change]))[0];
    } catch (thrown) {
      if (hasCode(thrown, ...SOMEONE_ELSE)) return false;
      throw thrown;
    }
  }

  private async writeAll(changes: Outgoing[]): Promise<(boolean | Promise<boolean>)[]> {
    const statement = this.mayDelete ? sql.CHANGE : sql.CHANGE_WITHOUT_DELETE;
    try {
      return await this.send(statement, changes);
    } catch (thrown) {
      if (!isRolledBack(thrown)) throw thrown;
      // One player's trouble must not be the others'.
      return changes.map((change) => this.sendAlone(statement, change));
    }
  }

  async look(name: string): Promise<Stored> {
    return (await this.looks.add(name, LOOK_SIZE)).stored;
  }

  async read(name: string, revisions: number[]): Promise<Revision[]> {
    const rows = await this.select(sql.READ, [revisions.map((revision) => `${name}#${revision}`)]);
    // A role that may not delete empties the rows that it drops.
    return rows.filter((row) => row.text !== "" || row.ids !== "").map(keptIn);
  }

  async tryChange(name: string, plan: Plan): Promise<boolean> {
    const snapshot = await this.looks.add(name, LOOK_SIZE);
    const change = await plan(snapshot.stored);
    if (change === undefined) return true;
    if (change.kind === "erase") {
      await this.connection.query(sql.RAISE_FLOOR, [change.highest]);
      return this.sendAlone(sql.CHANGE, erasingOf(name, snapshot));
    }
    const outgoing = writingOf(name, snapshot, change);
    return this.writes.add(outgoing, outgoing.json.length);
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
