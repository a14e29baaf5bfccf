import { join } from "node:path";
import type { GameOptions } from "dotakv/testing";
import { expect, test } from "vitest";
import { folderWith } from "../support/folders";
import { gameWith } from "../support/games";
import { HOSTILE, SPELLS, reportIn } from "../support/reports";

function duel(spell: string, options: Partial<GameOptions> = {}) {
  const game = gameWith(SPELLS, options);
  const lina = game.spawn("npc_dota_hero_lina", { team: game.globals.DOTA_TEAM_GOODGUYS });
  const wolf = game.spawn("npc_wolf", { at: { x: 600, y: 0 } });
  game.give(lina, spell, 2);
  game.advance(1);
  const file = join(folderWith(), "reports/duel.html");
  const report = () => {
    game.report(file);
    return reportIn(file);
  };
  return { game, wolf, report, cast: () => game.cast(lina, spell, wolf) };
}

test("a scene has the cast, the flight, the search, each step of the hit and the modifier", () => {
  const { game, report, cast } = duel("bolt");
  cast();
  game.advance(4);
  const [{ scene }] = report().replays;
  expect(scene.actors.map(({ name, team, kind }) => [name, team, kind])).toEqual([
    ["npc_dota_hero_lina", 2, "hero"],
    ["npc_wolf", 3, "unit"],
  ]);
  expect(scene.log.map(({ kind }) => kind)).toEqual(["cast", "print", "hit", "modifier", "modifier"]);
  expect(scene.log[1].name).toBe(HOSTILE);
  expect(scene.log[2].steps).toEqual([
    ["dealt", 150],
    ["magic resistance", 112.5],
  ]);
  expect(scene.actors[1].poses.at(-1)).toEqual([scene.log[2].time, 600, 0, 388, 500, 0]);
  expect(scene.flights[0].path.at(-1)?.[1]).toBeGreaterThan(550);
  expect(scene.searches).toMatchObject([{ start: [600, 0], radius: 250, found: 1 }]);
  const [{ from, until = 0 }] = scene.effects;
  expect(until - from).toBeCloseTo(2, 1);
});

test("an ability's row has what was seen beside its KV", () => {
  const { game, report, cast } = duel("bolt");
  cast();
  game.advance(2);
  const [{ uses, values }] = report().abilities;
  expect(uses).toEqual([
    {
      ability: "bolt",
      level: 2,
      casts: 1,
      seen: { damage: [150, 150], duration: [2, 2], cost: [20, 20], cooldown: [5, 5] },
    },
  ]);
  expect(values).toContainEqual(["damage", "100 150 200"]);
});

test.for(["throw", "collect"] as const)("an error is a finding with its source, where errors is %s", (errors) => {
  const { report, cast } = duel("dud", { errors });
  if (errors === "throw") expect(cast).toThrow(HOSTILE);
  else cast();
  const [finding] = report().findings;
  expect(finding).toMatchObject({
    rule: "script-error",
    message: HOSTILE,
    file: "scripts/vscripts/dud.lua",
    line: 3,
    replay: 0,
  });
  expect(finding.source).toContainEqual([3, `  error("${HOSTILE}")`]);
});

test("coverage has the lines that never ran", () => {
  const { game, report, cast } = duel("bolt", { coverage: true });
  cast();
  game.advance(2);
  expect(report().coverage?.find(({ file }) => file.endsWith("bolt.lua"))?.source).toEqual([
    [13, '  return "never ran"'],
  ]);
});

test("a second report goes on from the first", () => {
  const { game, report } = duel("bolt");
  expect(report().replays[0].scene.end).toBe(1);
  game.advance(2);
  expect(report().replays[0].scene).toMatchObject({ start: 0, end: 3 });
});

test("recording changes no result, and can be turned off", () => {
  const [on, off] = [true, false].map((record) => {
    const { game, wolf, report, cast } = duel("bolt", { record });
    cast();
    game.advance(3);
    return { state: [wolf.GetHealth(), game.run("return RandomInt(1, 1e6)")], replays: report().replays.length };
  });
  expect(off.state).toEqual(on.state);
  expect([on.replays, off.replays]).toEqual([1, 0]);
});
