import { inspect } from "node:util";
import { expect, expectTypeOf, test } from "vitest";
import { gameWith } from "../support/games";

test("handles are equal only to themselves", () => {
  const game = gameWith();
  const [axe, twin] = [game.spawn("npc_dota_hero_axe"), game.spawn("npc_dota_hero_axe")];
  expect(game.run("return ...", axe)).toEqual(axe);
  expect(axe).not.toEqual(twin);
  expect(axe).not.toStrictEqual(twin);
  expect([{ unit: twin }, { unit: axe }]).toContainEqual({ unit: axe });
  expect([twin]).not.toContainEqual(axe);
  expect({ unit: twin }).not.toMatchObject({ unit: axe });
});

test("a handle prints as its name and index, in a failed expectation too", () => {
  const game = gameWith();
  const [axe, lina] = [game.spawn("npc_dota_hero_axe"), game.spawn("npc_dota_hero_lina")];
  const label = `npc_dota_hero_axe #${axe.entindex()}`;
  expect([inspect(axe), inspect([axe]), String(axe as unknown)]).toEqual([label, `[ ${label} ]`, label]);
  expect(() => expect(axe).toEqual(lina)).toThrow(label);
  expect(inspect(axe.AddNewModifier(axe, undefined, "modifier_stunned", {}))).toBe(`modifier_stunned on ${label}`);
});

test("a vector prints its axes, and answers to [1], [2] and [3]", () => {
  const game = gameWith();
  expect(inspect(game.run("local v = Vector(1, 2, 3) v[3] = v[1] + v[2] * 10 return v"))).toBe("{ x: 1, y: 2, z: 21 }");
  expect(game.run("return Vector(1, 2, 3)[4]")).toBeUndefined();
});

test("netTable takes a type", () => {
  const game = gameWith({ "scripts/custom_net_tables.txt": '{ custom_net_tables = ["score"] }' });
  game.run('CustomNetTables:SetTableValue("score", "axe", { kills = 2 })');
  const { kills } = game.netTable<{ axe: { kills: number } }>("score").axe;
  expectTypeOf(kills).toBeNumber();
  expect(kills).toBe(2);
});
