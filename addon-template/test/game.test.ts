import { readFileSync } from "node:fs";
import { kv, serialize } from "dotakv";
import { type Game, type GameOptions, type TestPlayer, createGame } from "dotakv/testing";
import { expect, test } from "vitest";

const SAVE = "saves/progress@42.kv";

/** A started match with one player. The tests name the settings that they count on, so tuning does not break them. */
function match(options: Partial<GameOptions> = {}, changes: object = {}, steamId = 42) {
  const { Settings } = kv.parse<{ Settings: object }>(readFileSync("game/scripts/settings.txt"));
  const fixed = {
    StartingGold: 600,
    Waves: 2,
    WolvesPerWave: 2,
    SecondsBetweenWaves: 10,
    GoldPerWave: 50,
    SaveUrl: "",
  };
  const settings = kv.stringify({ Settings: { ...Settings, ...fixed, ...changes } });
  const game = createGame({ addon: "game", ...options, files: { ...options.files, "scripts/settings.txt": settings } });
  const player = game.addPlayer({ steamId, hero: "npc_dota_hero_axe" });
  game.start();
  return { game, player };
}

function clearWave(game: Game, player: TestPlayer): void {
  for (const wolf of game.run("return Entities:FindAllByClassname('npc_dota_creature')")) {
    wolf.Kill(undefined, player.hero);
  }
  game.advance(10);
}

test("clearing every wave wins, and each new record pays", () => {
  const { game, player } = match();
  clearWave(game, player);
  expect(game.settings.SetGameWinner).toBeUndefined();
  clearWave(game, player);
  expect(game.settings.SetGameWinner).toEqual([game.globals.DOTA_TEAM_GOODGUYS]);
  expect(game.netTable("progress")).toEqual({ 0: { bestWave: 2, mostKills: 6 } });
  expect(player.hero.GetGold()).toBe(700);
});

test("in the tools, progress reaches the next match through a file", () => {
  const first = match({ mode: "tools" });
  clearWave(first.game, first.player);
  expect(match({ mode: "tools", files: first.game.files }).player.hero.GetGold()).toBe(650);
});

test("a damaged save is reported and left alone", () => {
  const { game, player } = match({ mode: "tools", files: { [SAVE]: '"dotakv" {' } });
  clearWave(game, player);
  expect(game.output).toContain("Saved progress is out of reach for now.");
  expect(game.files[SAVE]).toBe('"dotakv" {');
});

test("in tools that have no io, progress goes to the save server on this machine", () => {
  const { game } = match({
    mode: "tools",
    http: () => ({ status: 0 }),
    files: { "scripts/vscripts/addon_init.lua": "io = nil" },
  });
  expect(game.requests[0].url).toBe("http://127.0.0.1:8470/v1/load");
  expect(game.output[0]).toContain("npm run saves");
});

test("with a URL, progress comes from the save server", () => {
  const text = serialize({ version: 1, data: { bestWave: 4, mostKills: 20 } });
  const http = () => ({ body: JSON.stringify({ dotakv: 1, revision: 1, text }), delay: 1 });
  const { game, player } = match({ http }, { SaveUrl: "https://saves.example", SaveKey: "key" });
  game.advance(1);
  expect(game.requests[0].url).toBe("https://saves.example/v1/load");
  expect(player.hero.GetGold()).toBe(800);
});

test("without one, a code carries progress, for its own player only", () => {
  const first = match();
  clearWave(first.game, first.player);
  first.player.say("-save");
  const command = first.game.output.at(-1)?.replace("Next time, type: ", "") ?? "";

  const { player } = match();
  player.say(command);
  player.say(command);
  expect(player.hero.GetGold()).toBe(650);

  const stranger = match({}, {}, 43);
  stranger.player.say(command);
  expect(stranger.game.output).toEqual(["That code is mistyped, or is not yours."]);
});

test("dotakv_selftest passes", () => {
  const { game } = match();
  game.command("dotakv_selftest");
  expect(game.output.filter((line) => /^(FAIL|DIFFERS)/.test(line))).toEqual([]);
  expect(game.output.at(-1)).toMatch(/^dotakv_selftest passed/);
});
