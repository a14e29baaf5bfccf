import type { Subject } from "../subject";

/** Whether the addon's scripts have the word as a string or as a key, and so may use it in ways that were not followed. */
export function isOwnWord({ scripts }: Subject, word: string): boolean {
  return (
    scripts.union("strings").has(word) || scripts.union("fieldsSet").has(word) || scripts.union("fieldsRead").has(word)
  );
}
