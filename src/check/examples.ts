// The files in which most of the manual's examples stand.
export const ABILITIES = "scripts/npc/npc_abilities_custom.txt";
export const UNITS = "scripts/npc/npc_units_custom.txt";
export const GAME_MODE = "scripts/vscripts/addon_game_mode.lua";
export const ENGLISH = "resource/addon_english.txt";
export const BITE_SCRIPT = "scripts/vscripts/bite.lua";

/** A Lua ability with one special value. The manual prints it once, and not with each example. */
export const BITE = `"DOTAAbilities"
{
  "bite" { "BaseClass" "ability_lua" "ScriptFile" "bite" "AbilityValues" { "damage" "50" } }
}`;

/** An addon whose ability `bite` has this script. */
export function biteWith(script: string): Record<string, string> {
  return { [ABILITIES]: BITE, [BITE_SCRIPT]: script };
}
