import { describe, expect, test } from "vitest";
import { renamingAt } from "../../src/editor/features/rename";
import { Editing } from "../support/editing";
import { ABILITIES, EMBER, ENGLISH, HUD, MAIN, NOVA, RUSSIAN, TEXTS, UNITS, changed } from "../support/editor-addon";

type Start = [file: string, marked: string];
const DAMAGE: Start = [ABILITIES, `"dam^age"\t"100`];
const ABILITY: Start = [UNITS, `"frost_^nova"`];
const MODIFIER: Start = [ENGLISH, `modifier_^chill`];

function renamed(start: Start, files: Record<string, string | Uint8Array> = {}, newName = "fresh"): string[] {
  const editing = new Editing(files);
  return editing.shown(renamingAt(...editing.at(...start), newName)).map((place) => place.split(" ")[0]);
}

const inNova = (line: string) => ({ [NOVA]: changed(NOVA, `caster:EmitSound("frost_nova")`, line) });
const inMain = (lines: string) => ({ [MAIN]: TEXTS[MAIN] + lines });

test("a value is renamed in KV, Lua and every language, and another ability's of that name is not", () => {
  expect(renamed(DAMAGE).join(" ")).toBe(
    "addon_english.txt:7 addon_english.txt:8 addon_game_mode.lua:4 addon_russian.txt:5 frost.txt:13 nova.lua:8",
  );
});

test("an ability is renamed with its class and its tokens, and its icon and sound are not", () => {
  expect(renamed(ABILITY)).toEqual([
    ...[
      "addon_english.txt:6",
      "addon_english.txt:7",
      "addon_english.txt:8",
      "addon_game_mode.lua:4",
      "addon_russian.txt:5",
    ],
    ...["frost.txt:3", "hud.js:4", "hud.xml:5", "nova.lua:3", "nova.lua:5", "npc_units_custom.txt:7"],
  ]);
});

test("a modifier is renamed with its link, its class and its token", () => {
  expect(renamed(MODIFIER).join(" ")).toBe(
    "addon_english.txt:10 nova.lua:1 nova.lua:12 nova.lua:14 nova.lua:15 nova.lua:17 nova.lua:9",
  );
});

test("a name in a list or as a key is renamed, and a local of that name is not", () => {
  const files = inMain(`POOL = { "frost_nova" }\nCOSTS = { frost_nova = 1 }\nlocal frost_nova = 2\n`);
  expect(renamed(ABILITY, files).filter((place) => /mode.lua:(8|9|10)/.test(place))).toHaveLength(2);
});

test("a string that is only the start of another name is left alone", () => {
  expect(renamed(ABILITY, inMain(`NEXT = "frost_nova" .. "_" .. LEVEL`))).not.toContain("addon_game_mode.lua:8");
});

test("pieces with no root, which a build script joins, are renamed too", () => {
  const files = {
    "game/resource/english/frost.txt": `"DOTA_Tooltip_ability_frost_nova_damage" "DAMAGE:"\n`,
    "game/scripts/pieces/nova.txt": `"frost_nova"\n{\n"BaseClass" "ability_lua"\n"AbilityValues" { "damage" "1" }\n}\n`,
  };
  expect(renamed(ABILITY, files)).toEqual(expect.arrayContaining(["frost.txt:1", "nova.txt:1"]));
  expect(renamed(DAMAGE, files)).toEqual(expect.arrayContaining(["frost.txt:1", "nova.txt:4"]));
});

test("a longer ability's tokens are left alone", () => {
  const files = {
    [ABILITIES]: changed(ABILITIES, `"ember"`, `"frost_nova_greater"`),
    [ENGLISH]: changed(ENGLISH, "ember_Description", "frost_nova_greater_Description"),
  };
  expect(renamed(ABILITY, files)).not.toContain("addon_english.txt:9");
});

test("abilities that share a class have their value renamed together", () => {
  const files = {
    [NOVA]: `${TEXTS[NOVA]}frost_nova_2 = frost_nova\n`,
    "game/scripts/npc/npc_items_custom.txt": `"DOTAAbilities" { "frost_nova_2" { "BaseClass" "ability_lua" "AbilityValues" { "damage" "1" } } }`,
  };
  expect(renamed(DAMAGE, files)).toContain("npc_items_custom.txt:1");
});

