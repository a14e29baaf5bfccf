import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { lock } from "proper-lockfile";
import { failure } from "../host/failure";

const STALE_MILLISECONDS = 10_000;
const HEARTBEAT_MILLISECONDS = 1000;

const ownName = () => `${process.pid} ${hostname()}`;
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
    return (thrown as NodeJS.ErrnoException).code === "ESRCH";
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
  await sleep(Math.max(0, Math.min(1, ((before ?? 0) - Date.now()) / 2500 + 1)) * 2.5 * HEARTBEAT_MILLISECONDS);
  return touchedAt(lockPath) !== before;
}

/** Keeps other servers out of the folder, and gives the way to let go. A lock that is lost ends the process. */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const lockfilePath = join(folder, ".lock");
  const ownerPath = join(folder, ".lock-owner");
  const owner = ownerIn(ownerPath);
  // Spares a restart after a crash the wait for the lock to go stale.
  const isGhost = owner === ownName() ? !(await isBeating(lockfilePath)) : hasDied(owner);
  if (isGhost && claim(ownerPath, owner)) rmSync(lockfilePath, { recursive: true, force: true });
  const onCompromised = () => {
    console.error(`error: ${folder}: the lock on the folder was lost`);
    process.exit(1);
  };
  const options = { lockfilePath, stale: STALE_MILLISECONDS, update: HEARTBEAT_MILLISECONDS, onCompromised };
  const release = await lock(folder, options).catch((thrown: NodeJS.ErrnoException) => {
    throw thrown.code === "ELOCKED" ? failure("locked", `${folder}: another server has locked this folder`) : thrown;
  });
  writeFileSync(ownerPath, ownName());
  return async () => {
    rmSync(ownerPath, { force: true });
    await release();
  };
}

async function takeTurn(path: string): Promise<void> {
  for (;;) {
    try {
      return writeFileSync(path, ownName(), { flag: "wx" });
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code !== "EEXIST") throw thrown;
    }
    const owner = ownerIn(path);
    // A file with no name in it, or with ours, was left by a process that was killed.
    const patience = owner === "" || owner === ownName() ? HEARTBEAT_MILLISECONDS : STALE_MILLISECONDS;
    const isAbandoned = hasDied(owner) || Date.now() - (touchedAt(path) ?? Infinity) > patience;
    if (!isAbandoned || !claim(path, owner)) await sleep(1 + 3 * Math.random());
  }
}

/** Runs short pieces of work one at a time, among all processes that use the folder. */
export function turnTaker(folder: string): <Result>(work: () => Promise<Result>) => Promise<Result> {
  const path = join(folder, ".writing");
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(async () => {
      await takeTurn(path);
      return work().finally(() => rmSync(path, { force: true }));
    });
    last = result.catch(() => undefined);
    return result;
  };
}
