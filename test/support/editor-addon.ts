// A small addon in which every kind of name meets another, and in which `check` finds nothing.

export const ABILITIES = "game/scripts/npc/abilities/frost.txt";
export const UNITS = "game/scripts/npc/npc_units_custom.txt";
export const NOVA = "game/scripts/vscripts/abilities/nova.lua";
export const EMBER = "game/scripts/vscripts/abilities/ember.lua";
export const MAIN = "game/scripts/vscripts/addon_game_mode.lua";
export const ENGLISH = "game/resource/addon_english.txt";
export const RUSSIAN = "game/resource/addon_russian.txt";
export const LAYOUT = "content/panorama/layout/custom_game/hud.xml";
export const HUD = "content/panorama/scripts/custom_game/hud.js";

export const TEXTS: Record<string, string> = {
  "game/addoninfo.txt": `"AddonInfo" { "maps" "arena" }\n`,
  "game/scripts/custom_net_tables.txt": `{\n\tcustom_net_tables = [ "scores" ]\n}\n`,
  "game/scripts/npc/npc_abilities_custom.txt": `#base "Abilities/Frost.txt"\n"DOTAAbilities"\n{\n}\n`,
  [ABILITIES]: `"DOTAAbilities"
{
	"frost_nova"
	{
		"BaseClass"				"ability_lua"
		"ScriptFile"			"abilities/nova"
		"AbilityTextureName"	"frost_nova"
		"AbilityBehavior"		"DOTA_ABILITY_BEHAVIOR_NO_TARGET"
		"MaxLevel"				"3"
		"AbilityCooldown"		"9 8 7"
		"AbilityValues"
		{
			"damage"	"100 150 200"
			"slow"		{ "value" "20" "special_bonus_scepter" "+10" }
		}
	}
	"ember"
	{
		"BaseClass"			"ability_datadriven"
		"AbilityBehavior"	"DOTA_ABILITY_BEHAVIOR_NO_TARGET"
		"AbilitySpecial"
		{
			"01" { "var_type" "FIELD_INTEGER" "damage" "5" }
		}
		"OnSpellStart"
		{
			"Damage"		{ "Target" "CASTER" "Type" "DAMAGE_TYPE_PURE" "Damage" "%damage" }
			"ApplyModifier"	{ "Target" "CASTER" "ModifierName" "modifier_embers" }
			"RunScript"		{ "ScriptFile" "abilities/ember.lua" "Function" "Glow" }
		}
		"Modifiers"
		{
			"modifier_embers" { "Duration" "2" }
		}
	}
}
`,
  [UNITS]: `"DOTAUnits"
{
	"npc_yeti"
	{
		"BaseClass"		"npc_dota_creature"
		"StatusHealth"	"900"
		"Ability1"		"frost_nova"
	}
}
`,
  [NOVA]: `LinkLuaModifier("modifier_chill", "abilities/nova", LUA_MODIFIER_MOTION_NONE)

frost_nova = class({})

function frost_nova:OnSpellStart()
  local caster = self:GetCaster()
  caster:EmitSound("frost_nova")
  caster:Heal(self:GetSpecialValueFor("damage"), self)
  caster:AddNewModifier(caster, self, "modifier_chill", { duration = 2 })
end

modifier_chill = class({})

function modifier_chill:GetTexture() return "frost_nova" end
function modifier_chill:DeclareFunctions() return { MODIFIER_PROPERTY_MOVESPEED_BONUS_PERCENTAGE } end

function modifier_chill:GetModifierMoveSpeedBonus_Percentage()
  local ability = self:GetAbility()
  return -ability:GetSpecialValueFor("slow")
end
`,
  [EMBER]: `function Glow(keys)
  keys.caster:Heal(keys.ability:GetSpecialValueFor("damage"), keys.ability)
end
`,
  [MAIN]: `function Activate()
  CustomGameEventManager:RegisterListener("yeti_called", function()
    local yeti = CreateUnitByName("npc_yeti", Vector(0, 0, 0), true, nil, nil, DOTA_TEAM_BADGUYS)
    local damage = yeti:FindAbilityByName("frost_nova"):GetSpecialValueFor("damage")
    CustomNetTables:SetTableValue("scores", "best", { damage = damage })
  end)
end
`,
  [ENGLISH]: `"lang"
{
	"Language" "English"
	"Tokens"
	{
		"DOTA_Tooltip_ability_frost_nova"				"Frost Nova"
		"DOTA_Tooltip_ability_frost_nova_Description"	"Deals <b>%damage%</b> damage, and slows by %slow%%%."
		"DOTA_Tooltip_ability_frost_nova_damage"		"DAMAGE:"
		"DOTA_Tooltip_ability_ember_Description"		"Burns for %damage%."
		"DOTA_Tooltip_modifier_chill"					"Chilled"
		"call_yeti"										"Call the yeti"
	}
}
`,
  [RUSSIAN]: `"lang"\r\n{\r\n\t"Tokens"\r\n\t{\r\n\t\t"dota_tooltip_ability_Frost_Nova_description" "Урон 🧊 %damage%"\r\n\t}\r\n}\r\n`,
  "content/panorama/layout/custom_game/custom_ui_manifest.xml": `<root>
  <Panel><CustomUIElement type="Hud" layoutfile="file://{resources}/layout/custom_game/hud.xml" /></Panel>
</root>
`,
  [LAYOUT]: `<root>
  <scripts><include src="file://{resources}/scripts/custom_game/hud.js" /></scripts>
  <Panel>
    <Button onactivate="Call()"><Label id="Caption" text="#call_yeti" /></Button>
    <DOTAAbilityImage abilityname="frost_nova" />
  </Panel>
</root>
`,
  [HUD]: `function Send(name) { GameEvents.SendCustomGameEventToServer(name, {}); }
function Call() {
  Send("yeti_called");
  $("#Caption").text = $.Localize("#DOTA_Tooltip_ability_frost_nova") + CustomNetTables.GetTableValue("scores", "best").damage;
}
`,
};

/** As Valve's tools save localisation. */
export const FILES = { ...TEXTS, [RUSSIAN]: Buffer.from(`\ufeff${TEXTS[RUSSIAN]}`, "utf16le") };

/** The offset of the `^` in `marked`, which without it stands in the text. */
export function offsetOf(text: string, marked: string): number {
  const start = text.indexOf(marked.replace("^", ""));
  if (start < 0 || !marked.includes("^")) throw new Error(`the text has no ${marked}`);
  return start + marked.indexOf("^");
}

/** The file's text with one part changed. */
export function changed(file: string, old: string, replacement: string): string {
  if (!TEXTS[file].includes(old)) throw new Error(`${file} has no ${old}`);
  return TEXTS[file].replace(old, () => replacement);
}
