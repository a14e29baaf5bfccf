import { expect, test } from "vitest";
import { check, places } from "../support/check";
import { folderWith } from "../support/folders";
import { ABILITIES, ENGLISH, addon, found } from "./wolf-addon";

test.for([
  ["level-count", 'MaxLevel 3 AbilityCooldown "9 8"'],
  ["level-count", 'AbilityCooldown "9 8 7 6" AbilityManaCost "1 2 3 4" AbilityDamage "1 2 3 4 5"'],
  ["odd-value", 'AbilityDamage "20 35 500 65"'],
  ["odd-value", 'AbilityDamage "0.6 0.7 0.8 9.0"'],
  ["odd-value", 'AbilityDamage "-9 11"'],
  ["odd-value", "AbilitySpecial { 01 { var_type FIELD_INTEGER slow 0.5 } }"],
  ["odd-value", 'AbilityCastPoint "0,5"'],
  ["wrong-extension", 'precache { particle "soundevents/a.vsndevts" }'],
  ["unknown-unit", "OnSpellStart { SpawnUnit { UnitName wolff } }"],
  ["unknown-constant", "AbilitySpecial { 01 { var_type FEILD_FLOAT slow 1 } }"],
])("%s: %s", ([rule, kv]) => {
  expect(found({ kv })).toEqual([`${ABILITIES}:2 ${rule}`]);
});

test.for([
  'MaxLevel 5 AbilityCastPoint "0.3 0.3 0.3" AbilityCooldown 9',
  'MaxLevel 5 AbilityDamage "10 20 20"',
  'AbilityCooldown "9 8 7" AbilityManaCost "1 2 3"',
  'AbilityDamage "20 35 50 900"',
  'Model "models/props_gameplay/recipe.mdl"',
])("nothing is wrong with %s", (kv) => {
  expect(found({ kv })).toEqual([]);
});

test("an icon is missed only where it must be the addon's own", () => {
  const icons = { "resource/flash3/images/spellicons/wolves/Howl.png": "" };
  const withIcon = (name: string) => found({ kv: `AbilityTextureName "${name}"` }, icons);
  expect(withIcon("wolves/growl_loud")).toEqual([`${ABILITIES}:2 missing-icon`]);
  expect([withIcon("wolves/howl"), withIcon("lycan_howl"), withIcon("lina/dragon_slave_alt")]).toEqual([[], [], []]);
});

test("a particle is missed only in a folder that is the addon's own", () => {
  const particles = { "particles/wolves/howl.vpcf_c": "", "particles/units/heroes/hero_lycan/mine.vpcf_c": "" };
  const withParticle = (path: string) => found({ kv: `precache { particle "particles/${path}.vpcf" }` }, particles);
  expect(withParticle("wolves/growl")).toEqual([`${ABILITIES}:2 missing-particle`]);
  expect([withParticle("Wolves/Howl"), withParticle("units/heroes/hero_lycan/lycan_howl_buff")]).toEqual([[], []]);
});

test("with Dota's own data, an override or a base that is gone is found", () => {
  const dota = folderWith({
    "scripts/npc/npc_abilities.txt": "DOTAAbilities { axe_call { AbilityValues { radius 1 } } }",
  });
  const override = "scripts/npc/npc_abilities_override.txt";
  const files = addon(
    {},
    {
      [override]: "DOTAAbilities { axe_call { AbilityValues { radius 2\narmor 1 } }\naxe_gone { } }",
      "scripts/npc/npc_items_custom.txt": "DOTAAbilities { item_mine { BaseClass item_gone } }",
    },
  );
  const expected = [`${override}:2`, `${override}:3`, "scripts/npc/npc_items_custom.txt:1"];
  expect(places(check(files, { dota }))).toEqual(expected.map((place) => `${place} gone-from-dota`));
  expect(check(files)).toEqual([]);
});

const tokens = (line: string) => `lang { Tokens {\n${line}\n} }`;

test.for([
  ["percent-sign", '"DOTA_Tooltip_ability_bite_Description" "%damage%% more"'],
  ["percent-sign", '"DOTA_Tooltip_ability_bite_Description" "%damage%%%% more"'],
  ["percent-sign", '"DOTA_Tooltip_modifier_bleed_Description" "50% slower"'],
  ["unknown-label", '"DOTA_Tooltip_ability_bite_radius" "RADIUS:"'],
  ["quote-in-text", '"DOTA_Tooltip_ability_bite_Lore" "They say "run" and do."'],
])("in any language, %s: %s", ([rule, line]) => {
  for (const file of [ENGLISH, "resource/addon_russian.txt"])
    expect(found({}, { [file]: tokens(line) })).toEqual([`${file}:2 ${rule}`]);
});

test.for([
  '"DOTA_Tooltip_ability_bite_Description" "%damage%%% more, 50%% less"',
  '"DOTA_Tooltip_ability_bite_damage" "%DAMAGE:"',
  '"DOTA_Tooltip_ability_bite_2_Description" "" "DOTA_Tooltip_ability_bite_2_radius" "RADIUS:"',
  '"DOTA_Tooltip_ability_bite_Lore" "They say \\"run\\", 100% of them." // as "they" do',
  '"one" "a""two" "b"',
])("nothing is wrong with %s", (line) => {
  expect(found({}, { [ENGLISH]: tokens(line) })).toEqual([]);
});
