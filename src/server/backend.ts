export interface Revision {
  revision: number;
  /** A byte that is not UTF-8 is a lone surrogate here. */
  text: string;
  /** Of the writes that made this revision and those before it, newest first. */
  ids: string[];
  /** When it was stored, in milliseconds since 1970. */
  time?: number;
}

/** One save, held against every other writer. What is written is durable once `Backend.open` resolves. */
export interface Shelf {
  /** What lies where people edit it, and may have been changed behind the server's back. */
  head(): Promise<Revision | undefined>;
  setHead(next: Revision, replaced: Revision | undefined): Promise<void>;
  /** The one earlier revision that format 1 has. */
  previous(): Promise<Revision | undefined>;
  /** The numbers of the revisions in the history, newest first. */
  kept(): Promise<number[]>;
  read(revision: number): Promise<Revision | undefined>;
  /** Adds to the history, and drops from it. */
  keep(added: Revision, dropped: number[]): Promise<void>;
  /** The highest revision of any save that was erased. */
  floor(): Promise<number>;
  erase(highest: number): Promise<void>;
}

export interface Backend {
  open<Result>(name: string, work: (shelf: Shelf) => Promise<Result>): Promise<Result>;
  /** Of every save, also one that only the history still has. */
  names(): Promise<string[]>;
  /** Rejects if saves cannot be written. */
  ping(): Promise<void>;
  close(): Promise<void>;
}
