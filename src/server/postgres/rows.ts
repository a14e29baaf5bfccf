// From the table's rows to a save, and from a change to rows.
import type { Revision, Stored, Writing } from "../backend";

interface Row {
  name: string;
  revision: number;
  text: string;
  /** With spaces between. */
  ids: string;
  /** In a head's row, the text before. In a revision's row, the time of writing. */
  previous: string | null;
}

export interface FoundRow extends Row {
  version: string;
}

export interface Snapshot {
  stored: Stored;
  head?: FoundRow;
  list?: FoundRow;
}

/** A change as the statement takes it. */
interface RowChange {
  save: string;
  /** The versions that the head and the list must still have. */
  head?: string;
  list?: string;
  put: Row[];
  /** Rows that must be new. */
  created: Row[];
  dropped: string[];
}

export interface Outgoing {
  save: string;
  json: string;
}

const idsOf = ({ ids }: Row) => (ids === "" ? [] : ids.split(" "));
const revisionIn = (row: Row): Revision => ({ revision: row.revision, text: row.text, ids: idsOf(row) });
const outgoing = (change: RowChange): Outgoing => ({ save: change.save, json: JSON.stringify(change) });

export const keptIn = (row: Row): Revision => ({ ...revisionIn(row), time: Date.parse(row.previous ?? "") });

function rowOf(name: string, { revision, text, ids }: Revision, previous: string | null): Row {
  return { name, revision, text, ids: ids.join(" "), previous };
}

export function snapshotOf(name: string, rows: Map<string, FoundRow>): Snapshot {
  const head = rows.get(name);
  const list = rows.get(`${name}#`);
  const kept = list ? idsOf(list).map(Number) : [];
  const top = rows.get(`${name}#${kept[0]}`);
  const stored: Stored = { kept, floor: rows.get("#")?.revision ?? 0 };
  if (top) stored.top = keptIn(top);
  if (head) stored.head = revisionIn(head);
  if (head?.previous) stored.previous = { revision: head.revision - 1, text: head.previous, ids: [] };
  return { stored, head, list };
}

export function writingOf(name: string, { head, list }: Snapshot, change: Writing): Outgoing {
  const now = new Date().toISOString();
  const put = change.added.map((each) => rowOf(`${name}#${each.revision}`, each, now));
  const created: Row[] = [];
  const newList = { name: `${name}#`, revision: change.kept[0], text: "", ids: change.kept.join(" "), previous: null };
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
  return outgoing({ save: name, head: headVersion, list: list?.version, put, created, dropped });
}

export function erasingOf(name: string, { stored, head, list }: Snapshot): Outgoing {
  const dropped = [name, `${name}#`, ...stored.kept.map((revision) => `${name}#${revision}`)];
  return outgoing({ save: name, head: head?.version, list: list?.version, put: [], created: [], dropped });
}
