import {
  chmodSync,
  chownSync,
  cpSync,
  lstatSync,
  readFileSync,
  readdirSync,
  renameSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { type TestContext, expect, test } from "vitest";
import { exportSaves } from "../../src/server/backup/export";
import { importSaves } from "../../src/server/backup/import";
import { openFolder } from "../../src/server/folder/backend";
import { deleteSaves, listRevisions, listSaves, restoreSave, textOf } from "../../src/server/manage";
import { Saves } from "../../src/server/saves";
import { folderWith } from "../support/folders";

const ANN = { slot: "progress", key: "Ann" };
const NAME = "progress@%41nn";
const SERVER_USER = 65534;

const interruption = () => new AbortController().signal;

function copyOf(format: number): string {
  const folder = folderWith();
  cpSync(`test/server/fixtures/format-${format}`, folder, { recursive: true });
  return folder;
}

function pathsIn(folder: string): string[] {
  const inside = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return [folder, ...inside.map((path) => join(folder, path))];
}

function giveToServer(context: TestContext, folder: string): string {
  context.skip(process.geteuid?.() !== 0, "only root can act as two users");
  for (const path of pathsIn(folder)) chownSync(path, SERVER_USER, SERVER_USER);
  return folder;
}

test.for([1, 2])("reading a folder of format %i writes nothing, even after an edit by hand", async (format) => {
  const place = { folder: copyOf(format) };
  writeFileSync(join(place.folder, `${NAME}.kv`), "// revision 2\nedited");
  const state = () => pathsIn(place.folder).map((path) => [path, statSync(path, { bigint: true }).ctimeNs]);
  const before = state();
  expect(await listSaves(place, "progress")).toMatchObject([{ key: "Ann", bytes: 6 }]);
  expect((await listRevisions(place, ANN)).map(({ revision }) => revision)).toEqual(format === 1 ? [2, 1] : [3, 2, 1]);
  expect(await textOf(place, ANN, undefined)).toBe("edited");
  expect(await exportSaves(place, join(folderWith(), "all.jsonl"), interruption)).toBe(1);
  expect(state()).toEqual(before);
});

test("what root writes belongs to the folder's owner", async (context) => {
  const place = { folder: giveToServer(context, copyOf(1)) };
  const strays = () =>
    pathsIn(place.folder).filter((path) => statSync(path).uid !== SERVER_USER || statSync(path).gid !== SERVER_USER);
  expect(await restoreSave(place, ANN, undefined)).toEqual({ from: 1, to: 3 });
  expect(strays()).toEqual([]);
  await deleteSaves(place, undefined, "Ann");
  await importSaves("test/server/fixtures/export-1.jsonl", { ...place, interruption, warn: expect.unreachable });
  expect([strays(), await listRevisions(place, ANN)]).toMatchObject([[], [{ revision: 5 }, { revision: 4 }]]);
});

test("one history that the server cannot write fails the health check, until it is mended", async (context) => {
  const folder = giveToServer(context, copyOf(2));
  const history = join(folder, "history", NAME);
  const backend = await openFolder(folder, "write");
  async function asServer<Result>(work: () => Promise<Result>): Promise<Result> {
    process.seteuid?.(SERVER_USER);
    return work().finally(() => process.seteuid?.(0));
  }
  const save = () => new Saves(backend).update(NAME, (saved) => saved.write("new"));
  chownSync(history, 0, 0);
  await expect(asServer(save)).rejects.toThrow("EACCES");
  await expect(asServer(() => backend.ping())).rejects.toThrow("EACCES");
  expect(await textOf({ folder }, ANN, undefined)).not.toBe("new");
  chownSync(history, SERVER_USER, SERVER_USER);
  await asServer(() => backend.ping());
  expect(await asServer(save)).toBe(3);
});

test("the health check finds a broken history before any save has met it", async () => {
  const backend = await openFolder(folderWith({ [`history/${NAME}`]: "a file in a folder's place" }), "write");
  await expect(backend.ping()).rejects.toThrow(NAME);
});

test("a locked save holds up neither its loads nor another's saves", async () => {
  const folder = copyOf(2);
  writeFileSync(join(folder, "history", `${NAME}.lock`), `${process.ppid} ${hostname()}`);
  const saves = new Saves(await openFolder(folder, "write"));
  expect(await saves.backend.tryChange(NAME, expect.unreachable)).toBe(false);
  expect((await saves.load(NAME)).current?.revision).toBe(2);
  expect(await saves.update("progress@bob", (history) => history.write("new"))).toBe(1);
});

test("what a killed writer left of a save goes with its deletion", async () => {
  const folder = copyOf(2);
  const lock = join(folder, "history", `${NAME}.lock`);
  writeFileSync(join(folder, `${NAME}.kv.1-abc.tmp`), "half a save");
  writeFileSync(lock, "1 another-machine");
  utimesSync(lock, 0, 0);
  await deleteSaves({ folder }, undefined, "Ann");
  expect(pathsIn(folder).filter((path) => path.includes(NAME))).toEqual([]);
});

test("a save that is a link stays one, with its mode, and the one before stands in previous/", async () => {
  const folder = copyOf(2);
  const [path, elsewhere] = [join(folder, `${NAME}.kv`), join(folderWith(), "ann.kv")];
  renameSync(path, elsewhere);
  symlinkSync(elsewhere, path);
  chmodSync(elsewhere, 0o600);
  const before = readFileSync(path, "utf8");
  await new Saves(await openFolder(folder, "write")).update(NAME, (history) => history.write("new"));
  expect([lstatSync(path).isSymbolicLink(), statSync(elsewhere).mode & 0o777]).toEqual([true, 0o600]);
  expect(readFileSync(elsewhere, "utf8")).toMatch(/^\/\/ revision 3.*\nnew$/);
  expect(readFileSync(join(folder, "previous", `${NAME}.kv`), "utf8")).toBe(before);
});
