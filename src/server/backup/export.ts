// Writing an export, with one save in memory at a time.
import * as fs from "node:fs";
import { open } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { messageOf } from "#host/error";
import { failure } from "../../host/failure";
import type { Backend } from "../backend";
import { Draft, giveAccess, syncFolder } from "../disk";
import { partsOf } from "../names";
import { type Place, withExisting } from "../open";
import { Saves } from "../saves";
import { headingOf } from "./format";
import { LINE_LIMIT, MAX_LINE_BYTES } from "./lines";

/** Nothing for a save that has been deleted since it was listed. */
async function lineOf(saves: Saves, name: string): Promise<Buffer | undefined> {
  const history = await saves.look(name);
  if (!history.current) return undefined;
  const kept = await history.readAll(history.revisions.toReversed());
  const revisions = kept.map(({ revision, text }) => ({ revision, text }));
  const line = Buffer.from(`${JSON.stringify({ name, ...partsOf(name), revisions })}\n`);
  if (line.length > MAX_LINE_BYTES) throw failure("too-large", `${name} is over ${LINE_LIMIT}`);
  return line;
}

async function exportToStream(backend: Backend, stream: Writable): Promise<number> {
  const saves = new Saves(backend);
  const names = await backend.names("current");
  async function* lines(): AsyncIterable<Buffer> {
    yield Buffer.from(`${headingOf(names.length)}\n`);
    for (const name of names) {
      const line = await lineOf(saves, name);
      if (!line)
        throw failure("conflict", `${name} was deleted during the export, which is now cut short; export again`);
      yield line;
    }
  }
  await pipeline(lines, stream, { end: stream !== process.stdout });
  return names.length;
}

async function writeLines(backend: Backend, descriptor: number, signal: AbortSignal): Promise<number> {
  const saves = new Saves(backend);
  const names = await backend.names("current");
  const heading = headingOf(names.length);
  fs.writeFileSync(descriptor, `${heading}\n`);
  let count = 0;
  for (const name of names) {
    signal.throwIfAborted();
    const line = await lineOf(saves, name);
    if (!line) continue;
    fs.writeFileSync(descriptor, line);
    count++;
    // A folder is read without a pause, in which a signal could arrive.
    if (count % 100 === 0) await new Promise(setImmediate);
  }
  if (count < names.length) fs.writeSync(descriptor, headingOf(count).padEnd(heading.length), 0);
  return count;
}

/** Where links lead, whether or not anything is there. A circle of them has already failed `stat`. */
function targetOf(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return targetOf(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

async function exportToFile(backend: Backend, path: string, interruption: () => AbortSignal): Promise<number> {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  // A pipe or a device.
  if (existing && !existing.isFile()) return exportToStream(backend, fs.createWriteStream(path));
  if (existing && (existing.mode & 0o222) === 0) throw new Error("it is read-only");
  const target = targetOf(path);
  const draft = new Draft(target);
  const handle = await open(draft.path, "wx");
  try {
    if (existing) giveAccess(handle.fd, existing);
    const count = await writeLines(backend, handle.fd, interruption());
    await handle.sync();
    await handle.close();
    await draft.place();
    await syncFolder(dirname(target));
    return count;
  } finally {
    await handle.close();
    draft.discard();
  }
}

/** Gives the number of saves. A file is replaced only by a whole export, and the signal of `interruption` stops the writing of one. */
export function exportSaves(place: Place, output: string | Writable, interruption: () => AbortSignal): Promise<number> {
  return withExisting(place, "read", async (backend) => {
    if (typeof output !== "string") return exportToStream(backend, output);
    try {
      return await exportToFile(backend, output, interruption);
    } catch (thrown) {
      throw failure("write-failed", `${output}: cannot write the file (${messageOf(thrown)})`);
    }
  });
}
