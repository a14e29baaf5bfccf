import type { Extent, NameKind } from "../../addon/names/mention";

export interface Suggestion {
  name: string;
  kind: NameKind | "key" | "constant";
  /** Plain text, shown beside the name. */
  detail?: string;
  markdown?: string;
  /** Dota's names come after the addon's. */
  isDotas?: boolean;
}

/** Its extent is the text that a suggestion replaces. */
export interface Completion extends Extent {
  suggestions: Suggestion[];
  needsQuotes?: boolean;
}
