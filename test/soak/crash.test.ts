import { setTimeout as sleep } from "node:timers/promises";
import { deserialize, serialize } from "dotakv";
import { expect, test } from "vitest";
import { seeded } from "../support/random";
import { BACKENDS, emptyBackend, post, serve } from "../support/servers";

const SAVES = 1000;
const WRITERS = 5;
const KEYS = ["ann", "bob", "cat"];

test.for(BACKENDS)("killed at random, a server on %s loses no acknowledged save", async (backend, context) => {
  const flags = [...(await emptyBackend(context, backend)), "--rate", "1000000"];
  const random = seeded(7);
  let server = await serve(flags);
  let restart = Promise.resolve();
  let [kills, cutRequests, untilKill] = [0, 0, 50];
  const acknowledged = new Map(KEYS.map((key) => [key, [] as string[]]));

  const kill = async () => {
    await sleep(random.below(5));
    await server.stop("SIGKILL");
    kills++;
    server = await serve(flags);
    untilKill = 20 + random.below(120);
  };
  const call = async (route: string, fields: object) => {
    for (;;) {
      const reply = await post(server.url + route, { slot: "s", ...fields }).catch(() => undefined);
      if (reply) return reply;
      cutRequests++;
      await Promise.all([restart, sleep(1)]);
    }
  };
  // Each save lists the ids of all before it, so one that is lost, torn or applied twice shows at the end.
  const load = async (key: string) => {
    const { revision, text } = await call("/v1/load", { key });
    return { revision, ids: text === undefined ? [] : deserialize<string[]>(text) };
  };
  const append = async (key: string, id: string): Promise<void> => {
    const { revision, ids } = await load(key);
    const reply = await call("/v1/save", { key, id, base: revision, text: serialize([...ids, id]) });
    if (reply.code === "conflict") return append(key, id);
    expect(reply.status).toBe(200);
    (acknowledged.get(key) as string[])[reply.revision - 1] = id;
    if (--untilKill === 0) restart = kill();
  };
  const writer = async (name: number) => {
    for (let count = 0; count < SAVES / WRITERS; count++) await append(random.pick(KEYS), `${name}-${count}`);
  };
  await Promise.all(Array.from({ length: WRITERS }, (_, name) => writer(name)));
  await restart;

  for (const key of KEYS) expect((await load(key)).ids).toEqual(acknowledged.get(key));
  expect([...acknowledged.values()].flat()).toHaveLength(SAVES);
  expect(Math.min(kills, cutRequests)).toBeGreaterThan(5);
});
