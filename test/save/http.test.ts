// stores.http as the generated Lua, in the desktop game, with the real server behind the game's HTTP.
import type { Game, HttpHandler, HttpRequest, HttpResponse } from "dotakv/testing";
import { expect, test } from "vitest";
import { folderWith } from "../support/folders";
import { gameWith } from "../support/games";
import { ACCESS_KEY, BACKENDS, emptyBackend, post, serve } from "../support/servers";

async function forward({ url, method, headers, body }: HttpRequest): Promise<HttpResponse> {
  const response = await fetch(url, { method, headers, body });
  return { status: response.status, body: await response.text() };
}

function gameAt(url: string, http: HttpHandler = forward, key = ACCESS_KEY): Game {
  const game = gameWith({}, { http });
  const setUp = `local dotakv, url, key = require("dotakv"), ...
    local store = dotakv.stores.http({ url = url, key = key })
    Progress = dotakv.slot({ name = "progress", version = 1, store = store, defaults = { gold = 0 } })
    function Report(error, value) print(error and error.code or value.gold) end`;
  game.run(setUp, url, key);
  return game;
}

async function outcome(game: Game, source: string, seconds = 1): Promise<string[]> {
  game.run(source);
  await game.advanceAsync(seconds);
  return game.output.splice(0);
}

test.for(BACKENDS)("one game saves to a server on %s, and another loads it", async (backend, context) => {
  const { url } = await serve(await emptyBackend(context, backend));
  const [first, second] = [gameAt(url), gameAt(url)];
  const hard = `{ gold = 0.1, name = "Zo\\195\\171\\0\\255", at = Vector(1, 2, 3), [5] = "007" }`;
  expect(await outcome(second, "Progress.load(7, Report)")).toEqual(["0"]);
  expect(await outcome(first, `Progress:save(7, ${hard}, Report)`)).toEqual(["0.1"]);
  expect(await outcome(second, "Progress.save(7, { gold = 5 }, Report)")).toEqual(["conflict"]);
  const compare = `local serialize = require("dotakv").serialize
    Progress.load(7, function(_, value) print(serialize(value) == serialize(${hard})) end)`;
  expect(await outcome(second, compare)).toEqual(["true"]);
  expect(await outcome(gameAt(url, forward, "wrong"), "Progress.load(7, Report)")).toEqual(["unauthorized"]);
});

const NO_ANSWERS: [string, HttpResponse][] = [
  ["status 0", { status: 0 }],
  ["an empty body", { status: 200, body: "" }],
  ["a proxy's page", { status: 200, body: "<html>Sign in to continue</html>" }],
  ["a proxy's 404", { status: 404, body: '{"message":"not found"}' }],
  ["a time-out", { delay: 1000 }],
];

test.for(NO_ANSWERS)("after %s a save is tried again, and applied once", async ([, failure]) => {
  const { url } = await serve(["--folder", folderWith()]);
  let saves = 0;
  const game = gameAt(url, async (request) => {
    const response = await forward(request);
    return request.url.endsWith("/save") && ++saves < 3 ? failure : response;
  });
  expect(
    await outcome(game, "Progress.update(7, function(value) value.gold = value.gold + 1 end, Report)", 30),
  ).toEqual(["1"]);
  expect([saves, (await post(`${url}/v1/load`, { slot: "progress", key: "7" })).revision]).toEqual([3, 1]);
});

test.for(NO_ANSWERS)("%s never gives the defaults", async ([, failure]) => {
  const game = gameAt("http://saves.test", () => failure);
  expect(await outcome(game, "Progress.load(7, Report)", 70)).toEqual(["unavailable"]);
  expect(await outcome(game, "Progress.save(7, { gold = 0 }, Report)")).toEqual(["not-loaded"]);
  expect(game.requests).toHaveLength(5);
});

test("a nil request is tried again, further and further apart", async () => {
  const game = gameAt("http://saves.test");
  const times: number[] = [];
  game.supply("CreateHTTPRequestScriptVM", () => {
    times.push(game.run("return Time()"));
  });
  expect(await outcome(game, "Progress.load(7, Report)", 20)).toEqual(["unavailable"]);
  expect(times).toEqual([0, 1, 3, 7, 15]);
});

test("a request that the engine never answers times out", async () => {
  const game = gameAt("http://saves.test");
  game.supply("CScriptHTTPRequest:Send", () => true);
  expect(await outcome(game, "Progress.load(7, Report)", 80)).toEqual(["unavailable"]);
});

test.for([true, false])("in an outage flush answers within 30 s; keepTrying is %s", async (keepTrying) => {
  const game = gameAt("http://saves.test", () => ({ delay: 1000 }));
  const play = `local dotakv = require("dotakv")
    local store = dotakv.stores.http({ url = "http://saves.test", key = "k" })
    Bank = dotakv.slot({ name = "bank", version = 1, store = store, defaults = { gold = 0 }, keepTrying = ${keepTrying} })
    for count = 1, 60 do Bank.update(7 + count % 2, function(value) value.gold = count end, function() end) end
    Bank.flush(function(error) print(error.code, table.concat(error.unsaved, " "), Bank.pending()) end)`;
  expect(await outcome(game, play, 29)).toEqual(["unavailable\t8 7\t60"]);
  // Nor does a load wait for a failed try of each update before it.
  if (keepTrying) expect(await outcome(game, "Bank.load(7, Report)", 140)).toEqual(["unavailable"]);
});
