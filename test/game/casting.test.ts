import { expect, test } from "vitest";
import { AT_ENEMY, arena } from "../support/arena";

const SHOUT = "function spell:OnSpellStart() print('cast', GameRules:GetGameTime()) end ";
const NO_TARGET = '"AbilityBehavior" "DOTA_ABILITY_BEHAVIOR_NO_TARGET"';

test("a cast takes its cast point, its mana and its cooldown", () => {
  const { game, me, foe, spell } = arena(
    `${AT_ENEMY} "AbilityCastPoint" "0.5" "AbilityManaCost" "100" "AbilityCooldown" "4"`,
    SHOUT,
  );
  game.cast(me, spell, foe);
  expect([game.output, me.GetMana(), spell.GetCooldownTimeRemaining()]).toEqual([["cast\t0.5"], 400, 4]);
  expect(() => game.cast(me, spell, foe)).toThrow("on cooldown");
});

test("a caster walks into range", () => {
  const { game, me, foe, spell } = arena(`${AT_ENEMY} "AbilityCastRange" "200"`, SHOUT);
  foe.SetAbsOrigin({ x: 824, y: 0 });
  game.cast(me, spell, foe);
  expect(me.GetAbsOrigin().x).toBeCloseTo(600);
});

test("the wrong target, a silence and a script's own filter refuse a cast", () => {
  const { game, me, foe, spell, afflict } = arena(AT_ENEMY, SHOUT);
  expect(() => game.cast(me, spell, me)).toThrow("UF_FAIL_FRIENDLY");
  afflict(foe, {}, "modifier_magic_immune");
  expect(() => game.cast(me, spell, foe)).toThrow("UF_FAIL_MAGIC_IMMUNE_ENEMY");
  afflict(me, {}, "modifier_silence");
  expect(() => game.cast(me, spell, foe)).toThrow("disabled");
  const own = arena(
    NO_TARGET,
    "function spell:CastFilterResult() return UF_FAIL_CUSTOM end function spell:GetCustomCastError() return '#no' end",
  );
  expect(() => own.game.cast(own.me, own.spell)).toThrow("#no");
});

test("a stun interrupts the cast point, and nothing is paid", () => {
  const { game, me, foe, spell, afflict } = arena(
    `${AT_ENEMY} "AbilityCastPoint" "1" "AbilityManaCost" "100"`,
    `${SHOUT} function spell:OnAbilityPhaseInterrupted() print('no') end`,
  );
  me.CastAbilityOnTarget(foe, spell, -1);
  game.advance(0.5);
  afflict(me, { duration: 0.2 }, "modifier_stunned");
  game.advance(2);
  expect([game.output, me.GetMana()]).toEqual([["no"], 500]);
});

test("a channel ends by its time, or by the next order", () => {
  const { game, me, spell } = arena(
    `${NO_TARGET} "AbilityChannelTime" "2"`,
    "function spell:OnChannelFinish(cut) print(cut, GameRules:GetGameTime()) end",
  );
  game.cast(me, spell);
  game.advance(3);
  game.cast(me, spell);
  me.Stop();
  expect(game.output).toEqual(["false\t2", "true\t3"]);
});

test("a toggle goes on and off", () => {
  const { game, me, spell } = arena(
    '"AbilityBehavior" "DOTA_ABILITY_BEHAVIOR_TOGGLE"',
    "function spell:OnToggle() print(self:GetToggleState()) end",
  );
  game.cast(me, spell);
  game.cast(me, spell);
  expect(game.output).toEqual(["true", "false"]);
});

test("charges run out and come back", () => {
  const { game, me, spell } = arena(`${NO_TARGET} "AbilityCharges" "2" "AbilityChargeRestoreTime" "5"`, "");
  game.cast(me, spell);
  game.cast(me, spell);
  expect(spell.IsFullyCastable()).toBe(false);
  game.advance(5);
  expect(spell.GetCurrentAbilityCharges()).toBe(1);
});

