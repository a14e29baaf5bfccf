import { expect, test } from "vitest";
import type { Game } from "dotakv/testing";
import { arena, arenaFiles, declaring } from "../support/arena";
import { gameWith } from "../support/games";

const warned = (game: Game) => game.warnings.map(({ kind, subject }) => `${kind} ${subject}`);

test("a property, a state and a callback without effect are named once each, at their lines", () => {
  const { game, me, afflict } = arena(
    "",
    `${declaring("PROPERTY_TURN_RATE_PERCENTAGE", "GetModifierTurnRate_Percentage", "return 50")}
    function mod:CheckState() return { [MODIFIER_STATE_TETHERED] = true, [MODIFIER_STATE_STUNNED] = true } end
    function spell:OnStolen() end`,
  );
  afflict();
  afflict(me);
  expect(game.warnings.map(({ subject, line }) => [subject, line])).toEqual([
    ["OnStolen", 4],
    ["MODIFIER_PROPERTY_TURN_RATE_PERCENTAGE", 2],
    ["MODIFIER_STATE_TETHERED", 3],
  ]);
});

test("what is modelled or only shown is no cause for a warning", () => {
  const { game, afflict } = arena(
    "",
    `${declaring("PROPERTY_TOOLTIP", "OnTooltip", "return 1")} function mod:GetTexture() return "x" end`,
  );
  afflict();
  afflict(undefined, {}, "modifier_stunned");
  game.spawn("npc_dota_hero_axe");
  game.advance(1);
  expect(warned(game)).toEqual([]);
});

test("Dota's own abilities and modifiers are named, and so is a modifier that nothing defines", () => {
  const { game, me, foe, afflict } = arena();
  me.AddAbility("axe_battle_hunger");
  afflict(foe, {}, "modifier_axe_battle_hunger");
  afflict(foe, {}, "modifier_stuned");
  expect(warned(game)).toEqual([
    "without-effect axe_battle_hunger",
    "without-effect modifier_axe_battle_hunger",
    "undefined-modifier modifier_stuned",
  ]);
});

test.each([
  ["addon_game_mode", ["server-only-modifier swift"]],
  ["addon_init", []],
])("a modifier that %s.lua links", (script, expected) => {
  const game = gameWith({
    ...arenaFiles(""),
    "scripts/vscripts/swift.lua": "swift = class({})",
    [`scripts/vscripts/${script}.lua`]:
      'LinkLuaModifier("swift", "swift", LUA_MODIFIER_MOTION_NONE) function Activate() end',
  });
  game.start();
  game.spawn("fighter").AddNewModifier(undefined, undefined, "swift", {});
  game.advance(0.1);
  expect(warned(game)).toEqual(expected);
});
