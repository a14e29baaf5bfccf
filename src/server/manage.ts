// Looking after saves: listing, reading, restoring and deleting them, also beside a running server.
import { failure } from "../host/failure";
import { keyText } from "../save/key";
import { nameOfSave } from "../save/stores/names";
import type { Revision } from "./backend";
import type { History } from "./history";
import { whyUnloadable } from "./loadable";
import { partsOf, tagOf } from "./names";
import { type Place, withExisting } from "./open";
import { Saves } from "./saves";

export interface Summary {
  slot: string;
  key: string;
  revision: number;
  bytes: number;
  saved?: string;
  /** What stands for the save in the server's log. */
  tag: string;
  /** Why no game could load it. */
  problem?: string;
}

export interface Address {
  slot: string;
  key: string;
}

const nameOf = ({ slot, key }: Address) => nameOfSave(keyText(slot, "the slot"), keyText(key, "the key"));

function summaryOf(name: string, { revision, text, time }: Revision): Summary {
  const saved = time ? new Date(time).toISOString() : undefined;
  const bytes = Buffer.byteLength(text);
  return { ...partsOf(name), revision, bytes, saved, tag: tagOf(name), problem: whyUnloadable(text) };
}

async function chosen(history: History, revision: number | undefined, { slot, key }: Address): Promise<Revision> {
  const found = await history.read(revision);
  if (found) return found;
  if (history.revisions.length === 0) throw failure("no-match", `there is no save ${slot}/${key}`);
  throw failure("no-match", `${slot}/${key} has the revisions ${history.revisions.join(", ")}`);
}

/** The current revision of every save, or of those in one slot. */
export function listSaves(place: Place, slot: string | undefined): Promise<Summary[]> {
  const prefix = slot === undefined ? "" : `${nameOf({ slot, key: "any" }).split("@")[0]}@`;
  return withExisting(place, "read", async (backend) => {
    const saves = new Saves(backend);
    const summaries: Summary[] = [];
    for (const name of await backend.names("current")) {
      if (!name.startsWith(prefix)) continue;
      const { current } = await saves.look(name);
      if (current) summaries.push(summaryOf(name, current));
    }
    return summaries;
  });
}

export function listRevisions(place: Place, address: Address): Promise<Summary[]> {
  const name = nameOf(address);
  return withExisting(place, "read", async (backend) => {
    const history = await new Saves(backend).look(name);
    const revisions = await history.readAll(history.revisions);
    return revisions.map((revision) => summaryOf(name, revision));
  });
}

/** By default, of the current revision. */
export function textOf(place: Place, address: Address, revision: number | undefined): Promise<string> {
  return withExisting(place, "read", async (backend) => {
    const history = await new Saves(backend).look(nameOf(address));
    return (await chosen(history, revision ?? history.current?.revision, address)).text;
  });
}

/** Saves a revision again, as the newest. By default, the one before the current. */
export function restoreSave(place: Place, address: Address, revision: number | undefined) {
  return withExisting(place, "write", (backend) =>
    new Saves(backend).update(nameOf(address), async (history) => {
      const old = await chosen(history, revision ?? history.previous, address);
      const problem = whyUnloadable(old.text);
      if (problem) throw failure("damaged", `revision ${old.revision} cannot be loaded, so choose another: ${problem}`);
      return { from: old.revision, to: history.write(old.text) };
    }),
  );
}

/** A player's save in one slot, or in all. Gives how many there were. */
export function deleteSaves(place: Place, slot: string | undefined, key: string): Promise<number> {
  const name = nameOf({ slot: slot ?? "any", key });
  const suffix = `@${name.split("@")[1]}`;
  return withExisting(place, "write", async (backend) => {
    const saves = new Saves(backend);
    const candidates = slot === undefined ? await backend.names("all") : [name];
    let count = 0;
    for (const each of candidates) {
      if (each.endsWith(suffix) && (await saves.update(each, (history) => history.erase()))) count++;
    }
    if (count === 0) throw failure("no-match", "there is no such save");
    return count;
  });
}
