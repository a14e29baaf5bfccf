import { check, places } from "../support/check";

export const BITE = "scripts/vscripts/bite.lua";
export const MAIN = "scripts/vscripts/addon_game_mode.lua";
export const ABILITIES = "scripts/npc/npc_abilities_custom.txt";
export const UNITS = "scripts/npc/npc_units_custom.txt";
export const ENGLISH = "resource/addon_english.txt";

export interface Additions {
  /** After the ability `bite` and the modifier `bleed`. */
  lua?: string;
  /** In the data-driven ability `howl`. */
  kv?: string;
  /** In the unit `wolf`. */
  unit?: string;
  main?: string;
}

/** The files of an addon with no mistake. Each addition starts on line 2 of its file. */
export function addon({ lua = "", kv = "", unit = "", main = "" }: Additions, others: Record<string, string> = {}) {
  const bite = "bite { BaseClass ability_lua ScriptFile bite AbilityValues { damage 5 } }";
  return {
    [MAIN]: `function Activate() end\n${main}`,
    [BITE]: `bite = class({}) bleed = class({}) LinkLuaModifier("bleed", "bite", LUA_MODIFIER_MOTION_NONE)\n${lua}`,
    [ABILITIES]: `DOTAAbilities { ${bite} howl { BaseClass ability_datadriven AbilityValues { radius 5 }\n${kv} } }`,
    [UNITS]: `DOTAUnits { wolf { Ability1 bite\n${unit} } }`,
    "scripts/custom_net_tables.txt": '<!-- kv3 -->\n{ custom_net_tables = ["scores"] }',
    ...others,
  };
}

/** Each as "file:line rule". */
export function found(additions: Additions, others: Record<string, string> = {}): string[] {
  return places(check(addon(additions, others)));
}

export function onSpellStart(body: string): string {
  return `function bite:OnSpellStart() ${body} end`;
}
