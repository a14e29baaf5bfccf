// The possible names in a string whose place says nothing of it.
import type { Extent } from "./mention";

export interface Written extends Extent {
  text: string;
}

const ONE_NAME = /^\w*[a-z]\w*$/;
const LIST_OF_NAMES = /^[\w\s;,|*]+$/;

/** The string itself, or the parts of a list. In what may be prose, only a word with an underscore counts. */
export function wordsIn(written: Written): Written[] {
  const { text, start } = written;
  if (text.length <= 200 && ONE_NAME.test(text)) return [written];
  if (!text.includes("_") || !LIST_OF_NAMES.test(text)) return [];
  const words: Written[] = [];
  for (const { 0: word, index } of text.matchAll(/\w+/g)) {
    const isName = word.includes("_") && /[a-z]/.test(word);
    if (isName) words.push({ text: word, start: start + index, end: start + index + word.length });
  }
  return words;
}
