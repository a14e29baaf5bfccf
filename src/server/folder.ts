// Each save is a KV file whose first line, a comment, holds its revision and write ids, so that one rename
// changes all three. Its history is the folder history/<name>.
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readFile, writeAtomically } from "#host/files";
import { fromLuaString, toLuaString } from "../addon/lua-strings";
import { attempt, failure } from "../host/failure";
import { readSource } from "../text/source";
import type { Backend, Revision, Shelf } from "./backend";
import { lockFolder, turnTaker } from "./lock";

const HEADER = /^\/\/ revision (\d+)((?: [\w-]+)*)\r?\n/;

function readRevision(path: string): Revision | undefined {
  const bytes = readFile(path);
  if (!bytes) return undefined;
  const text = attempt("damaged", () => readSource(bytes, undefined).text).value ?? fromLuaString(bytes);
  // A file with no header was put here by hand, or by stores.file.
  const [header, revision = "1", ids = ""] = HEADER.exec(text) ?? [""];
  const time = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  return { revision: Number(revision), ids: ids.split(" ").slice(1), text: text.slice(header.length), time };
}

const bytesOf = ({ revision, ids, text }: Revision) =>
  toLuaString(`${["// revision", revision, ...ids].join(" ")}\n${text}`);

const listed = (folder: string) => (existsSync(folder) ? readdirSync(folder) : []);
const promised = <Value>(work: () => Value) => new Promise<Value>((resolve) => resolve(work()));

function shelfOf(folder: string, name: string): Shelf {
  const headPath = join(folder, `${name}.kv`);
  const previousPath = join(folder, "previous", `${name}.kv`);
  const history = join(folder, "history", name);
  const floorPath = join(folder, "history", "floor");
  const pathOf = (revision: number) => join(history, `${revision}.kv`);
  const floor = () => Number(fromLuaString(readFile(floorPath) ?? Buffer.of())) || 0;
  const kept = () => listed(history).flatMap((file) => (/^\d+\.kv$/.test(file) ? [Number.parseInt(file)] : []));
  return {
    head: () => promised(() => readRevision(headPath)),
    previous: () => promised(() => readRevision(previousPath)),
    kept: () => promised(() => kept().sort((a, b) => b - a)),
    read: (revision) =>
      promised(() => {
        const found = readRevision(pathOf(revision));
        return found && { ...found, revision };
      }),
    setHead: (next, replaced) =>
      promised(() => {
        if (replaced) {
          // Only a convenience, since the history has it too: so it is not forced to the disk.
          writeFileSync(`${previousPath}.0-copy.tmp`, bytesOf({ ...replaced, ids: [] }));
          renameSync(`${previousPath}.0-copy.tmp`, previousPath);
        }
        writeAtomically(headPath, bytesOf(next));
      }),
    keep: (added, dropped) =>
      promised(() => {
        mkdirSync(history, { recursive: true });
        writeAtomically(pathOf(added.revision), bytesOf(added));
        for (const revision of dropped) rmSync(pathOf(revision), { force: true });
      }),
    floor: () => promised(floor),
    erase: (highest) =>
      promised(() => {
        writeAtomically(floorPath, String(Math.max(floor(), highest)));
        for (const path of [previousPath, headPath, history]) rmSync(path, { force: true, recursive: true });
      }),
  };
}

/** A server locks the folder against other servers. Commands work beside one, and take turns with it. */
export async function openFolder(folder: string, use: "serve" | "manage" | "fill"): Promise<Backend> {
  if (use === "manage" && !existsSync(folder)) throw failure("missing-file", `${folder}: no such folder`);
  const places = [folder, join(folder, "previous"), join(folder, "history")];
  for (const place of places) mkdirSync(place, { recursive: true });
  const close = use === "serve" ? await lockFolder(folder) : () => Promise.resolve();
  const inTurn = turnTaker(folder);
  const removeLitter = () => {
    for (const place of places) {
      for (const name of readdirSync(place)) if (/@.*\.kv\.\d+-\w+\.tmp$/.test(name)) rmSync(join(place, name));
    }
  };
  if (use === "serve") await inTurn(() => promised(removeLitter));
  const names = () => places.flatMap(listed).flatMap((file) => /^([^.]+@[^.]+)(\.kv)?$/.exec(file)?.[1] ?? []);
  const probe = () => {
    for (const place of places) {
      writeFileSync(join(place, ".health"), "ok");
      rmSync(join(place, ".health"));
    }
  };
  return {
    open: (name, work) => inTurn(() => work(shelfOf(folder, name))),
    names: () => promised(() => [...new Set(names())].sort()),
    ping: () => promised(probe),
    close,
  };
}
