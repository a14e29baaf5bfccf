import { join } from "node:path";
import { createGame } from "dotakv/testing";
import { expect, test } from "vitest";
import { folderWith } from "../support/folders";
import { type Node, entity, prefab, vmap } from "../support/vmap";

const LOGGER = `function Spawn() print("spawn " .. thisEntity:GetName()) end
  function Note(cause) print(cause.caller:GetName(), cause.activator and cause.activator:GetUnitName()) end`;

function gameOn(nodes: Node[], files: Record<string, Uint8Array> = {}) {
  const folder = folderWith({
    "game/scripts/vscripts/addon_game_mode.lua": 'function Activate() print("activate") end',
    "game/scripts/vscripts/logger.lua": LOGGER,
    "content/maps/arena.vmap": vmap(nodes),
    ...files,
  });
  return createGame({ addon: join(folder, "game"), map: "arena", entities: "map" });
}

const logger = entity({ classname: "info_target", targetname: "log", vscripts: "logger.lua" });
const noting = (output: string): [string, string, string, string] => [output, "log", "CallScriptFunction", "Note"];

test("an entity's script runs before Activate, and a hero begins at its team's spawn point", () => {
  const game = gameOn([logger, entity({ classname: "info_player_start_goodguys" }, { at: [10, 20, 0] })]);
  const player = game.addPlayer({ hero: "npc_dota_hero_axe" });
  game.start();
  expect([game.output, player.hero.GetAbsOrigin()]).toMatchObject([["spawn log", "activate"], { x: 10, y: 20 }]);
});

test("a trigger fires as a unit that it takes walks in and out, unless it is disabled", () => {
  const keys = { classname: "trigger_dota", targetname: "pit", IsRealHero: "1" };
  const game = gameOn([
    logger,
    entity(keys, { at: [500, 0, 0], reach: 100, outputs: [noting("OnStartTouch"), noting("OnEndTouch")] }),
  ]);
  game.activate();
  game.spawn("npc_dota_creep_badguys_melee", { at: { x: 500, y: 0 } });
  const axe = game.spawn("npc_dota_hero_axe");
  const walk = (x: number) => {
    game.run("local unit, x = ... unit:MoveToPosition(Vector(x, 0, 0))", axe, x);
    game.advance(4);
  };
  walk(500);
  expect(game.run('return Entities:FindByName(nil, "pit"):IsTouching(...)', axe)).toBe(true);
  walk(0);
  game.run('DoEntFire("pit", "Disable", "", 0, nil, nil)');
  walk(500);
  expect(game.output.slice(2)).toEqual(["pit\tnpc_dota_hero_axe", "pit\tnpc_dota_hero_axe"]);
});

test("a relay passes an input on after its delay, and only as often as it is set to", () => {
  const game = gameOn([
    logger,
    entity(
      { classname: "logic_relay", targetname: "relay" },
      { outputs: [["OnTrigger", "log", "RunScriptCode", "print(Time())", 2, 1]] },
    ),
  ]);
  game.activate();
  game.run('for _ = 1, 2 do Entities:FindByName(nil, "relay"):Trigger(nil, nil) end');
  game.advance(5);
  expect(game.output.slice(2)).toEqual(["2"]);
});

test("a creep walks the map's path", () => {
  const corner = (targetname: string, target: string, x: number, y: number) =>
    entity({ classname: "path_corner", targetname, target }, { at: [x, y, 0] });
  const game = gameOn([corner("a", "b", 300, 0), corner("b", "", 300, 600)]);
  const axe = game.spawn("npc_dota_hero_axe");
  game.run('(...):SetInitialGoalEntity(Entities:FindByName(nil, "a"))', axe);
  game.advance(6);
  expect(axe.GetAbsOrigin().y).toBeGreaterThan(450);
});

test("a prefab's entities answer to their names, with a prefix too, and a tower is a building", () => {
  const camp = vmap([
    entity({
      classname: "npc_dota_tower",
      targetname: "guard",
      MapUnitName: "npc_dota_tower_of_ours",
      teamnumber: "3",
    }),
  ]);
  const game = gameOn([prefab("maps/camp.vmap")], { "content/maps/camp.vmap": camp });
  const found = ["guard", "12_guard", "*_guard", "*UAR*", "gua"].map((name) =>
    game.run("return #Entities:FindAllByName(...)", name),
  );
  expect(found).toEqual([1, 1, 1, 1, 0]);
  expect(game.run('local tower = Entities:FindByName(nil, "guard") return tower:IsTower() and tower:GetTeam()')).toBe(
    3,
  );
  expect(game.warnings).toMatchObject([{ kind: "missing-map-entity", subject: "gua" }]);
});
