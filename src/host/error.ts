export interface FailureFields {
  /** `file:line:column: what is wrong` for text, `path: what is wrong` for data. */
  message: string;
  /** Stable across releases, unlike the wording. */
  code: string;
  file?: string;
  line?: number;
  /** In characters, from 1. */
  column?: number;
  /** Where in the data, such as `players[3].hero`. */
  path?: string;
  /** From a schema: what it wanted and what was there, and every problem that it found. */
  expected?: string;
  found?: string;
  problems?: Omit<FailureFields, "code" | "problems">[];
  /** From `flush`: the keys whose changes are not in the store. */
  unsaved?: string[];
}

/** What dotakv throws: an Error in Node, a table that prints as its message in Lua. */
export type Failure = Readonly<FailureFields>;
