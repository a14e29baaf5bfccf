// Reading an export twice, a few saves at a time: first to check all of it, then to write.
import { randomUUID } from "node:crypto";
import { createReadStream, statSync } from "node:fs";
import { type FileHandle, open, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { messageOf } from "#host/error";
import { failure } from "../../host/failure";
import type { Backend } from "../backend";
import type { History } from "../history";
import { hasBadBytes } from "../loadable";
import { type Place, withBackend } from "../open";
import { Saves } from "../saves";
import { allFinished } from "../turns";
import { type Exported, savesIn } from "./format";
import { linesOf } from "./lines";

const BATCH_SAVES = 32;
const BATCH_CHARACTERS = 2 ** 23;
const NAMES_SHOWN = 5;

export interface ImportOptions extends Place {
  /** Makes the import the newest revision where a different save is already there. */
  overwrite?: boolean;
  /** Called when the writing begins. The signal that it gives stops the import between two saves. */
  interruption(): AbortSignal;
  warn(message: string): void;
}

const newestOf = ({ revisions }: Exported) => revisions[revisions.length - 1];
const fits = (text: string, { database }: Place) => database === undefined || !hasBadBytes(text);
const clashes = ({ current }: History, save: Exported) => current !== undefined && current.text !== newestOf(save).text;

/** A pipe can be read only once, so it is copied to a file that has no name and so cannot be left behind. */
async function spooled(stream: Readable): Promise<FileHandle> {
  const path = join(tmpdir(), `dotakv-import-${randomUUID()}`);
  const handle = await open(path, "wx+", 0o600);
  await rm(path);
  try {
    await writeFile(handle, stream);
    return handle;
  } catch (thrown) {
    await handle.close();
    throw failure("write-failed", `nothing was imported: cannot copy the input to ${tmpdir()} (${messageOf(thrown)})`);
  }
}

function openInput(input: string | Readable): Promise<FileHandle> {
  if (typeof input !== "string") return spooled(input);
  const stats = statSync(input, { throwIfNoEntry: false });
  if (!stats) throw failure("missing-file", `${input}: no such file`);
  if (stats.isDirectory()) throw failure("read-failed", `${input}: this is a folder, and no export`);
  return stats.isFile() ? open(input) : spooled(createReadStream(input));
}

async function* inBatches(saves: AsyncIterable<Exported>): AsyncIterable<Exported[]> {
  let batch: Exported[] = [];
  let characters = 0;
  for await (const save of saves) {
    batch.push(save);
    for (const { text } of save.revisions) characters += text.length;
    if (batch.length < BATCH_SAVES && characters < BATCH_CHARACTERS) continue;
    yield batch;
    batch = [];
    characters = 0;
  }
  yield batch;
}

function refuseAny(names: string[], what: string): void {
  if (names.length === 0) return;
  const more = names.length > NAMES_SHOWN ? ` (and ${names.length - NAMES_SHOWN} more)` : "";
  throw failure("conflict", `nothing was imported: ${names.sort().slice(0, NAMES_SHOWN).join(", ")}${more} ${what}`);
}

/** Gives the number of saves, or throws if any could not be imported. */
async function checkAll(backend: Backend, exported: AsyncIterable<Exported>, options: ImportOptions): Promise<number> {
  const saves = new Saves(backend);
  const present = new Set(options.overwrite ? [] : await backend.names("current"));
  const damaged: string[] = [];
  const clashing: string[] = [];
  let count = 0;
  for await (const save of exported) {
    count++;
    if (!fits(newestOf(save).text, options)) damaged.push(save.name);
    if (present.has(save.name) && clashes(await saves.look(save.name), save)) clashing.push(save.name);
  }
  refuseAny(damaged, "is damaged; restore it first");
  refuseAny(clashing, "is already here, and differs; --overwrite makes the import its newest revision");
  return count;
}

/** Gives the revisions that had to be left out. */
async function merge(history: History, save: Exported, options: ImportOptions): Promise<number[]> {
  const newest = newestOf(save);
  if (history.current) {
    if (!clashes(history, save)) return [];
    if (!options.overwrite) throw failure("conflict", `${save.name} was saved during the import`);
    history.write(newest.text, undefined, newest.revision);
    return [];
  }
  const leftOut: number[] = [];
  // An import that was cut short may have written the start of this history.
  const written = await history.readAll(history.revisions);
  for (const { revision, text } of save.revisions.slice(0, -1)) {
    if (written.some((each) => each.revision >= revision && each.text === text)) continue;
    if (fits(text, options)) history.write(text, undefined, revision);
    else leftOut.push(revision);
  }
  history.write(newest.text, undefined, newest.revision);
  return leftOut;
}

async function writeAll(backend: Backend, exported: AsyncIterable<Exported>, total: number, options: ImportOptions) {
  const saves = new Saves(backend);
  let done = 0;

  async function writeOne(save: Exported): Promise<void> {
    const leftOut = await saves.update(save.name, (history) => merge(history, save, options));
    done++;
    for (const revision of leftOut) {
      options.warn(`revision ${revision} of ${save.name} is left out: it has bytes that PostgreSQL cannot hold`);
    }
  }

  const signal = options.interruption();
  await backend.setUnfinishedImport(new Date().toISOString());
  try {
    for await (const batch of inBatches(exported)) {
      signal.throwIfAborted();
      await allFinished(batch.map(writeOne));
    }
  } catch (thrown) {
    const advice = "Run it again to finish; it skips what is already there";
    throw failure("incomplete", `the import stopped after ${done} of ${total} saves: ${messageOf(thrown)}. ${advice}`);
  }
  await backend.setUnfinishedImport(undefined);
}

/** Gives the number of saves. Writes nothing unless the whole export is sound and fits what is there. */
export async function importSaves(input: string | Readable, options: ImportOptions): Promise<number> {
  const file = typeof input === "string" ? input : "<stdin>";
  const handle = await openInput(input);
  const exported = () => savesIn(linesOf(handle, file), file);
  try {
    const total = await withBackend(options, "read", (backend) => checkAll(backend, exported(), options));
    await withBackend(options, "write", (backend) => writeAll(backend, exported(), total, options));
    return total;
  } finally {
    await handle.close();
  }
}
