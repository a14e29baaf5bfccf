// Reading a save without a lock. Its first line, a comment, holds the revision and the write ids, so that one rename
// changes them and the text together.
import { readFileSync, statSync } from "node:fs";
import { fromLuaString, toLuaString } from "../../addon/lua-strings";
import { attempt, failure } from "../../host/failure";
import { readSource } from "../../text/source";
import type { Revision, Stored } from "../backend";
import { listed, unlessMissing } from "../disk";
import type { Layout } from "./layout";

const HEADER = /^\/\/ revision (\d+)((?: [\w-]+)*)\r?\n/;
const LISTING_TRIES = 100;

export function bytesOf({ revision, ids, text }: Revision): Uint8Array {
  return toLuaString(`${["// revision", revision, ...ids].join(" ")}\n${text}`);
}

function readRevision(path: string): Revision | undefined {
  const stats = unlessMissing(() => statSync(path, { throwIfNoEntry: false }));
  const bytes = stats && unlessMissing(() => readFileSync(path));
  if (!bytes) return undefined;
  const text = attempt("damaged", () => readSource(bytes, undefined).text).value ?? fromLuaString(bytes);
  // A file with no header was put here by hand, or by stores.file.
  const [header, revision = "1", ids = ""] = HEADER.exec(text) ?? [""];
  return {
    revision: Number(revision),
    ids: ids.split(" ").slice(1),
    text: text.slice(header.length),
    time: stats.mtimeMs,
  };
}

export function readKept(layout: Layout, name: string, revision: number): Revision | undefined {
  const found = readRevision(layout.revisionOf(name, revision));
  return found && { ...found, revision };
}

export function readNote(path: string): string | undefined {
  if (!unlessMissing(() => statSync(path, { throwIfNoEntry: false }))) return undefined;
  return unlessMissing(() => readFileSync(path, "utf8"));
}

export const readFloor = (layout: Layout): number => Number(readNote(layout.floor)) || 0;

function readHistory(layout: Layout, name: string): Pick<Stored, "kept" | "top"> {
  // Another process may drop the newest revision between the listing and the reading.
  for (let tries = 0; tries < LISTING_TRIES; tries++) {
    const files = listed(layout.historyOf(name)).filter((file) => /^(0|[1-9]\d*)\.kv$/.test(file));
    const kept = files.map((file) => Number.parseInt(file)).sort((a, b) => b - a);
    if (kept.length === 0) return { kept };
    const top = readKept(layout, name, kept[0]);
    if (top) return { kept, top };
  }
  throw failure("read-failed", `${layout.historyOf(name)}: cannot read the newest revision`);
}

/** A writer changes the head first and the history last. Read the other way round, its write never looks like an edit by hand. */
export function readStored(layout: Layout, name: string): Stored {
  const { kept, top } = readHistory(layout, name);
  if (top) return { kept, top, floor: 0, head: readRevision(layout.headOf(name)) };
  const previous = readRevision(layout.previousOf(name));
  return { kept, previous, floor: readFloor(layout), head: readRevision(layout.headOf(name)) };
}
