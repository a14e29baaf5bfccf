import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Backend, Plan, Use } from "../backend";
import { isDraft, listed, removeFile, replaceFile } from "../disk";
import { Health } from "./health";
import { Layout } from "./layout";
import { lockFolder, tryLock } from "./lock";
import { readKept, readNote, readStored } from "./read";
import { tryErase, writeSave } from "./write";

/** Only for the holder of the save's lock. */
function removeDrafts(layout: Layout, name: string): void {
  const history = layout.historyOf(name);
  for (const folder of [layout.root, layout.previous, history]) {
    for (const file of listed(folder)) {
      const isOfThisSave = folder === history || file.startsWith(`${name}.`);
      if (isOfThisSave && isDraft(file)) rmSync(join(folder, file), { force: true });
    }
  }
}

/** Clears away the locks and the drafts of processes that were killed. */
function removeLitter(layout: Layout): void {
  const files = layout.places.flatMap(listed);
  const litter = files.filter((file) => file.includes("@") && (isDraft(file) || file.endsWith(".lock")));
  for (const name of new Set(litter.map((file) => file.split(".")[0]))) {
    const lock = tryLock(layout.lockOf(name), layout.fileAccess);
    if (!lock) continue;
    removeDrafts(layout, name);
    lock.release();
  }
}

async function tryChange(layout: Layout, name: string, plan: Plan): Promise<boolean> {
  const lock = tryLock(layout.lockOf(name), layout.fileAccess);
  if (!lock) return false;
  try {
    if (lock.wasAbandoned) removeDrafts(layout, name);
    const stored = readStored(layout, name);
    const change = await plan(stored);
    if (change?.kind === "erase") return await tryErase(layout, name, change.highest);
    if (change) await writeSave(layout, name, stored, change);
    return true;
  } finally {
    lock.release();
  }
}

const promised = <Value>(work: () => Value) => Promise.resolve().then(work);

export async function openFolder(folder: string, use: Use): Promise<Backend> {
  const layout = new Layout(folder);
  const health = new Health(layout);
  if (use !== "read") await layout.makePlaces();
  let close = () => Promise.resolve();
  if (use === "serve") {
    close = await lockFolder(folder, layout.fileAccess);
    removeLitter(layout);
  }

  async function watched<Result>(name: string, work: () => Result | Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (thrown) {
      health.suspect(name);
      throw thrown;
    }
  }

  return {
    look: (name) => watched(name, () => readStored(layout, name)),
    read: (name, revisions) =>
      promised(() => revisions.map((each) => readKept(layout, name, each)).filter((found) => found !== undefined)),
    tryChange: (name, plan) => watched(name, () => tryChange(layout, name, plan)),
    names: (which) => promised(() => layout.names(which)),
    unfinishedImport: () => promised(() => readNote(layout.importMark)),
    setUnfinishedImport: async (began) => {
      if (began === undefined) await removeFile(layout.importMark);
      else await replaceFile(layout.importMark, began, layout.fileAccess);
      await layout.syncRoot();
    },
    ping: () => health.check(),
    close,
  };
}
