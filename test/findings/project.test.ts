import { join } from "node:path";
import { expect, test } from "vitest";
import { answerFor, readProject } from "../../src/findings/project";
import { folderWith } from "../support/folders";

function projectOf(text: string | Uint8Array) {
  const files = {
    "mine/dotakv.json": text,
    "mine/test/setup.lua": "A = 1",
    "mine/top.json": "[1]",
    "mine/.env": "",
    "other.lua": "",
  };
  return readProject(join(folderWith(files), "mine/test"));
}

test("it sets a match up", () => {
  const project = projectOf(`{
    "setup": "test/setup.lua", "map": "arena", "players": [{ "team": "DOTA_TEAM_BADGUYS", "steamId": "76561197960265729" }],
    "entities": [{ "name": "gate", "position": [1, 2] }]
  }`);
  expect(project).toMatchObject({
    setup: { source: "A = 1" },
    map: "arena",
    players: [{ team: 3, steamId: "76561197960265729" }],
    entities: [{ name: "gate", position: { x: 1, y: 2 } }],
  });
  expect(projectOf(Buffer.from('\ufeff{ "players": 3 }', "utf16le")).players).toHaveLength(3);
});

test("a request gets the first answer that fits", () => {
  const { http } = projectOf(`{ "http": [
    { "url": "https://a.test/top", "file": "top.json" },
    { "url": "https://a.test/*/save", "method": "post", "body": { "ok": true } },
    { "url": "*.test/*", "status": 404 }
  ] }`);
  const answer = (method: string, url: string) => answerFor(http, { method, url });
  expect(answer("GET", "https://a.test/top?n=3")).toMatchObject({ status: 200, body: "[1]" });
  expect(answer("POST", "https://a.test/7/save")?.body).toBe('{"ok":true}');
  expect(answer("GET", "https://a.test/7/save")?.status).toBe(404);
  expect(answer("GET", "https://b.example/")).toBeUndefined();
});

test.for([
  ['"setpu": "x"', '2:3: "setpu" is not known; did you mean setup?'],
  ['"ignore": "x"', '2:3: "ignore" must be a list'],
  ['"setup": "none.lua"', "names none.lua, and there is no such file"],
  ['"setup": "../other.lua"', "hidden or outside the project"],
  ['"http": [{ "url": "*", "file": ".env" }]', "hidden or outside the project"],
  ['"http": [{ "body": "" }]', '2:12: "http[0]" needs a "url"'],
  ['"players": 0', "must be from 1 to 64"],
  ['"players": [{ "steamId": 7 }]', '"players[0].steamId" must be a string'],
  ['"entities": [{ "name": "a", "team": "radiant" }]', "DOTA_TEAM_GOODGUYS"],
  ['"signatures": { "CDOTA_BaseNpc:GetMana": [] }', "did you mean CDOTA_BaseNPC?"],
  ['"signatures": { "Time": ["integer"] }', '2:28: "signatures.Time[0]" must be one of number,'],
])("%s is refused", ([entry, message]) => {
  expect(() => projectOf(`{\n  ${entry}\n}`)).toThrow(message);
});
