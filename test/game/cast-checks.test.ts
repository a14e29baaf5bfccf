import { expect, test } from "vitest";
import { AT_ENEMY, arena, arenaFiles } from "../support/arena";
import { gameWith } from "../support/games";

const behaving = (...names: string[]) =>
  `"AbilityBehavior" "${names.map((name) => `DOTA_ABILITY_BEHAVIOR_${name}`).join(" | ")}"`;
const HAVING_STATE = "function mod:CheckState() return { [_G[State]] = true } end";

test("a hidden ability is not cast, unless its script allows that", () => {
  const { game, me } = arena(
    behaving("NO_TARGET", "HIDDEN"),
    "function spell:IsHiddenAbilityCastable() return Allowed end",
  );
  expect(() => game.cast(me, "spell")).toThrow("it is hidden");
  game.globals.Allowed = true;
  game.cast(me, "spell");
  expect(game.log.map(({ kind }) => kind)).toEqual(["cast"]);
});

test("IGNORE_SILENCE casts through silence", () => {
  const { game, me, afflict } = arena(behaving("NO_TARGET", "IGNORE_SILENCE"));
  afflict(me, {}, "modifier_silence");
  game.cast(me, "spell");
  expect(game.log.at(-1)?.kind).toBe("cast");
});

test("an invisible enemy is no target without true sight", () => {
  const { game, me, foe, afflict } = arena(AT_ENEMY);
  afflict(foe, {}, "modifier_invisible");
  expect(() => game.cast(me, "spell", foe)).toThrow("invisible");
  afflict(foe, {}, "modifier_truesight");
  game.cast(me, "spell", foe);
  expect(game.log.at(-1)?.kind).toBe("cast");
});

test("an untargetable enemy is neither cast on nor attacked", () => {
  const { game, me, foe, afflict } = arena(AT_ENEMY, HAVING_STATE, { client: false });
  game.globals.State = "MODIFIER_STATE_UNTARGETABLE";
  afflict();
  expect(() => game.cast(me, "spell", foe)).toThrow("untargetable");
  game.attack(me, foe);
  game.advance(2);
  expect(foe.GetHealth()).toBe(1000);
});

test("only an ability with IGNORE_CHANNEL leaves a channel alone", () => {
  const ability = (name: string, keys: string) => `"${name}" { "BaseClass" "ability_datadriven" ${keys} }`;
  const abilities = [
    ability("drain", `${behaving("NO_TARGET")} "AbilityChannelTime" "5"`),
    ability("quiet", behaving("NO_TARGET", "IGNORE_CHANNEL")),
    ability("loud", behaving("NO_TARGET", "IMMEDIATE")),
  ];
  const game = gameWith({
    ...arenaFiles(""),
    "scripts/npc/npc_abilities_custom.txt": `"DOTAAbilities" { ${abilities.join(" ")} }`,
  });
  const me = game.spawn("fighter");
  const isChannelling = ["drain", "quiet", "loud"].map((name) => {
    game.cast(me, game.give(me, name));
    return me.IsChanneling();
  });
  expect(isChannelling).toEqual([true, true, false]);
});

test("a channel costs mana each second, and ends when that runs out", () => {
  const { game, me } = arena(
    `${behaving("NO_TARGET")} "AbilityChannelTime" "9"`,
    "function spell:GetChannelledManaCostPerSecond() return 240 end",
  );
  game.cast(me, "spell");
  game.advance(1);
  expect(me.GetMana()).toBeCloseTo(260);
  game.advance(2);
  expect(me.IsChanneling()).toBe(false);
});

test("a unit goes back to its attack after a cast", () => {
  const { game, me, foe } = arena(behaving("NO_TARGET"));
  game.attack(me, foe);
  game.cast(me, "spell");
  game.advance(1);
  expect(foe.GetHealth()).toBe(900);
});

test("a player's cast runs the filter on the client too", () => {
  const { game, foe } = arena(
    AT_ENEMY,
    'function spell:CastFilterResultTarget(target) target:FindModifierByName("x") return UF_SUCCESS end',
  );
  const player = game.addPlayer({ hero: "npc_dota_hero_axe" });
  game.start();
  expect(() => game.cast(player.hero, game.give(player.hero, "spell"), foe)).toThrow(/FindModifierByName.*on a client/);
});

test("Dota's spell block takes one spell", () => {
  const { foe, spell, afflict } = arena();
  afflict(foe, {}, "modifier_item_sphere_target");
  expect([foe.TriggerSpellAbsorb(spell), foe.TriggerSpellAbsorb(spell)]).toEqual([true, false]);
});
