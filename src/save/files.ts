import type { Bytes } from "#host/bytes";
import { engine } from "#host/engine";
import { isFailure } from "#host/error";
import { hasFiles, readFile, replaceFile } from "#host/files";
import { failure } from "../host/failure";
import { readSource } from "../text/source";
import { isWhole } from "./read";
import { deserialize, serialize } from "./values";
import type { SerializeOptions } from "./write";

/** Holds the previous save while Lua replaces it, so it outlives only a write that was interrupted. */
function backupOf(path: string): string {
  return path + ".dotakv-bak";
}

/** Release 0.1 used `.bak`, which may also be the user's own file: it is read, and never written or removed. */
function backupsOf(path: string): string[] {
  return [backupOf(path), path + ".bak"];
}

function isWholeFile(bytes: Bytes): boolean {
  try {
    return isWhole(readSource(bytes, undefined).text);
  } catch {
    return false;
  }
}

function checkPath(path: string): void {
  if (typeof path !== "string" || path === "") throw failure("bad-argument", "the path must be a string");
}

export function writeSaveFile(path: string, text: string): void {
  if (!hasFiles()) {
    throw failure(
      "no-files",
      `${path}: files cannot be written here, as in any live game; keep the save on a server (stores.http), ` +
        "give the player a code (code.encode), or take the text from serialize",
    );
  }
  replaceFile(path, text, backupOf(path), isWholeFile);
}

/** A save's bytes, or those of the one before it if its writer was interrupted. */
export function readSaveFile(path: string): Bytes | undefined {
  const bytes = readFile(path);
  if (bytes !== undefined && isWholeFile(bytes)) return bytes;
  for (const name of backupsOf(path)) {
    const backup = readFile(name);
    if (backup !== undefined && isWholeFile(backup)) return backup;
  }
  return bytes;
}

function loadThroughEngine(path: string, read: (path: string) => unknown): { value: unknown } | undefined {
  let problem: unknown;
  for (const file of [path, ...backupsOf(path)]) {
    const table = read(file);
    try {
      if (typeof table === "object") return { value: deserialize(table as object, { file }) };
    } catch (thrown) {
      if (file === path && !(isFailure(thrown) && thrown.code === "incomplete")) throw thrown;
      if (file === path) problem = thrown;
    }
  }
  if (problem !== undefined) throw problem;
  return undefined;
}

/** Writes `value` to a file. If that fails or is interrupted, `load` still gives the previous save. */
export function save(path: string, value: unknown, options?: SerializeOptions): void {
  checkPath(path);
  writeSaveFile(path, serialize(value, options));
}

/** Reads what `save` wrote: from the disk, or else through the engine's `LoadKeyValues`. */
export function load<Value = unknown>(path: string): Value {
  checkPath(path);
  const bytes = hasFiles() ? readSaveFile(path) : undefined;
  if (bytes !== undefined) return deserialize<Value>(bytes, { file: path });
  const read = engine().LoadKeyValues;
  const loaded = read === undefined ? undefined : loadThroughEngine(path, read);
  if (loaded !== undefined) return loaded.value as Value;
  if (read === undefined && !hasFiles()) {
    throw failure("no-files", `${path}: there is neither io nor LoadKeyValues here; give the text to deserialize`);
  }
  throw failure("missing-file", `${path}: no such file`);
}
