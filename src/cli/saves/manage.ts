// `dotakv saves list`, `show`, `restore` and `delete`.
import { toLuaString } from "../../addon/lua-strings";
import { failure } from "../../host/failure";
import { type Summary, deleteSaves, listRevisions, listSaves, restoreSave, textOf } from "../../server/manage";
import type { Place } from "../../server/open";
import { counted, harmless } from "../report/print";

interface Options extends Place {
  revision?: number;
  json?: boolean;
  player?: string;
}

const HEADINGS = ["slot", "key", "revision", "bytes", "saved", "in the log"];

function lineOf({ slot, key, revision, bytes, saved, tag, problem }: Summary): string {
  return harmless([slot, key, revision, bytes, saved, tag, problem].join("\t").trimEnd());
}

export async function list(slot: string | undefined, key: string | undefined, options: Options): Promise<boolean> {
  const isOneSave = slot !== undefined && key !== undefined;
  const summaries = isOneSave ? await listRevisions(options, { slot, key }) : await listSaves(options, slot);
  if (options.json) console.log(JSON.stringify(summaries, null, 2));
  else if (summaries.length === 0) console.log("no saves");
  else console.log([HEADINGS.join("\t"), ...summaries.map(lineOf)].join("\n"));
  return true;
}

export async function show(slot: string, key: string, options: Options): Promise<boolean> {
  const text = await textOf(options, { slot, key }, options.revision);
  process.stdout.write(toLuaString(`${text}\n`));
  return true;
}

export async function restore(slot: string, key: string, options: Options): Promise<boolean> {
  const { from, to } = await restoreSave(options, { slot, key }, options.revision);
  console.log(`restored revision ${from} as revision ${to}`);
  return true;
}

export async function remove(slot: string | undefined, key: string | undefined, options: Options): Promise<boolean> {
  const player = options.player ?? key;
  if (player === undefined || (options.player !== undefined && slot !== undefined)) {
    throw failure("bad-argument", "name a slot and a key, or else --player <key> for every slot");
  }
  const count = await deleteSaves(options, slot, player);
  console.log(`deleted ${counted(count, "save")}, with all earlier revisions`);
  return true;
}
