import { attempt } from "../host/failure";
import { parse as parseKv } from "../kv/parse";
import { inspect } from "../save/inspect";
import { isWhole } from "../save/read";

/** Whether it has bytes that are not UTF-8. */
export const isDamaged = (text: string): boolean => /\p{Cs}/u.test(text);

/** Neither a game nor PostgreSQL takes such a text. */
export const hasBadBytes = (text: string): boolean => text.includes("\0") || isDamaged(text);

/** Why no game could load this text, if none could. */
export function whyUnloadable(text: string): string | undefined {
  if (hasBadBytes(text)) return "it has bytes that are not UTF-8";
  const { problem } = attempt("damaged", () => inspect({ text: text.replace(/^\ufeff/, ""), file: "text" }));
  // A newer game's save can only be held to being whole KV.
  if (problem?.code !== "newer-format" || !isWhole(text)) return problem?.message;
  return attempt("syntax", () => parseKv(text, { escapes: false })).problem?.message;
}
