export type CollectionKind = "Map" | "Set";

export interface Pair {
  key: unknown;
  value: unknown;
}

/** A table that this runtime cannot walk by its keys alone. */
export interface OddTable {
  pairs: Pair[];
  /** For a list with gaps. */
  length?: number;
}
