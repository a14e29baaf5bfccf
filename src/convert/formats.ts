import * as easyjevko from "../jevko/easy";
import * as jevko from "../jevko/index";
import * as queryjevko from "../jevko/query";
import type { Jevko } from "../jevko/tree";
import * as kv3 from "../kv3/index";
import { binaryKv3 } from "../kv3/lexer";
import { isBinary, readKv3 } from "../kv3/parse";
import { locator } from "../text/position";
import { headers } from "../kv3/values";
import { inspect } from "../save/inspect";
import { serialize } from "../save/values";
import { isFailure } from "#host/error";
import { failure } from "../host/failure";
import { type Source, readSource } from "../text/source";
import type { InputFile } from "../addon/input-file";
import { ALL_BUT_TEXT, type Data, type Losses, type Scalar, toData, toPlain, without } from "./data";
import { readJson, writeJson } from "./json";
import { readKv, writeKvData } from "./kv";
import { writeLua } from "./lua";
import type { InputFormat, OutputFormat, ReadingOptions } from "./names";

const libraries = () => import("./libraries");
const csv = () => import("./sheets/csv");

export const isTextOnly = (format: OutputFormat): boolean =>
  ["kv", "csv", "xlsx", "easyjevko", "queryjevko"].includes(format);

function readKv3File(input: InputFile, options: ReadingOptions, losses: Losses): unknown {
  if (isBinary(input.bytes)) throw binaryKv3(input.name);
  const { text, file } = readSource(input.bytes, { file: input.name, encoding: options.encoding });
  const value = readKv3({ text, file }, (key, at) =>
    losses.add(
      `the duplicate key ${JSON.stringify(key)} kept only its last value`,
      () => `${file}:${locator(text)(at).line}`,
    ),
  );
  if (/\/[/*]/.test(text.replace(/"""[^]*?"""|"(\\.|[^"\\])*"/g, ""))) losses.add("a comment was dropped", input.name);
  return value;
}

/** The Jevko modules' messages name no file. */
function readJevkoFamily({ text, file }: Source, read: (text: string) => unknown): unknown {
  try {
    return read(text);
  } catch (thrown) {
    throw isFailure(thrown)
      ? failure(thrown.code, `${file}:${thrown.line}:${thrown.column}: ${thrown.message}`)
      : thrown;
  }
}

/** The value as the format's own reader gives it. */
export async function readNative(
  format: InputFormat,
  input: InputFile,
  options: ReadingOptions,
  losses: Losses,
): Promise<unknown> {
  const source = () => readSource(input.bytes, { file: input.name, encoding: options.encoding });
  const readers: Record<InputFormat, () => unknown> = {
    kv: () => readKv(input, options, losses),
    kv3: () => readKv3File(input, options, losses),
    json: () => readJson(source(), options, losses),
    save: () => inspect(source()),
    jevko: () => readJevkoFamily(source(), jevko.from_string),
    easyjevko: () => readJevkoFamily(source(), easyjevko.from_string),
    // An editor or `echo` ends the one line with a break.
    queryjevko: () => readJevkoFamily(source(), (text) => queryjevko.parse(text.replace(/\)[\r\n]+$/, ")"))),
    yaml: async () => (await libraries()).readYaml(source(), options, losses),
    msgpack: async () => (await libraries()).readMsgpack(input),
    cbor: async () => (await libraries()).readCbor(input),
    csv: async () => (await csv()).readCsv(source(), options, losses),
    xlsx: async () => (await import("./sheets/xlsx/read")).readXlsx(input, options, losses),
  };
  return await readers[format]();
}

export async function readAs(
  format: InputFormat,
  input: InputFile,
  options: ReadingOptions,
  losses: Losses,
): Promise<Data> {
  const value = await readNative(format, input, options, losses);
  if (typeof value === "object" && value && headers.has(value)) losses.add("the KV3 header was dropped", input.name);
  return toData(value, losses);
}

function kv3Scalar(value: Scalar): unknown {
  if (value instanceof Uint8Array) return kv3.blob(Buffer.from(value).toString("hex"));
  return typeof value === "bigint" ? kv3.int64(String(value)) : value;
}

function writeJevkoTree(data: Data): string {
  if (data instanceof Map && data.has("subjevkos")) return jevko.to_string(toPlain(data) as Jevko);
  throw failure("unsupported-value", "jevko is the tree of subjevkos and suffix; for other data, convert to easyjevko");
}

export async function writeAs(format: OutputFormat, data: Data, losses: Losses): Promise<string | Uint8Array> {
  const textOnly = () => without([...ALL_BUT_TEXT, "empty table"], data, losses) as string | object;
  const writers: Record<OutputFormat, () => string | Promise<string | Uint8Array>> = {
    kv: () => writeKvData(data, losses),
    kv3: () => kv3.stringify(toPlain(without([], data, losses), kv3Scalar)),
    json: () => writeJson(data, losses),
    save: () => serialize(toPlain(without(["big integer", "bytes"], data, losses))),
    jevko: () => writeJevkoTree(data),
    easyjevko: () => easyjevko.to_pretty_string(textOnly()),
    queryjevko: () => queryjevko.stringify(textOnly()),
    lua: () => writeLua(data, losses),
    yaml: async () => (await libraries()).writeYaml(data, losses),
    msgpack: async () => (await libraries()).writeMsgpack(data, losses),
    cbor: async () => (await libraries()).writeCbor(data, losses),
    csv: async () => (await csv()).writeCsv(data, losses),
    xlsx: async () => (await import("./sheets/xlsx/write")).writeXlsx(data, losses),
  };
  return writers[format]();
}

/** Formats that hold more than Data does, and so are best written straight from what their reader gave. */
export const REWRITERS: Partial<Record<OutputFormat, (value: unknown) => string>> = {
  kv3: kv3.stringify,
  save: serialize,
};
