import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { lock } from "proper-lockfile";
import { failure } from "../host/failure";

function hasDied(owner: string): boolean {
  const [pid, host] = owner.split(" ");
  if (host !== hostname()) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (thrown) {
    return (thrown as NodeJS.ErrnoException).code === "ESRCH";
  }
}

/** Spares a restart after a crash the wait for the lock to go stale. */
function breakDeadLock(lockPath: string, ownerPath: string): void {
  const claimed = `${ownerPath}.${process.pid}.tmp`;
  try {
    if (!hasDied(readFileSync(ownerPath, "utf8"))) return;
    // Of several servers that start at once, only one can take the file away.
    renameSync(ownerPath, claimed);
  } catch {
    return;
  }
  if (!hasDied(readFileSync(claimed, "utf8"))) return renameSync(claimed, ownerPath);
  rmSync(lockPath, { recursive: true, force: true });
  rmSync(claimed);
}

/** Keeps other servers out of the folder, and gives the way to let go. A lock that is lost ends the process. */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const lockfilePath = join(folder, ".lock");
  const ownerPath = join(folder, ".lock-owner");
  breakDeadLock(lockfilePath, ownerPath);
  const onCompromised = () => {
    console.error(`error: ${folder}: the lock on the folder was lost`);
    process.exit(1);
  };
  const release = await lock(folder, { lockfilePath, stale: 10_000, onCompromised }).catch(
    (thrown: NodeJS.ErrnoException) => {
      throw thrown.code === "ELOCKED" ? failure("locked", `${folder}: another server has locked this folder`) : thrown;
    },
  );
  writeFileSync(ownerPath, `${process.pid} ${hostname()}`);
  return async () => {
    rmSync(ownerPath, { force: true });
    await release();
  };
}
