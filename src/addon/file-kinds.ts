import { isKv3, opensLikeJson } from "../text/sniff";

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

/** Valve's text formats that look like KV and are not: response rules, sound mixers and DSP presets. */
function isKvsRelative(name: string, text: string): boolean {
  const start = text.slice(0, 1 << 16).replace(/\/\/.*/g, "");
  return (
    /(^|[\\/])(soundmixers|dsp_presets|response_rules\w*)\.txt$/i.test(name) ||
    /^[ \t]*((response|rule|enumeration)[ \t]+"?[\w.]+"?\s*\{|criterion[ \t]+\S+[ \t]+\S+[ \t]+\S|#include "talker[\\/])/im.test(
      start,
    ) ||
    /^\s*("?GROUPRULES"?\s*\{|\{\s*\d+\s+(LINEAR|SIMPLE|PARALLEL\w*|FEEDBACK\w*|MOD\w*)\s)/.test(start)
  );
}

const KV_EXTENSIONS = /\.(kv|vdf|vcfg|acf|res|gi|vmt|vmat|gameevents)$|^<stdin>$/i;
const OTHER_EXTENSIONS = /\.(lua|md|[cm]?[jt]sx?|json|css|xml|html?|ya?ml|csv|py|sh|bat|ps1|nut|toml|ini)$/i;

export function kindOfFile(name: string, text: string): "kv" | "kv3" | "other" {
  if (OTHER_EXTENSIONS.test(name)) return "other";
  if (isKv3(text) || /\.kv3$/i.test(name)) return "kv3";
  if (KV_EXTENSIONS.test(name)) return "kv";
  return looksLikeKv(text) && !opensLikeJson(text) && !isKvsRelative(name, text) ? "kv" : "other";
}
