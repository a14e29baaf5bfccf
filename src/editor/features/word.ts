import type { Written } from "../../addon/names/words";

/** The letters, digits and underscores on both sides of the offset. There may be none. */
export function wordAround(text: string, offset: number): Written {
  let start = offset;
  let end = offset;
  while (/\w/.test(text.charAt(start - 1))) start--;
  while (/\w/.test(text.charAt(end))) end++;
  return { text: text.slice(start, end), start, end };
}