test("a learnt talent changes a value, and an ultimate has three levels", () => {
  const { game, me, spell } = arena(
    '"AbilityType" "ABILITY_TYPE_ULTIMATE" "AbilityValues" { "damage" { "value" "100 200" "special_bonus_hp_200" "+50%" } }',
    "",
  );
  spell.SetLevel(2);
  game.give(me, "special_bonus_hp_200");
  expect([spell.GetSpecialValueFor("damage"), spell.GetMaxLevel()]).toEqual([300, 3]);
});

test("a tracking projectile takes its time, and can be dodged", () => {
  const lua = `function spell:OnSpellStart()
      ProjectileManager:CreateTrackingProjectile({ Ability = self, Source = self:GetCaster(), Target = self:GetCursorTarget(), iMoveSpeed = 100 })
    end
    function spell:OnProjectileHit(target) print(target ~= nil, GameRules:GetGameTime()) end`;
  const { game, me, foe, spell } = arena(AT_ENEMY, lua);
  game.cast(me, spell, foe);
  game.advance(2);
  game.cast(me, spell, foe);
  game.globals.ProjectileManager.ProjectileDodge(foe);
  game.advance(2);
  expect(game.output).toEqual(["true\t1", "false\t3"]);
});

test("a linear projectile hits each unit on its way once, and then ends", () => {
  const lua = `function spell:OnSpellStart()
      ProjectileManager:CreateLinearProjectile({ Ability = self, Source = self:GetCaster(), vVelocity = Vector(300, 0), fDistance = 600,
        fStartRadius = 50, fEndRadius = 50, iUnitTargetTeam = DOTA_UNIT_TARGET_TEAM_ENEMY, iUnitTargetType = DOTA_UNIT_TARGET_BASIC, ExtraData = { n = 7 } })
    end
    function spell:OnProjectileHit_ExtraData(target, _, data) print(target and target:GetAbsOrigin().x, data.n) end`;
  const { game, me, spell } = arena(NO_TARGET, lua);
  for (const y of [0, 200]) game.spawn("fighter", { at: { x: 400, y } });
  game.cast(me, spell);
  game.advance(3);
  expect(game.output).toEqual(["100\t7", "400\t7", "nil\t7"]);
});

test("an item works in the inventory and not in the backpack, and parts combine in the shop", () => {
  const items = `"DOTAAbilities" { "item_ring" { "BaseClass" "item_datadriven" "ItemCost" "100" "Modifiers" { "ring" { "Passive" "1" } } }
    "item_pair" { "BaseClass" "item_datadriven" }
    "item_recipe_pair" { "BaseClass" "item_datadriven" "ItemResult" "item_pair" "ItemRequirements" { "01" "item_ring;item_ring" } } }`;
  const { game } = arena("", "", { files: { "scripts/npc/npc_items_custom.txt": items } });
  const player = game.addPlayer({ hero: "npc_dota_hero_axe" });
  game.start();
  player.hero.SetGold(250, false);
  player.buy("item_ring");
  expect(player.hero.HasModifier("ring")).toBe(true);
  player.hero.SwapItems(0, 7);
  expect(player.hero.HasModifier("ring")).toBe(false);
  player.buy("item_ring");
  expect([player.hero.GetItemInSlot(0).GetName(), player.hero.GetGold()]).toEqual(["item_pair", 50]);
});

test("a channel thinks at once with an interval of 0, and an ability is attached to its caster", () => {
  const think =
    "function spell:OnChannelThink(interval) print(interval > 0, self:GetMoveParent() == self:GetCaster()) end";
  const { game, me, spell } = arena(`${NO_TARGET} "AbilityChannelTime" "2"`, think);
  game.cast(me, spell);
  game.advance(0.1);
  expect(game.output.slice(0, 2)).toEqual(["false\ttrue", "true\ttrue"]);
});

test("a data-driven ability tells its cast range without being given a place", () => {
  const { game, spell } = arena(`${NO_TARGET} "AbilityCastRange" "600"`);
  expect(game.run("return (...):GetCastRange()", spell)).toBe(600);
});
