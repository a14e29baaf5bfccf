import { createGame } from "dotakv/testing";
import { expect, test } from "vitest";

function hunt() {
  const game = createGame({ addon: "game" });
  const hero = game.spawn("npc_dota_hero_axe", { team: game.globals.DOTA_TEAM_GOODGUYS });
  return { game, hero, wolf: game.spawn("npc_wolf", { at: { x: 300, y: 0 } }) };
}

test("snare roots a wolf for two seconds, and hurts it twice", () => {
  const { game, hero, wolf } = hunt();
  game.give(hero, "snare", 2);
  game.cast(hero, "snare", wolf);
  expect(wolf.IsRooted()).toBe(true);
  game.advance(2);
  expect([wolf.IsRooted(), wolf.GetHealth()]).toEqual([false, 250 - 2 * 30]);
});

test("the pelt gives armour, and heals when used", () => {
  const { game, hero } = hunt();
  const armor = hero.GetPhysicalArmorValue(false);
  game.give(hero, "item_wolf_pelt");
  hero.SetHealth(100);
  game.cast(hero, "item_wolf_pelt");
  expect([hero.GetPhysicalArmorValue(false), hero.GetHealth()]).toEqual([armor + 4, 250]);
});
