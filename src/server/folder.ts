// Each save is a KV file whose first line, a comment, holds its revision and write ids, so that one rename
// changes all three. The calls are synchronous, which also keeps two writes of one save apart.
import { accessSync, constants, mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readFile, writeAtomically } from "#host/files";
import { readSource } from "../text/source";
import type { Backend, Current } from "./backend";
import { lockFolder } from "./lock";

const HEADER = /^\/\/ revision (\d+)((?: [\w-]+)*)\r?\n/;

function readCurrent(path: string): Current | undefined {
  const bytes = readFile(path);
  if (!bytes) return undefined;
  const { text } = readSource(bytes, { file: path });
  // A file with no header was put here by hand, or by stores.file.
  const [header, revision = "1", ids = ""] = HEADER.exec(text) ?? [""];
  return { revision: Number(revision), ids: ids.split(" ").slice(1), text: text.slice(header.length) };
}

function writeCurrent(path: string, { revision, ids, text }: Current): void {
  writeAtomically(path, `${["// revision", revision, ...ids].join(" ")}\n${text}`);
}

const promised = <Value>(work: () => Value) => new Promise<Value>((resolve) => resolve(work()));

export async function openFolder(folder: string): Promise<Backend> {
  mkdirSync(join(folder, "previous"), { recursive: true });
  const close = await lockFolder(folder);
  for (const place of [folder, join(folder, "previous")]) {
    for (const name of readdirSync(place)) if (/@.*\.kv\.\d+-\w+\.tmp$/.test(name)) rmSync(join(place, name));
  }
  const currentPath = (name: string) => join(folder, `${name}.kv`);
  const previousPath = (name: string) => join(folder, "previous", `${name}.kv`);
  return {
    current: (name) => promised(() => readCurrent(currentPath(name))),
    previous: (name) => promised(() => readCurrent(previousPath(name))),
    advance: (name, next) =>
      promised(() => {
        const current = readCurrent(currentPath(name));
        if ((current?.revision ?? 0) + 1 !== next.revision) return false;
        if (current) writeCurrent(previousPath(name), { ...current, ids: [] });
        writeCurrent(currentPath(name), next);
        return true;
      }),
    ping: () => promised(() => accessSync(folder, constants.W_OK)),
    close,
  };
}
