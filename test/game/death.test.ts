import { expect, test } from "vitest";
import { arena, declaring } from "../support/arena";

function duel() {
  const { game } = arena();
  const players = [2, 2, 3].map((team) => game.addPlayer({ hero: "npc_dota_hero_axe", team }));
  game.start();
  const [killer, helper, victim] = players.map(({ hero }) => hero);
  const hurt = (attacker: typeof killer, damage: number, unit = victim) =>
    game.globals.ApplyDamage({ attacker, victim: unit, damage, damage_type: game.globals.DAMAGE_TYPE_PURE });
  return { game, killer, helper, victim, hurt };
}

test("a hero knows who hurt it and when, and they get assists", () => {
  const { game, killer, helper, victim, hurt } = duel();
  game.advance(2);
  hurt(helper, 1);
  expect([victim.GetLastDamageTime(), victim.GetNumAttackers(), victim.GetAttacker(0)]).toEqual([2, 1, 1]);
  hurt(killer, 5000);
  expect([killer.GetKills(), killer.GetAssists(), helper.GetAssists()]).toEqual([1, 0, 1]);
});

test("death costs gold, and buyback costs more and has a cooldown", () => {
  const { killer, victim, hurt } = duel();
  victim.SetGold(4000, false);
  hurt(killer, 5000);
  expect([victim.GetGold(), victim.GetBuybackCost()]).toEqual([3900, 500]);
  victim.Buyback();
  expect([victim.IsAlive(), victim.GetGold()]).toEqual([true, 3400]);
  hurt(killer, 5000);
  victim.Buyback();
  expect(victim.IsAlive()).toBe(false);
});

test("a tower's fall fires dota_tower_kill", () => {
  const { game, helper, hurt } = duel();
  game.run(
    'ListenToGameEvent("dota_tower_kill", function(event) print(event.game_event_name, event.killer_userid) end, nil)',
  );
  hurt(helper, 5000, game.spawn("npc_dota_badguys_tower1_mid"));
  expect(game.output).toEqual(["dota_tower_kill\t1"]);
});

test("OnTakeDamage says whether it was a ranged attack", () => {
  const { game, me, foe, afflict, hit } = arena(
    "",
    declaring("EVENT_ON_TAKEDAMAGE", "OnTakeDamage", "print(event.ranged_attack)"),
  );
  afflict();
  me.SetAttackCapability(game.globals.DOTA_UNIT_CAP_RANGED_ATTACK);
  hit("PURE");
  me.PerformAttack(foe, true, true, true, true, false, false, true);
  expect(game.output).toEqual(["false", "true"]);
});
