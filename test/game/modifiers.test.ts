import { expect, test } from "vitest";
import { arena, arenaFiles, declaring } from "../support/arena";
import { gameWith } from "../support/games";

const tell = (...callbacks: string[]) =>
  callbacks.map((name) => `function mod:${name}() print("${name}", GameRules:GetGameTime()) end `).join("");

test("a modifier is created, thinks, is refreshed and ends", () => {
  const { game, afflict } = arena("", tell("OnCreated", "OnRefresh", "OnIntervalThink", "OnDestroy"));
  afflict(undefined, { duration: 1 }).StartIntervalThink(1);
  game.advance(0.5);
  afflict(undefined, { duration: 1.5 });
  game.advance(5);
  expect(game.output).toEqual([
    "OnCreated\t0",
    "OnRefresh\t0.5",
    "OnIntervalThink\t1",
    "OnIntervalThink\t2",
    "OnDestroy\t2",
  ]);
});

test("with the attribute MULTIPLE each counts", () => {
  const lua = "function mod:GetAttributes() return MODIFIER_ATTRIBUTE_MULTIPLE end ";
  const { foe, afflict } = arena(
    "",
    lua +
      declaring("PROPERTY_PHYSICAL_ARMOR_BONUS", "GetModifierPhysicalArmorBonus", "return 3 + self:GetStackCount()"),
  );
  afflict();
  afflict().SetStackCount(2);
  expect(foe.GetPhysicalArmorValue(false)).toBe(8);
});

test("a property may ask for the figure that it adds to", () => {
  const { foe, afflict } = arena(
    "",
    declaring(
      "PROPERTY_MOVESPEED_BONUS_CONSTANT",
      "GetModifierMoveSpeedBonus_Constant",
      "return self:GetParent():GetIdealSpeed() / 10",
    ),
  );
  afflict();
  expect(foe.GetIdealSpeed()).toBe(330);
});

test("an event reaches the modifiers of every unit", () => {
  const { game, afflict, hit } = arena(
    "",
    declaring("EVENT_ON_TAKEDAMAGE", "OnTakeDamage", "print(event.damage, event.unit == self:GetParent())"),
  );
  afflict(game.spawn("fighter", { at: { x: 5000, y: 0 } }));
  hit("PURE");
  expect(game.output).toEqual(["100\tfalse"]);
});

test("a purge takes debuffs, and stuns only if told to", () => {
  const { foe, afflict } = arena("", "");
  afflict();
  afflict(foe, {}, "modifier_stunned");
  foe.Purge(false, true, false, false, false);
  expect([foe.HasModifier("mod"), foe.IsStunned()]).toEqual([false, true]);
  foe.Purge(false, true, false, true, false);
  expect(foe.IsStunned()).toBe(false);
});

test("an aura gives its modifier in range, and that lingers", () => {
  const answers = {
    IsAura: true,
    GetModifierAura: "'modifier_rooted'",
    GetAuraRadius: 300,
    GetAuraSearchTeam: "DOTA_UNIT_TARGET_TEAM_ENEMY",
    GetAuraSearchType: "DOTA_UNIT_TARGET_BASIC",
  };
  const { game, me, foe, afflict } = arena(
    "",
    Object.entries(answers)
      .map(([name, value]) => `function mod:${name}() return ${value} end `)
      .join(""),
  );
  afflict(me);
  game.advance(1);
  foe.SetAbsOrigin({ x: 900, y: 0 });
  game.advance(0.3);
  expect([foe.IsRooted(), me.IsRooted()]).toEqual([true, false]);
  game.advance(0.3);
  expect(foe.IsRooted()).toBe(false);
});

test("a motion controller moves its unit until a knockback takes over", () => {
  const lua =
    "function mod:UpdateHorizontalMotion(unit, dt) unit:SetAbsOrigin(unit:GetAbsOrigin() + Vector(60 * dt, 0)) end ";
  const { game, foe, afflict } = arena("", lua + tell("OnHorizontalMotionInterrupted"));
  afflict().ApplyHorizontalMotionController();
  game.advance(1);
  afflict(foe, { duration: 0.6, knockback_duration: 0.5, knockback_distance: 200 }, "modifier_knockback");
  game.advance(1);
  expect([Math.round(foe.GetAbsOrigin().x), game.output]).toEqual([360, ["OnHorizontalMotionInterrupted\t1"]]);
});

