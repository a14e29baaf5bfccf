// Changing a save under its lock. After a crash at any step, the head is whole and the history is at most behind it.
import { linkSync, lstatSync, realpathSync, rmSync, statSync } from "node:fs";
import { dirname } from "node:path";
import type { Revision, Stored, Writing } from "../backend";
import { type Access, Draft, createFile, removeFile, replaceFile, syncFolder, unlessMissing } from "../disk";
import { allFinished } from "../turns";
import { FLOOR, type Layout } from "./layout";
import { tryLock } from "./lock";
import { bytesOf, readFloor } from "./read";

interface HeadFile {
  path: string;
  access?: Access;
  syncName: () => Promise<void>;
}

/** A link stays a link, and a file keeps its owner and its mode. */
function headFileOf(layout: Layout, name: string): HeadFile {
  const path = layout.headOf(name);
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (stats?.isFile()) return { path, access: stats, syncName: layout.syncRoot };
  const target = stats && unlessMissing(() => realpathSync(path));
  if (target) return { path: target, access: statSync(target), syncName: () => syncFolder(dirname(target)) };
  return { path, access: layout.fileAccess, syncName: layout.syncRoot };
}

/** Some file systems have no hard links. */
function tryLink(existing: string, path: string): boolean {
  try {
    linkSync(existing, path);
    return true;
  } catch {
    return false;
  }
}

async function writeHead(layout: Layout, name: string, stored: Stored, head: Revision, replaced?: Revision) {
  const file = headFileOf(layout, name);
  const previous = layout.previousOf(name);
  const bytes = bytesOf(head);
  const draft = new Draft(file.path);
  // A copy and no link, so that an edit of the head shows against it.
  const copy = new Draft(layout.revisionOf(name, head.revision));
  try {
    const steps = [draft.write(bytes, file.access), copy.write(bytes, layout.fileAccess)];
    if (replaced) steps.push(removeFile(previous));
    await allFinished(steps);
    if (replaced) {
      // Only a convenience, since the history has it too: so it is not forced to the disk.
      const isLinked = replaced.text === stored.head?.text && tryLink(file.path, previous);
      if (!isLinked) createFile(previous, bytesOf(replaced), layout.fileAccess);
    }
    await draft.place();
    await file.syncName();
    await copy.place();
  } finally {
    draft.discard();
    copy.discard();
  }
}

export async function writeSave(layout: Layout, name: string, stored: Stored, change: Writing): Promise<void> {
  const { added, dropped, head, replaced } = change;
  const history = layout.historyOf(name);
  if (stored.kept.length === 0) {
    layout.makeFolder(history);
    await layout.syncHistories();
  }
  const earlier = added.filter((each) => each !== head);
  if (earlier.length > 0) {
    // The head that is being recorded may be one that a killed server had not yet made durable.
    if (stored.head) await layout.syncRoot();
    for (const each of earlier)
      await replaceFile(layout.revisionOf(name, each.revision), bytesOf(each), layout.fileAccess);
    await syncFolder(history);
  }
  if (head) {
    await writeHead(layout, name, stored, head, replaced);
    await syncFolder(history);
  }
  for (const revision of dropped) await removeFile(layout.revisionOf(name, revision));
}

/** False if another save is being erased just now. */
export async function tryErase(layout: Layout, name: string, highest: number): Promise<boolean> {
  const lock = tryLock(layout.lockOf(FLOOR), layout.fileAccess);
  if (!lock) return false;
  try {
    await replaceFile(layout.floor, String(Math.max(readFloor(layout), highest)), layout.fileAccess);
    await layout.syncHistories();
  } finally {
    lock.release();
  }
  for (const path of [layout.previousOf(name), layout.headOf(name), layout.historyOf(name)]) {
    rmSync(path, { force: true, recursive: true });
  }
  await allFinished(layout.places.map(syncFolder));
  return true;
}
