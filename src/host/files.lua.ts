import type { Bytes } from "./bytes.lua";
import { failure } from "./failure";
import { MAX_BYTES } from "./limits";

/** Lua's way to fail: nil, a reason and a number. */
type Outcome<T> = LuaMultiReturn<[T | undefined, string, number | undefined]>;

interface File {
  seek(whence: string): number | undefined;
  read(amount: number | string): Outcome<string>;
  write(text: string): Outcome<unknown>;
  close(): Outcome<boolean>;
}

/** @noSelf */
interface Io {
  open: (path: string, mode: string) => Outcome<File>;
}

/** @noSelf */
interface Os {
  rename: (from: string, to: string) => Outcome<boolean>;
  remove: (path: string) => void;
}

// Looked up at each use: a live game has no `io`, fengari no `io.open`, and the tools may have no `os`.
declare const io: Partial<Io> | undefined;
declare const os: Partial<Os> | undefined;

const NO_SUCH_FILE = 2;
const NOT_A_FOLDER = 20;

export function hasFiles(): boolean {
  return io?.open !== undefined;
}

function open(path: string, mode: string) {
  return (io as Io).open(path, mode);
}

/** Nothing for a missing file. Reads one byte past the limit, so that the caller can refuse it. */
export function readFile(path: string): Bytes | undefined {
  const [file, reason, code] = open(path, "rb");
  if (file === undefined) {
    if (code === undefined || code === NO_SUCH_FILE || code === NOT_A_FOLDER) return undefined;
    throw failure("read-failed", `${path}: cannot read the file (${reason})`);
  }
  const size = file.seek("end") ?? 0;
  file.seek("set");
  const [bytes, problem] = file.read(size > MAX_BYTES ? MAX_BYTES + 1 : "*a");
  file.close();
  if (bytes === undefined) throw failure("read-failed", `${path}: cannot read the file (${problem})`);
  return bytes;
}

/** The path as the file system spells it. Lua cannot list a folder, so only lower case is tried. */
export function matchCase(path: string, knownPrefix: string): string | undefined {
  for (const candidate of [path, knownPrefix + string.lower(string.sub(path, knownPrefix.length + 1))]) {
    const [file] = open(candidate, "rb");
    if (file !== undefined) {
      file.close();
      return candidate;
    }
  }
  return undefined;
}

function write(path: string, text: string): void {
  const [file, reason] = open(path, "wb");
  if (file === undefined) throw failure("write-failed", `${path}: cannot write the file (${reason})`);
  const [written, problem] = file.write(text);
  // A full disk may show only when the buffer is flushed.
  const [closed, lateProblem] = file.close();
  if (written === undefined || closed === undefined) {
    throw failure("write-failed", `${path}: cannot write the file (${problem ?? lateProblem})`);
  }
}

function replaceByRename(path: string, text: string, backup: string, isCurrentWhole: () => boolean): void {
  const { rename, remove } = os as Os;
  const temporary = path + ".dotakv-tmp";
  try {
    write(temporary, text);
    if (rename(temporary, path)[0] === undefined) {
      // Windows does not rename onto a file, so the old one steps aside first.
      if (isCurrentWhole()) remove(backup);
      const hasSteppedAside = rename(path, backup)[0] !== undefined;
      if (!hasSteppedAside && !isCurrentWhole() && readFile(backup) !== undefined) remove(path);
      const [moved, reason] = rename(temporary, path);
      if (moved === undefined) {
        if (hasSteppedAside) rename(backup, path);
        throw failure("write-failed", `${path}: cannot replace the file (${reason})`);
      }
    }
    remove(backup);
  } catch (thrown) {
    remove(temporary);
    throw thrown;
  }
}

/** At every moment either `path` or `backup` holds a whole file, and `backup` is empty afterwards. */
export function replaceFile(path: string, text: string, backup: string, isWhole: (bytes: Bytes) => boolean): void {
  const wholeCurrent = () => {
    const current = readFile(path);
    return current !== undefined && isWhole(current) ? current : undefined;
  };
  if (os?.rename !== undefined && os.remove !== undefined) {
    replaceByRename(path, text, backup, () => wholeCurrent() !== undefined);
    return;
  }
  const current = wholeCurrent();
  if (current !== undefined) write(backup, current);
  write(path, text);
  if (readFile(backup) !== undefined) write(backup, "");
}

/** Lua cannot make a folder; a write into a missing one fails with the system's reason. */
export const makeFolder: (path: string) => void = () => undefined;
