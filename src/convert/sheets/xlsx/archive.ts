// A workbook is a zip archive of XML parts, which name each other through relations.
import { posix } from "node:path";
import { isFailure, messageOf } from "#host/error";
import { unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import type { InputFile } from "../../../addon/input-file";
import { type Failure, failure } from "../../../host/failure";

const MAX_UNPACKED_MIB = 500;
const CHUNK = 1 << 20;

export interface Archive {
  file: string;
  /** By path, in lower case. */
  parts: Map<string, Uint8Array>;
}

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace's prefix. */
export interface XmlReader {
  open?: (name: string, attributes: Attributes) => void;
  /** `text` is what stands in the element, after its last child. */
  close?: (name: string, text: string) => void;
}

export function notAWorkbook(file: string, reason: string): Failure {
  return failure("syntax", `${file}: this is not an xlsx workbook (${reason.slice(0, 100)})`);
}

export function openArchive({ name: file, bytes }: InputFile): Archive {
  let size = 0;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }) => {
    if (!/\.(xml|rels)$/i.test(name)) return false;
    size += originalSize;
    if (size > MAX_UNPACKED_MIB * 2 ** 20) {
      throw failure("too-large", `${file}: unpacked, this is larger than the limit of ${MAX_UNPACKED_MIB} MiB`);
    }
    return true;
  };
  try {
    const parts = Object.entries(unzipSync(bytes, { filter }));
    return { file, parts: new Map(parts.map(([path, part]) => [path.replaceAll("\\", "/").toLowerCase(), part])) };
  } catch (thrown) {
    throw isFailure(thrown) ? thrown : notAWorkbook(file, messageOf(thrown));
  }
}

export function partAt({ file, parts }: Archive, path: string): Uint8Array {
  const part = parts.get(path.toLowerCase());
  if (part === undefined) throw notAWorkbook(file, `it has no ${path}`);
  return part;
}

const withoutPrefix = (name: string) => name.slice(name.indexOf(":") + 1);

export function readXml(archive: Archive, path: string, { open, close }: XmlReader): void {
  const bytes = partAt(archive, path);
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  let text = "";
  const addText = (more: string) => {
    text += more;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    open?.(withoutPrefix(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    close?.(withoutPrefix(name), text);
    text = "";
  });
  const decoder = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8", { fatal: true });
  try {
    for (let at = 0; at < bytes.length; at += CHUNK)
      parser.write(decoder.decode(bytes.subarray(at, at + CHUNK), { stream: true }));
    parser.close();
  } catch (thrown) {
    throw isFailure(thrown) ? thrown : notAWorkbook(archive.file, `${path}: ${messageOf(thrown)}`);
  }
}

export interface Relation {
  id: string;
  /** Such as "worksheet". */
  kind: string;
  path: string;
}

/** The parts that the one at `from` names; the archive's own for an empty path. */
export function relationsOf(archive: Archive, from: string): Relation[] {
  const folder = posix.dirname(from);
  const relations: Relation[] = [];
  readXml(archive, posix.join(folder, "_rels", `${posix.basename(from)}.rels`), {
    open: (name, { Id = "", Type = "", Target = "" }) => {
      if (name !== "Relationship") return;
      relations.push({ id: Id, kind: posix.basename(Type), path: posix.resolve("/", folder, Target).slice(1) });
    },
  });
  return relations;
}
