export interface Revision {
  revision: number;
  /** A byte that is not UTF-8 is a lone surrogate here. */
  text: string;
  /** Of the writes that made this revision and those before it, newest first. */
  ids: string[];
  /** When it was stored, in milliseconds since 1970. */
  time?: number;
}

/** What a back end holds of one save. */
export interface Stored {
  /** What lies where people edit it, and may have been changed behind the server's back. */
  head?: Revision;
  /** The numbers of the revisions in the history, newest first. */
  kept: number[];
  /** The newest revision in the history. */
  top?: Revision;
  /** Matters only without a history: the one earlier revision that format 1 has. */
  previous?: Revision;
  /** Matters only without a history: the highest revision of any save that was erased. */
  floor: number;
}

export interface Writing {
  kind: "write";
  /** New to the history, oldest first. */
  added: Revision[];
  dropped: number[];
  /** The history afterwards, newest first. */
  kept: number[];
  /** The last of `added`. There is none when the history only catches up with an edit by hand. */
  head?: Revision;
  /** What the head takes the place of, unless their texts are the same. */
  replaced?: Revision;
}

export interface Erasing {
  kind: "erase";
  highest: number;
}

export type Change = Writing | Erasing;

/** Decides on a change, or on none. */
export type Plan = (stored: Stored) => Promise<Change | undefined>;

/** Only a server keeps other servers out of a folder; commands work beside it. "read" creates nothing. */
export type Use = "read" | "write" | "serve";

export interface Backend {
  /** Takes no lock and writes nothing. */
  look(name: string): Promise<Stored>;
  /** Those of these revisions that the history still has, in any order. Takes no lock and writes nothing. */
  read(name: string, revisions: number[]): Promise<Revision[]>;
  /** True once the change is durable. False, with nothing changed and no wait, if someone else is at this save. */
  tryChange(name: string, plan: Plan): Promise<boolean>;
  /** Sorted. "all" includes the saves that only the history still has. */
  names(which: "current" | "all"): Promise<string[]>;
  /** When an import began that has not finished. */
  unfinishedImport(): Promise<string | undefined>;
  setUnfinishedImport(began: string | undefined): Promise<void>;
  /** Rejects if saves cannot be written. */
  ping(): Promise<void>;
  close(): Promise<void>;
}
