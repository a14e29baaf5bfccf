import { isKv3 } from "../kv/tree";

const COMMENT = /^\s*(\/.*)?$/;
const OPENS_LIKE_KV = /^\s*("?#(base|include)"?\s|("[^"\n]*"?|[\w.-]+"?)?\s*(\[[^\]\n]*\]\s*)?(\/\/.*\s*)?\{)/i;
const KV_LINE = /^(["{}]|#(base|include) |[\w.-]+( \S+| "[^"]*")?( ?[{}])?$)/i;
const PAIR_OR_BRACE = /^("[^"]*" "[^"]*"|("[^"]*" ?)?[{}]+|#(base|include) "[^"]*") ?(\/\/.*)?$/i;

export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

export const isSave = (text: string): boolean =>
  /^\s*"dotakv"\s*\{\s*"version"/i.test(text.slice(0, 4000).replace(/\/\/.*/g, ""));

/** Whether text is KV, even broken KV, rather than prose or another format. */
export function looksLikeKv(text: string): boolean {
  const lines = text
    .slice(0, 1 << 16)
    .split(/[\r\n]+/)
    .filter((line) => !COMMENT.test(line))
    .map((line) => line.trim().replace(/\s+/g, " "))
    .slice(0, 200);
  if (lines.length === 0) return false;
  if (/^\{ ?"[^"]*" ?:/.test(lines.slice(0, 2).join(""))) return false;
  if (OPENS_LIKE_KV.test(lines.slice(0, 2).join("\n"))) return true;
  return (
    lines.filter((line) => KV_LINE.test(line)).length > 0.6 * lines.length &&
    lines.some((line) => PAIR_OR_BRACE.test(line))
  );
}

/** Only a .txt can be something else than its name says. */
export function kindOfFile(name: string, text: string): "kv" | "kv3" | "prose" {
  if (isKv3(text) || /\.kv3$/i.test(name)) return "kv3";
  return !/\.txt$/i.test(name) || looksLikeKv(text) ? "kv" : "prose";
}
