import { cpSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { kv, serialize, slot, stores } from "dotakv";
import { describe, expect, test } from "vitest";
import { dotakv } from "../support/command";
import { folderWith } from "../support/folders";
import { ACCESS_KEY, BACKENDS, emptyBackend, post, serve } from "../support/servers";
import { STORE_CONTRACT } from "../support/store-contract";

const ANN = { slot: "progress", key: "ann" };
const write = (base: number, id: string, gold: number) => ({ ...ANN, base, id, text: serialize({ gold }) });

describe.for(BACKENDS)("on %s", (backend) => {
  test.for(STORE_CONTRACT)("the HTTP store %s", async ([, run], context) => {
    const { url } = await serve(await emptyBackend(context, backend));
    await new Promise<void>((finish) => run(stores.http({ url, key: ACCESS_KEY }), finish));
  });

  test("a repeated write counts once, even after later ones, and the previous revision is kept", async (context) => {
    const { url } = await serve(await emptyBackend(context, backend));
    const save = (fields: object) => post(`${url}/v1/save`, fields);
    const twins = await Promise.all([save(write(0, "a", 1)), save(write(0, "a", 1))]);
    expect(twins.map(({ revision }) => revision)).toEqual([1, 1]);
    expect(await save(write(1, "b", 2))).toMatchObject({ status: 200, revision: 2 });
    expect(await save(write(0, "a", 1))).toMatchObject({ status: 200, revision: 1 });
    expect(await save(write(0, "a", 5))).toMatchObject({ status: 409, code: "conflict" });
    expect(await save(write(9, "c", 5))).toMatchObject({ status: 409, code: "conflict" });
    expect(await post(`${url}/v1/load`, ANN)).toMatchObject({ revision: 2, text: serialize({ gold: 2 }) });
    const previous = await post(`${url}/v1/load`, { ...ANN, previous: true });
    expect(previous).toMatchObject({ revision: 1, text: serialize({ gold: 1 }) });
  });

  test("it is healthy, stops cleanly, and starts again with its saves", async (context) => {
    const flags = await emptyBackend(context, backend);
    const first = await serve(flags);
    expect(first.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect(await (await fetch(`${first.url}/health`)).json()).toEqual({ dotakv: 1, status: "ok" });
    await post(`${first.url}/v1/save`, write(0, "a", 1));
    expect(await first.stop()).toBe(0);
    expect(await post(`${(await serve(flags)).url}/v1/load`, ANN)).toMatchObject({ revision: 1 });
  });
});

test("it does not start without a key, and never logs one", async () => {
  const cwd = folderWith();
  const { status, stderr } = dotakv(["serve", "--port", "0"], { cwd, env: { DOTAKV_KEY: "" } });
  expect([status, readdirSync(cwd)]).toEqual([2, []]);
  expect(stderr).toContain("access key");
  const server = await serve(["--folder", cwd]);
  expect(await post(`${server.url}/v1/load`, ANN, "a-wrong-key")).toMatchObject({ status: 401, code: "unauthorized" });
  await post(`${server.url}/v1/save`, write(0, "a", 1));
  await server.stop();
  expect(server.log()).not.toMatch(new RegExp(`${ACCESS_KEY}|a-wrong-key`));
});

test("a second server cannot use the folder", async () => {
  const flags = ["--folder", folderWith()];
  await serve(flags);
  await expect(serve(flags)).rejects.toThrow("another server has locked this folder");
});

test("bad requests get a clear reply and store nothing", async () => {
  const { url } = await serve(["--folder", folderWith(), "--max-body", "2000"]);
  const good = write(0, "a", 1);
  const bad = ["{", "null", "[]", { ...good, key: "" }, { ...good, base: -1 }, { ...good, id: "a b" }];
  for (const fields of [...bad, { ...good, text: good.text.slice(0, -5) }])
    expect(await post(`${url}/v1/save`, fields)).toMatchObject({ status: 400, code: "bad-request" });
  const large = { ...good, text: serialize("x".repeat(3000)) };
  expect(await post(`${url}/v1/save`, large)).toMatchObject({ status: 413, message: "the body is over 2000 bytes" });
  expect(await post(`${url}/v2/save`, good)).toMatchObject({ status: 404, code: "no-such-route" });
  expect(await post(`${url}/v1/load`, ANN)).toMatchObject({ revision: 0 });
});

test("the rate is limited, and strangers do not use up the games' share", async () => {
  const { url } = await serve(["--folder", folderWith(), "--rate", "2"]);
  const replies = await Promise.all(Array.from({ length: 30 }, () => post(`${url}/v1/load`, ANN, "stranger")));
  expect(replies.find(({ status }) => status === 429)).toMatchObject({ code: "rate-limited" });
  expect(await post(`${url}/v1/load`, ANN)).toMatchObject({ status: 200 });
});

test("each save is a KV file, and a folder of format 1 still opens", async () => {
  const folder = folderWith();
  cpSync("test/server/fixtures/format-1", folder, { recursive: true });
  const { url } = await serve(["--folder", folder]);
  const store = stores.http({ url: url + "/", key: ACCESS_KEY });
  const progress = slot({ name: "progress", version: 1, store, defaults: { gold: 0 } });
  expect(await progress.load("Ann")).toEqual({ gold: 2 });
  await progress.save("Ann", { gold: 3 });
  const file = readFileSync(join(folder, "progress@%41nn.kv"));
  expect(kv.parse(file)).toMatchObject({ dotakv: { value: { data: { gold: "3" } } } });
});

test("servers that share PostgreSQL lose no update", async (context) => {
  const flags = await emptyBackend(context, "PostgreSQL");
  const counters = (await Promise.all([serve(flags), serve(flags)])).map(({ url }) =>
    slot({ name: "count", version: 1, store: stores.http({ url, key: ACCESS_KEY }), defaults: 0 }),
  );
  await Promise.all(Array.from({ length: 40 }, (_, at) => counters[at % 2].update("all", (count) => count + 1)));
  expect(await counters[0].load("all")).toBe(40);
});
