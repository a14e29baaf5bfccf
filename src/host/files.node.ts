// See files.lua.ts for the contract.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { failure } from "./failure";
import { MAX_BYTES } from "./limits";
import type { Bytes } from "./bytes.node";
import { messageOf } from "./error.node";

export const hasFiles = (): boolean => true;

const isMissing = (thrown: unknown) => ["ENOENT", "ENOTDIR"].includes((thrown as NodeJS.ErrnoException).code ?? "");

function withFile<T>(path: string, flags: string, use: (descriptor: number) => T): T {
  const descriptor = fs.openSync(path, flags);
  try {
    return use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** In chunks, because a pipe or a device tells no size. */
function readUpToLimit(descriptor: number): Bytes {
  const chunks: Buffer[] = [];
  const chunkSize = Math.min(Math.max(fs.fstatSync(descriptor).size + 1, 1 << 16), MAX_BYTES + 1);
  for (let total = 0, count = 1; count > 0 && total <= MAX_BYTES; total += count) {
    const chunk = Buffer.allocUnsafe(total === 0 ? chunkSize : 1 << 16);
    count = fs.readSync(descriptor, chunk);
    chunks.push(chunk.subarray(0, count));
  }
  return Buffer.concat(chunks);
}

export function readFile(path: string): Bytes | undefined {
  try {
    return withFile(path, "r", readUpToLimit);
  } catch (thrown) {
    if (isMissing(thrown)) return undefined;
    throw failure("read-failed", `${path}: cannot read the file (${messageOf(thrown)})`);
  }
}

export function matchCase(path: string, knownPrefix: string): string | undefined {
  if (fs.existsSync(path)) return path;
  let found = knownPrefix;
  for (const part of path.slice(knownPrefix.length).split("/")) {
    const folder = found === "" ? "." : found;
    if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return undefined;
    const name = fs.existsSync(join(folder, part))
      ? part
      : fs.readdirSync(folder).find((entry) => entry.toLowerCase() === part.toLowerCase());
    if (name === undefined) return undefined;
    found += (found === "" || found.endsWith("/") ? "" : "/") + name;
  }
  return found;
}

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only its owner or root may give a file away, and the content matters more.
  }
}

const RENAME_TRIES = 10;

/** On Windows a virus scanner holds a new file for a moment. */
function rename(from: string, to: string, tries = 1): void {
  try {
    fs.renameSync(from, to);
  } catch (thrown) {
    const isHeld = ["EPERM", "EACCES", "EBUSY"].includes((thrown as NodeJS.ErrnoException).code ?? "");
    if (process.platform !== "win32" || !isHeld || tries === RENAME_TRIES) throw thrown;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50 * tries);
    rename(from, to, tries + 1);
  }
}

/** Durable on return, and never half written. Keeps a link a link, and the file's mode. */
export function writeAtomically(path: string, data: string | Bytes): void {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  const target = existing ? fs.realpathSync(path) : path;
  const temporary = `${target}.${process.pid}-${Math.random().toString(36).slice(2, 8)}.tmp`;
  try {
    withFile(temporary, "wx", (descriptor) => {
      if (existing) keepOwner(descriptor, existing);
      if (existing) fs.fchmodSync(descriptor, existing.mode);
      fs.writeFileSync(descriptor, data);
      fs.fsyncSync(descriptor);
    });
    rename(temporary, target);
    if (process.platform !== "win32") withFile(dirname(target), "r", fs.fsyncSync);
  } catch (thrown) {
    fs.rmSync(temporary, { force: true });
    throw failure("write-failed", `${path}: cannot write the file (${messageOf(thrown)})`);
  }
}

/** Node's rename replaces on Windows too, so the backup is only ever one that Lua left behind. */
export const replaceFile: (path: string, text: string, backup: string, isWhole: (bytes: Bytes) => boolean) => void = (
  path,
  text,
  backup,
) => {
  writeAtomically(path, text);
  fs.rmSync(backup, { force: true });
};

export function makeFolder(path: string): void {
  fs.mkdirSync(path, { recursive: true });
}