describe("it refuses", () => {
  const HELPER = `function ValueOf(ability, name) return ability:GetSpecialValueFor(name) end\n`;

  test.each<[string, Start, Record<string, string | Uint8Array>, RegExp]>([
    [
      "a value's name put together",
      DAMAGE,
      inNova(`self:GetSpecialValueFor("dam" .. self.kind)`),
      /computed at .*nova\.lua:7/,
    ],
    ["a value's name from elsewhere", DAMAGE, inNova(`self:GetSpecialValueFor(self.key)`), /computed at/],
    ["a string that may reach a helper", DAMAGE, inMain(`${HELPER}ValueOf(A, "damage")`), /may reach/],
    [
      "a value of an ability that is not known",
      DAMAGE,
      inMain(`function F(a) return a:GetSpecialValueFor("damage") end`),
      /several abilities/,
    ],
    ["an ability's name put together", ABILITY, inMain(`NAME = "frost_" .. KIND`), /computed at .*mode\.lua:8/],
    [
      "a name that a suffix may follow",
      MODIFIER,
      inNova(`caster:HasModifier("modifier_chill" .. self.level)`),
      /computed at/,
    ],
    [
      "a name that is a unit's too",
      ABILITY,
      { ...inMain(`POOL = { "frost_nova" }`), [UNITS]: changed(UNITS, `"npc_yeti"`, "frost_nova") },
      /a unit has that name/,
    ],
    ["a name made by format", ABILITY, inMain(`NAME = string.format("%s_nova", KIND)`), /computed at/],
    [
      "a name put together in the interface",
      ABILITY,
      { [HUD]: `${TEXTS[HUD]}var name = \`frost_\${kind}\`;` },
      /computed at .*hud\.js/,
    ],
    [
      "a modifier's name put together",
      MODIFIER,
      inNova(`caster:RemoveModifierByName("modifier_" .. self.kind)`),
      /computed at/,
    ],
    [
      "a name that another is made from",
      [ABILITIES, `"em^ber"`],
      inMain(`NAME = "modifier_" .. ABILITY\nmodifier_ember = {}`),
      /modifier_ember may be/,
    ],
    ["a modifier linked by its file's name", MODIFIER, { [NOVA]: changed(NOVA, `"abilities/nova", `, "") }, /file/],
    ["a script with a syntax error", ABILITY, { [EMBER]: `x = = "frost_nova"` }, /syntax error/],
    ["a name in TypeScript", ABILITY, { "src/vscripts/pool.ts": `const pool = ["frost_nova"];` }, /TypeScript/],
    [
      "a file in an unknown encoding",
      DAMAGE,
      { [RUSSIAN]: Buffer.from(TEXTS[ENGLISH].replace("Deals", "\xd3\xf0"), "latin1") },
      /not UTF-8/,
    ],
    [
      "one of Dota's abilities",
      ABILITY,
      { [ABILITIES]: changed(ABILITIES, `"BaseClass"\t\t\t\t"ability_lua"`, "") },
      /Dota's own/,
    ],
    [
      "a value that Dota's code reads",
      DAMAGE,
      { [ABILITIES]: changed(ABILITIES, "ability_lua", "lich_frost_nova") },
      /Dota's own code/,
    ],
  ])("%s", (_, start, files, why) => {
    expect(() => renamed(start, files)).toThrow(why);
  });

  test.each(["ember", "Glow", "end", "two words", "item_nova"])("the new name %s", (name) => {
    expect(() => renamed(ABILITY, {}, name)).toThrow("frost_nova cannot be renamed");
  });

  test("nothing for a script that nothing loads", () => {
    const draft = `function F(a) return a:GetSpecialValueFor("damage") + a:GetSpecialValueFor("dam" .. a.kind) end`;
    expect(renamed(DAMAGE, { "game/scripts/vscripts/draft.lua": draft })).toHaveLength(6);
  });

  test("nothing for a computed name that cannot be this one", () => {
    const files = {
      ...inNova(`self:GetSpecialValueFor("bonus_" .. self.kind)`),
      ...inMain(`${HELPER}X = "item_" .. Y`),
    };
    expect([renamed(DAMAGE, files).length, renamed(ABILITY, files).length]).toEqual([6, 11]);
  });
});
