import { copyFileSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { deserialize, serialize, slot, stores } from "dotakv";
import pg from "pg";
import { globSync } from "tinyglobby";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { lockFolder } from "../../src/server/folder/lock";
import { dotakv } from "../support/command";
import { folderWith } from "../support/folders";
import { ACCESS_KEY, BACKENDS, emptyBackend, post, serve } from "../support/servers";
import { newModel } from "../support/slot-model";

const ANN = { slot: "progress", key: "ann" };
const textOf = (gold: number) => serialize({ version: 1, data: { gold } });

async function withSaves(flags: string[], ...golds: number[]) {
  const server = await serve(flags);
  let id = 0;
  const save = (base: number, gold: number) =>
    post(`${server.url}/v1/save`, { ...ANN, base, id: `${id++}`, text: textOf(gold) });
  const load = (previous = false) => post(`${server.url}/v1/load`, { ...ANN, previous });
  for (const [base, gold] of golds.entries()) await save(base, gold);
  return { server, save, load };
}

async function sql(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  return client.query(text).finally(() => client.end());
}

describe.for(BACKENDS)("on %s", (backend) => {
  test("revisions are listed, shown, restored and deleted beside the running server", async (context) => {
    const flags = await emptyBackend(context, backend);
    const { server, save, load } = await withSaves([...flags, "--keep", "2"], 1, 2, 3, 4, 4);
    const saves = (...words: string[]) => dotakv(["saves", ...words, ...flags]);
    const listed = JSON.parse(saves("list", "progress", "ann", "--json").stdout);
    expect(listed.map(({ revision }: { revision: number }) => revision)).toEqual([5, 3, 2]);
    expect(saves("show", "progress", "ann", "--revision", "2").stdout).toBe(textOf(2) + "\n");
    expect(saves("restore", "progress", "ann").stdout).toBe("restored revision 3 as revision 6\n");
    expect([(await save(5, 9)).code, (await load()).text]).toEqual(["conflict", textOf(3)]);
    expect(saves("delete", "--player", "ann").status).toBe(0);
    expect([(await load()).revision, (await load(true)).revision, saves("list").stdout]).toEqual([0, 0, "no saves\n"]);
    expect((await save(0, 1)).revision).toBe(7);
    expect(server.log()).toMatch(/^20\S+Z saved progress#\w+ revision 1 [^]*Z refused progress#\w+ 409 conflict/m);
    expect(server.log()).not.toMatch(/\bann\b/);
  });

  test("an export moves saves with their history, and overwrites only when told to", async (context) => {
    const flags = await emptyBackend(context, backend);
    const frozen = "test/server/fixtures/export-1.jsonl";
    expect(dotakv(["saves", "import", frozen, ...flags]).status).toBe(0);
    expect(dotakv(["saves", "export", ...flags]).stdout).toBe(readFileSync(frozen, "utf8"));
    dotakv(["saves", "restore", "progress", "Ann", ...flags]);
    expect(dotakv(["saves", "import", frozen, ...flags]).stderr).toContain("nothing was imported");
    expect(dotakv(["saves", "import", frozen, "--overwrite", ...flags]).status).toBe(0);
    const input = readFileSync(frozen, "utf8").split("\n")[0];
    expect(dotakv(["saves", "import", "-", ...flags], { input }).stderr).toContain("cut short");
  });

  test("every acknowledged change is there exactly once", async (context) => {
    const { url } = await serve([...(await emptyBackend(context, backend)), "--rate", "100000"]);
    const model = newModel(stores.http({ url, key: ACCESS_KEY }), 5);
    for (let step = 0; step < 250; step++) await sleep(step % 3, model.step());
    model.heal();
    await vi.waitUntil(model.isSettled, 60_000);
    await new Promise<void>((done) => model.verify(done));
  });
});

test("in files too, every acknowledged change is there exactly once", () => {
  const model = newModel(stores.file(folderWith()), 6);
  for (let step = 0; step < 200; step++) model.step();
  model.heal();
  const done = vi.fn();
  model.verify(done);
  expect([model.isSettled(), done.mock.calls.length]).toEqual([true, 1]);
});

test("a file that is edited, restored or removed by hand is never overwritten by a stale save", async () => {
  const folder = folderWith();
  const path = join(folder, "progress@ann.kv");
  const { save, load } = await withSaves(["--folder", folder], 1, 2);
  for (const gold of [70, 80]) {
    const { revision } = await load();
    writeFileSync(path, readFileSync(path, "utf8").replace(/"gold"\s+"\d+"/, `"gold"\t\t"${gold}"`));
    expect([(await save(revision, 9)).code, (await load()).text]).toEqual(["conflict", textOf(gold)]);
  }
  copyFileSync(join(folder, "previous/progress@ann.kv"), path);
  for (const base of [0, 1, 2, 3, 4]) expect((await save(base, 9)).code).toBe("conflict");
  expect(await load()).toMatchObject({ revision: 5, text: textOf(1) });
  rmSync(path);
  expect([(await save(5, 9)).code, (await save(0, 9)).revision]).toEqual(["conflict", 6]);
});

test("a bad byte is damage, and can be undone", async () => {
  const folder = folderWith();
  const path = join(folder, "progress@ann.kv");
  const { server, save, load } = await withSaves(["--folder", folder], 1, 2);
  writeFileSync(path, readFileSync(path).fill(0xff, 100, 101));
  for (const store of [stores.http({ url: server.url, key: ACCESS_KEY }), stores.file(folder)]) {
    const progress = slot({ name: "progress", version: 1, store, defaults: {} });
    await expect(progress.load("ann")).rejects.toMatchObject({ code: "damaged" });
  }
  expect((await load(true)).text).toBe(textOf(2));
  expect((await save((await load()).revision, 2)).status).toBe(200);
  dotakv(["saves", "delete", "progress", "ann", "--folder", folder]);
  expect(globSync("**/*ann*", { cwd: folder, onlyFiles: false })).toEqual([]);
});

test("a save that no game could load is refused, and one with a game's own classes is not", async () => {
  const { url } = await serve(["--folder", folderWith()]);
  const statusOf = async (text: string) => (await post(`${url}/v1/save`, { ...ANN, base: 0, id: "a", text })).status;
  expect(await statusOf(textOf(1).replace("gold", "Gold"))).toBe(400);
  expect(await statusOf(readFileSync("test/save/fixtures/format-2.kv", "utf8"))).toBe(200);
});

test("the health check fails when nothing can be written", async () => {
  const folder = folderWith();
  const { url } = await serve(["--folder", folder]);
  rmSync(join(folder, "history"), { recursive: true });
  writeFileSync(join(folder, "history"), "");
  expect((await fetch(`${url}/health`)).status).toBe(503);
});

test("a lock left under this very process id is broken, unless its owner lives", async () => {
  const folder = folderWith({ ".lock-owner": `${process.pid} ${hostname()}` });
  mkdirSync(join(folder, ".lock"));
  const release = await lockFolder(folder);
  await expect(lockFolder(folder)).rejects.toThrow("another server");
  await release();
});

test("a folder of format 2 opens whole", () => {
  const folder = folderWith();
  cpSync("test/server/fixtures/format-2", folder, { recursive: true });
  const shown = (revision: string) =>
    deserialize(dotakv(["saves", "show", "progress", "Ann", "--revision", revision, "--folder", folder]).stdout);
  expect(["1", "2"].map(shown)).toEqual([1, 2].map((gold) => ({ version: 1, data: { gold } })));
});

test.for([1, 2])("a table of format %i opens whole, for a role that can create nothing", async (format, context) => {
  const [flag, url] = await emptyBackend(context, "PostgreSQL");
  const role = `player_${process.pid}_${format}`;
  const schema = /search_path%3D(\w+)/.exec(url)?.[1];
  await sql(url, readFileSync(`test/server/fixtures/table-${format}.sql`, "utf8"));
  await sql(url, `CREATE ROLE ${role}; GRANT USAGE ON SCHEMA ${schema} TO ${role}`);
  await sql(url, `GRANT SELECT, INSERT, UPDATE ON dotakv_saves TO ${role}`);
  onTestFinished(async () => {
    await sql(url, `DROP OWNED BY ${role}; DROP ROLE ${role}`);
  });
  const server = await serve([flag, `${url}+-crole%3D${role}`, "--keep", "1"]);
  const call = (route: string, fields: object) => post(`${server.url}/v1/${route}`, { ...ANN, key: "Ann", ...fields });
  expect(await call("load", { previous: true })).toMatchObject({ revision: 1, text: textOf(1) });
  expect(await call("load", {})).toMatchObject({ revision: 2, text: textOf(2) });
  expect(await call("save", { base: 2, id: "a", text: textOf(3) })).toMatchObject({ revision: 3 });
  await sql(url, `REVOKE UPDATE ON dotakv_saves FROM ${role}`);
  expect((await fetch(`${server.url}/health`)).status).toBe(503);
});
