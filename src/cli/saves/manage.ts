// `dotakv saves list`, `show`, `restore` and `delete`.
import { toLuaString } from "../../addon/lua-strings";
import { failure } from "../../host/failure";
import { keyText } from "../../save/key";
import { nameOfSave } from "../../save/stores/names";
import type { Backend, Revision } from "../../server/backend";
import { History } from "../../server/history";
import { whyUnloadable } from "../../server/loadable";
import { partsOf, tagOf } from "../../server/names";
import { type Place, withBackend } from "../../server/open";
import { counted, harmless } from "../report/print";

interface Options extends Place {
  revision?: number;
  json?: boolean;
  player?: string;
}

const nameOf = (slot: string, key: string) => nameOfSave(keyText(slot, "the slot"), keyText(key, "the key"));

function withHistory<Result>(backend: Backend, name: string, work: (history: History) => Promise<Result>) {
  return backend.open(name, async (shelf) => work(await History.of(shelf)));
}

async function chosen(history: History, revision: number | undefined, what: string): Promise<Revision> {
  const found = await history.read(revision);
  if (found) return found;
  const kept = [history.current?.revision ?? [], history.earlier].flat();
  throw failure(
    "no-match",
    kept.length === 0 ? `there is no save ${what}` : `${what} has the revisions ${kept.join(", ")}`,
  );
}

function rowOf(name: string, { revision, text, time }: Revision) {
  const saved = time ? new Date(time).toISOString() : undefined;
  return {
    ...partsOf(name),
    revision,
    bytes: Buffer.byteLength(text),
    saved,
    tag: tagOf(name),
    problem: whyUnloadable(text),
  };
}

/** Every save, those of a slot, or the revisions of one. */
export function list(slot: string | undefined, key: string | undefined, options: Options): Promise<boolean> {
  return withBackend(options, "manage", async (backend) => {
    const prefix = slot === undefined ? "" : nameOf(slot, "x").slice(0, -1);
    const names = key === undefined ? await backend.names() : [nameOf(slot ?? "", key)];
    const rows: ReturnType<typeof rowOf>[] = [];
    for (const name of names.filter((each) => each.startsWith(prefix))) {
      await withHistory(backend, name, async (history) => {
        for (const revision of [history.current?.revision, ...(key === undefined ? [] : history.earlier)]) {
          const found = await history.read(revision);
          if (found) rows.push(rowOf(name, found));
        }
      });
    }
    const lines = [
      ["slot", "key", "revision", "bytes", "saved", "in the log"],
      ...rows.map((row) => Object.values(row)),
    ];
    const table = lines.map((cells) => harmless(cells.join("\t").trimEnd())).join("\n");
    console.log(options.json ? JSON.stringify(rows, null, 2) : rows.length === 0 ? "no saves" : table);
    return true;
  });
}

export function show(slot: string, key: string, options: Options): Promise<boolean> {
  return withBackend(options, "manage", (backend) =>
    withHistory(backend, nameOf(slot, key), async (history) => {
      const { text } = await chosen(history, options.revision ?? history.current?.revision, `${slot}/${key}`);
      process.stdout.write(toLuaString(text + "\n"));
      return true;
    }),
  );
}

export async function restore(slot: string, key: string, options: Options): Promise<boolean> {
  const report = await withBackend(options, "manage", (backend) =>
    withHistory(backend, nameOf(slot, key), async (history) => {
      const { text, revision } = await chosen(history, options.revision ?? history.earlier.at(0), `${slot}/${key}`);
      const problem = whyUnloadable(text);
      if (problem) throw failure("damaged", `revision ${revision} cannot be loaded, so choose another: ${problem}`);
      return `restored revision ${revision} as revision ${await history.write(text)}`;
    }),
  );
  console.log(report);
  return true;
}

export function remove(slot: string | undefined, key: string | undefined, options: Options): Promise<boolean> {
  const { player } = options;
  if (player === undefined ? key === undefined : slot !== undefined) {
    throw failure("bad-argument", "name a slot and a key, or else --player <key> for every slot");
  }
  return withBackend(options, "manage", async (backend) => {
    const suffix = nameOf("x", player ?? key ?? "").slice(1);
    const names = slot === undefined ? await backend.names() : [nameOf(slot, key ?? "")];
    let count = 0;
    for (const name of names.filter((each) => each.endsWith(suffix))) {
      if (await withHistory(backend, name, (history) => history.erase())) count++;
    }
    if (count === 0) throw failure("no-match", "there is no such save");
    console.log(`deleted ${counted(count, "save")}, with all earlier revisions`);
    return true;
  });
}
