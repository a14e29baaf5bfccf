// Steps of a durable write. Those that wait for the disk run on Node's threads, so that many saves wait together.
import * as fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";

const IS_WINDOWS = process.platform === "win32";
const RENAME_TRIES = 10;

const fsync = promisify(fs.fsync);
const rename = promisify(fs.rename);
const unlink = promisify(fs.unlink);

/** Whose a file is, and who may use it. */
export type Access = Pick<fs.Stats, "uid" | "gid" | "mode">;

export function hasCode(thrown: unknown, ...codes: string[]): boolean {
  return codes.includes((thrown as NodeJS.ErrnoException).code ?? "");
}

/** Windows refuses a file while a reader or a virus scanner holds it. */
export const isHeldOnWindows = (thrown: unknown): boolean => IS_WINDOWS && hasCode(thrown, "EPERM", "EACCES", "EBUSY");

export function unlessMissing<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (thrown) {
    if (hasCode(thrown, "ENOENT", "ENOTDIR")) return undefined;
    throw thrown;
  }
}

export const listed = (folder: string): string[] => unlessMissing(() => fs.readdirSync(folder)) ?? [];

export function giveAccess(descriptor: number, { uid, gid, mode }: Access): void {
  const own = fs.fstatSync(descriptor);
  try {
    if (own.mode !== mode) fs.fchmodSync(descriptor, mode & 0o7777);
    // Only root may give a file away. Others can still pass it to the group that let them write here.
    if (own.uid !== uid || own.gid !== gid) fs.fchownSync(descriptor, own.uid === 0 ? uid : own.uid, gid);
  } catch (thrown) {
    if (!hasCode(thrown, "EPERM", "ENOTSUP", "EINVAL")) throw thrown;
  }
}

/** Opens a file that must not exist yet, and fills it. */
function openNew(path: string, data: string | Uint8Array, access: Access | undefined): number {
  const descriptor = fs.openSync(path, "wx");
  try {
    if (access) giveAccess(descriptor, access);
    fs.writeFileSync(descriptor, data);
    return descriptor;
  } catch (thrown) {
    fs.closeSync(descriptor);
    fs.rmSync(path, { force: true });
    throw thrown;
  }
}

async function syncAndClose(descriptor: number): Promise<void> {
  try {
    await fsync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** For a file that need not outlast a power cut. */
export function createFile(path: string, data: string | Uint8Array, access: Access | undefined): void {
  fs.closeSync(openNew(path, data, access));
}

/** Makes the names in a folder durable. Windows has no call for it. */
export async function syncFolder(folder: string): Promise<void> {
  if (!IS_WINDOWS) await syncAndClose(fs.openSync(folder, "r"));
}

export async function removeFile(path: string): Promise<void> {
  try {
    await unlink(path);
  } catch (thrown) {
    if (!hasCode(thrown, "ENOENT")) throw thrown;
  }
}

/** A file's next content, which lies beside it until it is whole and durable. */
export class Draft {
  readonly path: string;
  private isPlaced = false;

  constructor(private readonly target: string) {
    this.path = `${target}.${process.pid}-${Math.random().toString(36).slice(2, 8)}.tmp`;
  }

  async write(data: string | Uint8Array, access: Access | undefined): Promise<void> {
    await syncAndClose(openNew(this.path, data, access));
  }

  /** The new name is durable once its folder has been synced. */
  async place(): Promise<void> {
    for (let tries = 1; !this.isPlaced; tries++) {
      try {
        await rename(this.path, this.target);
        this.isPlaced = true;
      } catch (thrown) {
        if (!isHeldOnWindows(thrown) || tries === RENAME_TRIES) throw thrown;
        await sleep(50 * tries);
      }
    }
  }

  discard(): void {
    if (!this.isPlaced) fs.rmSync(this.path, { force: true });
  }
}

export const isDraft = (file: string): boolean => /\.\d+-\w+\.tmp$/.test(file);

/** Never half written, and durable once its folder has been synced. */
export async function replaceFile(path: string, data: string | Uint8Array, access: Access | undefined): Promise<void> {
  const draft = new Draft(path);
  try {
    await draft.write(data, access);
    await draft.place();
  } finally {
    draft.discard();
  }
}