test("a thinker goes with its modifier, and a summon with modifier_kill", () => {
  const { game, me, foe, spell, afflict } = arena("", "");
  const thinker = game.globals.CreateModifierThinker(me, spell, "mod", { duration: 1 }, { x: 0, y: 0 }, 2, false);
  afflict(foe, { duration: 1 }, "modifier_kill");
  game.advance(1.1);
  expect([thinker.IsNull(), foe.IsAlive()]).toEqual([true, false]);
});

test("five seconds after its caster's death, a modifier has no caster and no ability", () => {
  const { game, me, afflict } = arena("", "");
  const modifier = afflict();
  me.ForceKill(false);
  game.advance(5.1);
  expect([modifier.GetCaster(), modifier.GetAbility()]).toEqual([undefined, undefined]);
});

test("a missing IsServer() fails on the client", () => {
  const lua = "function mod:OnCreated() self:GetParent():GiveMana(1) end";
  const { game, afflict } = arena("", lua);
  afflict();
  expect(() => game.advance(0.1)).toThrow(/spell\.lua:2: .*GiveMana.*on a client/);
  const without = arena("", lua, { client: false });
  without.afflict();
  expect(() => without.game.advance(0.1)).not.toThrow();
});

test("a class that was never linked is named", () => {
  const { foe, afflict } = arena("", "modifier_lost = class({})");
  expect(() => afflict(foe, {}, "modifier_lost")).toThrow("LinkLuaModifier");
});

test("a link without a class is harmless only for one of Dota's own modifiers", () => {
  const link = (name: string) => `LinkLuaModifier("${name}", LUA_MODIFIER_MOTION_NONE) `;
  const { foe, afflict } = arena("", link("modifier_item_blink") + link("modifier_item_blink_lua"));
  afflict(foe, {}, "modifier_item_blink");
  expect(foe.HasModifier("modifier_item_blink")).toBe(true);
  expect(() => afflict(foe, {}, "modifier_item_blink_lua")).toThrow("which does not define it");
});

test("a property of damage may ask for the unit's average damage", () => {
  const bonus = "return self:GetParent():GetAverageTrueAttackDamage(nil) / 2";
  const { foe, afflict } = arena(
    "",
    declaring("PROPERTY_PREATTACK_BONUS_DAMAGE", "GetModifierPreAttack_BonusDamage", bonus),
    { client: false },
  );
  afflict();
  expect(foe.GetAverageTrueAttackDamage(undefined)).toBe(150);
});

test("a client runs addon_game_mode_client.lua, and the server does not", () => {
  const lua = "function mod:OnCreated() assert(IsServer() == (self.GetShade == nil), 'the wrong side') end";
  const withClient = (script: string) => {
    const files = { ...arenaFiles("", lua), "scripts/vscripts/addon_game_mode_client.lua": script };
    const { game, afflict } = arena("", lua, { files, errors: "collect" });
    afflict();
    game.advance(0.1);
    return game.errors;
  };
  expect(withClient("function CDOTA_Buff:GetShade() end")).toEqual([]);
  expect(withClient("")).toHaveLength(1);
});

test("an ability and a modifier get their class's fields, and its constructor runs before OnCreated", () => {
  const { game, spell, afflict } = arena(
    "",
    `spell = class({ reach = 300 })
    mod = class({ count = 1, constructor = function(self) self.count = self.count + 1 end })
    function mod:OnCreated() print(self.count) end`,
  );
  afflict();
  expect([spell.reach, ...game.output]).toEqual([300, "2"]);
});

test("a link to a script that is not there is reported at the link, wherever the modifier is added", () => {
  const links = '\nLinkLuaModifier("modifier_burn", "nowhere", LUA_MODIFIER_MOTION_NONE)';
  const game = gameWith({ "scripts/vscripts/links.lua": links }, { errors: "collect" });
  game.require("links");
  game.run('(...):AddNewModifier(nil, nil, "modifier_burn", {})', game.spawn("npc_dota_hero_axe"));
  expect(game.errors).toMatchObject([{ file: "scripts/vscripts/links.lua", line: 2, rule: "script-error" }]);
});

test("a modifier's script may lie beside vscripts", () => {
  const game = gameWith({ "scripts/extra/heap.lua": "modifier_heap = class({ Size = function() return 3 end })" });
  const size = `LinkLuaModifier("modifier_heap", "scripts/vscripts/../extra/heap.lua", LUA_MODIFIER_MOTION_NONE)
    return (...):AddNewModifier(nil, nil, "modifier_heap", {}):Size()`;
  expect(game.run(size, game.spawn("npc_dota_hero_axe"))).toBe(3);
});
