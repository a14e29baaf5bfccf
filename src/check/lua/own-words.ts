import type { Subject } from "../subject";

/** Words that the addon's scripts have as strings or as keys, which it may use in ways that were not followed. */
export function ownWords({ scripts }: Subject): Set<string> {
  return new Set([...scripts.union("strings"), ...scripts.union("fieldsSet"), ...scripts.union("fieldsRead")]);
}
