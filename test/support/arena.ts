import type { GameOptions } from "dotakv/testing";
import { gameWith } from "./games";

const FIGHTER = `"StatusHealth" "1000" "StatusMana" "500" "AttackDamageMin" "100" "AttackDamageMax" "100" "AttackRate" "1"
  "AttackAnimationPoint" "0.5" "AttackRange" "150" "AttackCapabilities" "DOTA_UNIT_CAP_MELEE_ATTACK"
  "MovementCapabilities" "DOTA_UNIT_CAP_MOVE_GROUND" "MovementSpeed" "300"`;

export const AT_ENEMY = `"AbilityBehavior" "DOTA_ABILITY_BEHAVIOR_UNIT_TARGET" "AbilityUnitTargetTeam" "DOTA_UNIT_TARGET_TEAM_ENEMY"
  "AbilityUnitTargetType" "DOTA_UNIT_TARGET_BASIC"`;

/** The files of an addon with the unit `fighter`, and the ability `spell`, whose script also has `mod`. */
export function arenaFiles(kv: string, lua?: string): Record<string, string> {
  const base =
    lua === undefined ? '"BaseClass" "ability_datadriven"' : '"BaseClass" "ability_lua" "ScriptFile" "spell"';
  const head = 'spell = class({}) mod = class({}) LinkLuaModifier("mod", "spell", LUA_MODIFIER_MOTION_BOTH)';
  return {
    "scripts/npc/npc_units_custom.txt": `"DOTAUnits" { "fighter" { ${FIGHTER} } }`,
    "scripts/npc/npc_abilities_custom.txt": `"DOTAAbilities"\n{\n"spell"\n{\n${base} ${kv}\n}\n}`,
    "scripts/vscripts/spell.lua": `${head}\n${lua ?? ""}`,
    "scripts/vscripts/addon_game_mode.lua": "function Activate() end",
  };
}

/** Two fighters, 100 apart; `me` has the spell. */
export function arena(kv = "", lua?: string, options: Partial<GameOptions> = {}) {
  const game = gameWith(arenaFiles(kv, lua), options);
  const me = game.spawn("fighter", { team: 2 });
  const foe = game.spawn("fighter", { at: { x: 100, y: 0 } });
  const spell = game.give(me, "spell");
  const afflict = (unit = foe, keys: object = {}, name = "mod") => unit.AddNewModifier(me, spell, name, keys);
  const hit = (type: string, fields: object = {}) =>
    game.globals.ApplyDamage({
      victim: foe,
      attacker: me,
      damage: 100,
      damage_type: game.globals[`DAMAGE_TYPE_${type}`],
      ...fields,
    });
  return { game, me, foe, spell, afflict, hit };
}

export const declaring = (name: string, callback: string, body: string): string =>
  `function mod:DeclareFunctions() return { MODIFIER_${name} } end function mod:${callback}(event) ${body} end `;
