import { extname } from "node:path";
import { isBinaryKv, isKv3 } from "../text/sniff";
import { isBinary } from "../kv3/parse";
import { isJson, isSave, looksLikeKv } from "../addon/file-kinds";
import { type InputFile, type InputOptions, readKeepingBytes } from "../addon/input-file";
import { INPUT_FORMATS, type InputFormat } from "./names";

const ALIASES = new Map([
  ["yml", "yaml"],
  ["tsv", "csv"],
  ["mpk", "msgpack"],
  ["vdf", "kv"],
]);

/** By the file's name, or else by its content; nothing if neither tells. */
export function detectFormat(input: InputFile, options: InputOptions): InputFormat | undefined {
  const extension = extname(input.name).slice(1).toLowerCase();
  const named = INPUT_FORMATS.find((format) => format === (ALIASES.get(extension) ?? extension));
  if (named !== undefined && named !== "kv") return named;
  if (isBinary(input.bytes)) return "kv3";
  if (isBinaryKv(input.bytes)) return "kv";
  if (Buffer.from(input.bytes.subarray(0, 4)).toString("latin1") === "PK\x03\x04") return "xlsx";
  // A map or a list at the top tells the two binary formats apart; neither can start UTF-8.
  const first = input.bytes[0];
  if (named === undefined && first >= 0x80 && first < 0xc0) {
    if (first < 0x90) return undefined;
    return first < 0xa0 ? "msgpack" : "cbor";
  }
  const { text } = readKeepingBytes(input, options).source;
  if (isKv3(text)) return "kv3";
  if (isSave(text)) return "save";
  if (named === undefined && isJson(text)) return "json";
  if (named === "kv" || looksLikeKv(text)) return "kv";
  const firstLine = /^[^\r\n]*/.exec(text.trimStart())?.[0].slice(0, 1000) ?? "";
  if (/^\s*(\{\s*"[^"]*"\s*:|\[\s*["{])/.test(text.slice(0, 1000))) return "json";
  if (/^(---|- |[\w"' .-]+:( |$))/.test(firstLine)) return "yaml";
  if (/^[^,;\t(]*\[/.test(firstLine) && text.trimEnd().endsWith("]")) return "easyjevko";
  if (/^[^,;\t]*\(.*\)$/.test(firstLine) && !text.trim().includes("\n")) return "queryjevko";
  return /[,;\t]/.test(firstLine) ? "csv" : undefined;
}
