// The formats that libraries read and write for us.
import { messageOf } from "#host/error";
import * as cbor from "cborg";
import { Packr } from "msgpackr";
import * as yaml from "yaml";
import { failure } from "../host/failure";
import { failureAt } from "../text/position";
import type { Source } from "../text/source";
import type { InputFile } from "../addon/input-file";
import { type Data, type Losses, without } from "./data";
import type { ReadingOptions } from "./names";

export function readYaml(source: Source, { keepsSpelling }: ReadingOptions, losses: Losses): unknown {
  const document = yaml.parseDocument(source.text.replace(/\r(?!\n)/g, "\n"), {
    intAsBigInt: true,
    merge: true,
    prettyErrors: false,
  });
  const problem = [...document.errors, ...document.warnings].at(0);
  if (problem) throw failureAt(source, problem.pos[0], "syntax", problem.message);
  for (const lexeme of new yaml.Lexer().lex(source.text))
    if (lexeme.startsWith("#")) losses.add("a comment was dropped", source.file);
  yaml.visit(document, {
    Scalar: (role, node) => {
      const { value, source: spelling = "" } = node;
      const isRespelt = (typeof value === "number" || typeof value === "bigint") && String(value) !== spelling;
      if (isRespelt && (role === "key" || keepsSpelling)) node.value = spelling;
      else if (isRespelt && /^[+-]?0\d/.test(spelling)) losses.add("a number lost its leading zeros", spelling);
    },
  });
  return document.toJS({ mapAsMap: true });
}

/** Quoted so that a reader of YAML 1.1, where "no" is false, agrees. */
export const writeYaml = (data: Data, losses: Losses): string =>
  yaml.stringify(without(["bytes"], data, losses), { compat: "yaml-1.1", lineWidth: 0, aliasDuplicateObjects: false });

const msgpack = new Packr({ useRecords: false, mapsAsObjects: false, int64AsType: "bigint" });

function readBinary({ name, bytes }: InputFile, format: string, decode: (bytes: Uint8Array) => unknown): unknown {
  try {
    return decode(bytes);
  } catch (thrown) {
    throw failure("syntax", `${name}: this is not ${format} (${messageOf(thrown).slice(0, 100)})`);
  }
}

export const readMsgpack = (input: InputFile): unknown =>
  readBinary(input, "MessagePack", (bytes) => msgpack.unpack(bytes));
export const writeMsgpack = (data: Data, losses: Losses): Uint8Array =>
  msgpack.pack(without(["integer past 64 bits"], data, losses));

export const readCbor = (input: InputFile): unknown =>
  readBinary(input, "CBOR", (bytes) => cbor.decode(bytes, { useMaps: true, rejectDuplicateMapKeys: true }));
export const writeCbor = (data: Data, losses: Losses): Uint8Array =>
  cbor.encode(without(["integer past 64 bits"], data, losses), { mapSorter: () => 0 });
