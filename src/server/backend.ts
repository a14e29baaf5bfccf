export interface Revision {
  revision: number;
  text: string;
}

/** The newest revision, and the ids of the writes that made it and those before it, newest first. */
export interface Current extends Revision {
  ids: string[];
}

/** Saves by name. A promise that resolves means that the data is durable. */
export interface Backend {
  current(name: string): Promise<Current | undefined>;
  previous(name: string): Promise<Revision | undefined>;
  /** Stores `next` only if it directly follows the stored revision, and says whether it did. */
  advance(name: string, next: Current): Promise<boolean>;
  /** Rejects if saves cannot be served. */
  ping(): Promise<void>;
  close(): Promise<void>;
}

/** How many later writes may pass before a retry is no longer recognised. */
const REMEMBERED_WRITES = 100;

/** The revision that the write made, now or in an earlier try; nothing for a conflict. */
export async function applyOnce(
  backend: Backend,
  name: string,
  base: number,
  id: string,
  text: string,
): Promise<number | undefined> {
  let current = await backend.current(name);
  if ((current?.revision ?? 0) === base) {
    const ids = [id, ...(current?.ids ?? [])].slice(0, REMEMBERED_WRITES);
    if (await backend.advance(name, { revision: base + 1, text, ids })) return base + 1;
    // What got in first may be another try of this very write.
    current = await backend.current(name);
  }
  return current?.ids[current.revision - base - 1] === id ? base + 1 : undefined;
}
