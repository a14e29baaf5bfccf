// The locks between processes: one on the folder, which a server holds, and one on each save while it is written.
import { readFileSync, renameSync, rmSync, statSync, unlinkSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { lock } from "proper-lockfile";
import { failure } from "../../host/failure";
import { type Access, createFile, hasCode, isHeldOnWindows, unlessMissing } from "../disk";

const STALE_MILLISECONDS = 10_000;
const HEARTBEAT_MILLISECONDS = 1000;
const OWN_NAME = `${process.pid} ${hostname()}`;

const touchedAt = (path: string) => statSync(path, { throwIfNoEntry: false })?.mtimeMs;

function ownerIn(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

function hasDied(owner: string | undefined): boolean {
  const [pid, host] = owner?.split(" ") ?? [];
  if (host !== hostname()) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (thrown) {
    return hasCode(thrown, "ESRCH");
  }
}

/** Of several processes that try at once, only one takes a dead owner's file away. Says whether this one did. */
function claim(path: string, deadOwner: string | undefined): boolean {
  const claimed = `${path}.${process.pid}.tmp`;
  try {
    renameSync(path, claimed);
  } catch {
    return false;
  }
  const isSame = ownerIn(claimed) === deadOwner;
  if (isSame) rmSync(claimed);
  else renameSync(claimed, path);
  return isSame;
}

/** In a container each start has the same process id and host name, so only a heartbeat tells a twin from a ghost. */
async function isBeating(lockPath: string): Promise<boolean> {
  const before = touchedAt(lockPath);
  const longestSilence = 2.5 * HEARTBEAT_MILLISECONDS;
  const silence = Math.max(0, Date.now() - (before ?? 0));
  if (silence < longestSilence) await sleep(longestSilence - silence);
  return touchedAt(lockPath) !== before;
}

/** Keeps other servers out of the folder, and gives the way to let go. A lock that is lost ends the process. */
export async function lockFolder(folder: string, access?: Access): Promise<() => Promise<void>> {
  const lockfilePath = join(folder, ".lock");
  const ownerPath = join(folder, ".lock-owner");
  const owner = ownerIn(ownerPath);
  // Spares a restart after a crash the wait for the lock to go stale.
  const isGhost = owner === OWN_NAME ? !(await isBeating(lockfilePath)) : hasDied(owner);
  if (isGhost && claim(ownerPath, owner)) rmSync(lockfilePath, { recursive: true, force: true });
  const onCompromised = () => {
    console.error(`error: ${folder}: the lock on the folder was lost`);
    process.exit(1);
  };
  const options = { lockfilePath, stale: STALE_MILLISECONDS, update: HEARTBEAT_MILLISECONDS, onCompromised };
  const release = await lock(folder, options).catch((thrown: NodeJS.ErrnoException) => {
    throw thrown.code === "ELOCKED" ? failure("locked", `${folder}: another server has locked this folder`) : thrown;
  });
  rmSync(ownerPath, { force: true });
  createFile(ownerPath, OWN_NAME, access);
  return async () => {
    rmSync(ownerPath, { force: true });
    await release();
  };
}

function tryCreate(path: string, access: Access | undefined): boolean {
  try {
    createFile(path, OWN_NAME, access);
    return true;
  } catch (thrown) {
    if (hasCode(thrown, "EEXIST") || isHeldOnWindows(thrown)) return false;
    throw thrown;
  }
}

function breakIfAbandoned(path: string): boolean {
  const owner = ownerIn(path);
  // A file with no name in it, or with ours, was left by a process that was killed.
  const patience = owner === "" || owner === OWN_NAME ? HEARTBEAT_MILLISECONDS : STALE_MILLISECONDS;
  const isStale = Date.now() - (touchedAt(path) ?? Infinity) > patience;
  // An owner that ended in good order has let go first, and the file may by now be another's.
  const isAbandoned = isStale || (hasDied(owner) && ownerIn(path) === owner);
  return isAbandoned && claim(path, owner);
}

export interface Lock {
  /** Whether its last owner was killed, and may have left things lying about. */
  wasAbandoned: boolean;
  release(): void;
}

/** A lock for a short piece of work, or nothing if another process has it. */
export function tryLock(path: string, access: Access | undefined): Lock | undefined {
  const release = () => unlessMissing(() => unlinkSync(path));
  if (tryCreate(path, access)) return { wasAbandoned: false, release };
  if (breakIfAbandoned(path) && tryCreate(path, access)) return { wasAbandoned: true, release };
  return undefined;
}
