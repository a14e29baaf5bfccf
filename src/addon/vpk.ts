// Reads single files out of one of Valve's archives, whose contents run to many gigabytes.
import { closeSync, existsSync, openSync, readSync } from "node:fs";
import { failure } from "../host/failure";

const SIGNATURE = 0x55aa1234;
const IN_DIRECTORY_FILE = 0x7fff;

function readPart(file: string, position: number, length: number): Buffer {
  if (!existsSync(file)) {
    throw failure(
      "missing-file",
      `${file}, a part of Dota's archive, is missing. Have Steam verify the game's files, or name another folder with --dota.`,
    );
  }
  const descriptor = openSync(file, "r");
  try {
    const part = Buffer.alloc(length);
    if (readSync(descriptor, part, 0, length, position) < length) throw failure("damaged", `${file} is cut short`);
    return part;
  } finally {
    closeSync(descriptor);
  }
}

/** `file` is the archive's `_dir.vpk`. Only its files under `scripts/` are indexed. */
export function openArchive(file: string): (path: string) => Uint8Array | undefined {
  const header = readPart(file, 0, 12);
  if (header.readUInt32LE(0) !== SIGNATURE) throw failure("wrong-format", `${file} is not a VPK archive`);
  const treeStart = header.readUInt32LE(4) === 1 ? 12 : 28;
  const tree = readPart(file, treeStart, header.readUInt32LE(8));
  const records = new Map<string, number>();
  let at = 0;
  const nextName = () => {
    const start = at;
    at = tree.indexOf(0, at) + 1;
    if (at === 0) throw failure("damaged", `${file} has a damaged list of files`);
    return tree.toString("latin1", start, at - 1);
  };
  for (let extension = nextName(); extension !== ""; extension = nextName()) {
    for (let folder = nextName(); folder !== ""; folder = nextName()) {
      for (let name = nextName(); name !== ""; name = nextName()) {
        if (folder.startsWith("scripts")) records.set(`${folder}/${name}.${extension}`.toLowerCase(), at);
        if (at + 18 > tree.length) throw failure("damaged", `${file} has a damaged list of files`);
        at += 18 + tree.readUInt16LE(at + 4);
      }
    }
  }
  return (path) => {
    const record = records.get(path.toLowerCase());
    if (record === undefined) return undefined;
    const head = tree.subarray(record + 18, record + 18 + tree.readUInt16LE(record + 4));
    const part = tree.readUInt16LE(record + 6);
    const offset = tree.readUInt32LE(record + 8);
    const length = tree.readUInt32LE(record + 12);
    if (length === 0) return head;
    const rest =
      part === IN_DIRECTORY_FILE
        ? readPart(file, treeStart + tree.length + offset, length)
        : readPart(file.replace(/dir\.vpk$/i, `${String(part).padStart(3, "0")}.vpk`), offset, length);
    return Buffer.concat([head, rest]);
  };
}
