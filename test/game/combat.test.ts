import { expect, test } from "vitest";
import { arena, declaring } from "../support/arena";

test("armour and magic resistance reduce their own kind of damage", () => {
  const { foe, hit } = arena();
  foe.SetPhysicalArmorBaseValue(10);
  foe.SetBaseMagicalResistanceValue(25);
  expect([hit("PHYSICAL"), hit("MAGICAL"), hit("PURE")]).toEqual([62.5, 75, 100]);
});

test("immunity, amplification and the flag NON_LETHAL", () => {
  const { game, me, foe, afflict, hit } = arena(
    "",
    declaring("PROPERTY_SPELL_AMPLIFY_PERCENTAGE", "GetModifierSpellAmplify_Percentage", "return 50"),
  );
  afflict(me);
  afflict(foe, {}, "modifier_magic_immune");
  expect([hit("MAGICAL"), hit("PURE")]).toEqual([0, 150]);
  hit("PURE", { damage: 5000, damage_flags: game.globals.DOTA_DAMAGE_FLAG_NON_LETHAL });
  expect(foe.GetHealth()).toBe(1);
});

test("the damage filter changes damage, or stops it", () => {
  const { game, hit } = arena();
  game.run(
    "GameRules:GetGameModeEntity():SetDamageFilter(function(_, event) event.damage = 7 return event.damagetype_const == DAMAGE_TYPE_PURE end, {})",
  );
  expect([hit("PURE"), hit("MAGICAL")]).toEqual([7, 0]);
});

test("a unit attacks when ordered, at its attack point and rate", () => {
  const { game, me, foe } = arena();
  game.advance(2);
  game.attack(me, foe);
  game.advance(2);
  const blows = game.log.filter(({ kind }) => kind === "damage");
  expect(blows.map(({ time, amount }) => [Number(time.toFixed(1)), amount])).toEqual([
    [2.5, 100],
    [3.5, 100],
  ]);
});

test("with idleAttacks both fight by themselves", () => {
  const { game, me, foe } = arena("", undefined, { idleAttacks: true });
  game.advance(1);
  expect([me.GetHealth(), foe.GetHealth()]).toEqual([900, 900]);
});

test("a critical strike multiplies, and full evasion makes an attack fail", () => {
  const crit = arena(
    "",
    declaring("PROPERTY_PREATTACK_CRITICALSTRIKE", "GetModifierPreAttack_CriticalStrike", "return 250"),
  );
  crit.afflict(crit.me);
  const dodge = arena("", declaring("PROPERTY_EVASION_CONSTANT", "GetModifierEvasion_Constant", "return 100"));
  dodge.afflict();
  for (const { me, foe } of [crit, dodge]) me.PerformAttack(foe, true, true);
  expect([crit.foe.GetHealth(), dodge.foe.GetHealth()]).toEqual([750, 1000]);
});

test("a hero has its real figures, earns bounty, and respawns", () => {
  const { game, foe } = arena();
  const player = game.addPlayer({ hero: "npc_dota_hero_axe" });
  game.start();
  const { hero } = player;
  expect(hero.GetMaxHealth()).toBe(120 + 22 * hero.GetStrength());
  foe.SetMinimumGoldBounty(40);
  foe.SetMaximumGoldBounty(40);
  foe.SetDeathXP(300);
  foe.Kill(undefined, hero);
  expect([hero.GetGold(), hero.GetLevel()]).toEqual([40, 2]);
  hero.ForceKill(false);
  game.advance(14);
  expect(hero.IsAlive()).toBe(false);
  game.advance(1);
  expect(hero.IsAlive()).toBe(true);
});

test("searches find by team, distance and line", () => {
  const { game } = arena();
  for (const x of [900, 50]) game.spawn("fighter", { at: { x, y: 0 } });
  const xOf = (source: string) =>
    game.run(`return ${source}`).map((unit: { GetAbsOrigin(): { x: number } }) => unit.GetAbsOrigin().x);
  expect(
    xOf(
      "FindUnitsInRadius(2, Vector(), nil, 500, DOTA_UNIT_TARGET_TEAM_ENEMY, DOTA_UNIT_TARGET_ALL, 0, FIND_CLOSEST, false)",
    ),
  ).toEqual([50, 100]);
  expect(
    xOf(
      "FindUnitsInLine(2, Vector(80, 30), Vector(1000, 30), nil, 35, DOTA_UNIT_TARGET_TEAM_BOTH, DOTA_UNIT_TARGET_ALL, 0)",
    ),
  ).toEqual([100, 900]);
});
