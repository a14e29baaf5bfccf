import pg from "pg";
import { type TestContext, expect, onTestFinished, test } from "vitest";
import { listSaves } from "../../src/server/manage";
import { openPostgres } from "../../src/server/postgres/backend";
import { Saves } from "../../src/server/saves";
import { emptyPlace } from "../support/servers";

/** Someone else's session in the same database. */
async function outsider(url: string | undefined): Promise<pg.Client> {
  const client = new pg.Client(url);
  await client.connect();
  onTestFinished(() => client.end());
  return client;
}

async function withAnn(context: TestContext) {
  const { database = "" } = await emptyPlace(context, "PostgreSQL");
  const backend = await openPostgres(database, "serve");
  onTestFinished(() => backend.close());
  const saves = new Saves(backend, 1);
  const write = (name: string, text: string) => saves.update(name, (history) => history.write(text));
  await write("s@ann", "first");
  await write("s@ann", "second");
  return { backend, saves, write, other: await outsider(database) };
}

test.for(["s@ann", "s@ann#", "s@ann#1"])(
  "the locked row %s holds up that player's saves alone",
  async (row, context) => {
    const { backend, saves, write, other } = await withAnn(context);
    await other.query("BEGIN");
    await other.query("SELECT FROM dotakv_saves WHERE name = $1 FOR UPDATE", [row]);
    const waiting = Array.from({ length: 30 }, (_, at) => write("s@ann", `waited ${at}`));
    expect(await write("s@bob", "first")).toBe(1);
    expect((await saves.load("s@ann")).current).toMatchObject({ revision: 2, text: "second" });
    await backend.ping();
    await other.query("COMMIT");
    expect((await Promise.all(waiting)).at(-1)).toBe(32);
  },
);

test("a wait has a limit, and a load records an edit while the row is held", async (context) => {
  const { saves, write, other } = await withAnn(context);
  await other.query("UPDATE dotakv_saves SET text = 'edited' WHERE name = 's@ann'");
  await other.query("BEGIN; SELECT FROM dotakv_saves WHERE name = 's@ann' FOR UPDATE");
  expect((await saves.load("s@ann")).current).toMatchObject({ revision: 3, text: "edited" });
  await expect(write("s@ann", "late")).rejects.toMatchObject({ code: "locked" });
});

test("an edit that comes between the look and the write is not saved over", async (context) => {
  const { saves, other } = await withAnn(context);
  const revision = await saves.update("s@ann", async (history) => {
    await other.query("UPDATE dotakv_saves SET text = 'edited' WHERE name = 's@ann'");
    return history.writeOnce(2, "a", "stale");
  });
  expect([revision, (await saves.load("s@ann")).current?.text]).toEqual([undefined, "edited"]);
});

test("a save that the database refuses does not fail those that went with it", async (context) => {
  const { write, other } = await withAnn(context);
  await other.query("ALTER TABLE dotakv_saves ADD CHECK (text <> 'refused')");
  const results = await Promise.allSettled([write("s@ann", "refused"), write("s@bob", "first")]);
  expect(results).toMatchObject([{ status: "rejected" }, { value: 1 }]);
});

test("reading creates no table", async (context) => {
  const place = await emptyPlace(context, "PostgreSQL");
  expect(await listSaves(place, undefined)).toEqual([]);
  const { rows } = await (await outsider(place.database)).query("SELECT to_regclass('dotakv_saves') AS found");
  expect(rows).toEqual([{ found: null }]);
});
