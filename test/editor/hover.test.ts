import { expect, test } from "vitest";
import { hoverAt } from "../../src/editor/features/hover";
import { Editing } from "../support/editing";
import { ABILITIES, ENGLISH, LAYOUT, MAIN, NOVA, RUSSIAN, UNITS, changed } from "../support/editor-addon";

test("an ability has its tooltip, with the values filled in", () => {
  expect(hoverAt(...new Editing().at(UNITS, `"frost_^nova"`))?.markdown.split("\n\n")).toEqual([
    "**Frost Nova** `frost_nova`",
    "Deals 100 / 150 / 200 damage, and slows by 20%.",
    "- DAMAGE: **100 / 150 / 200**\n- `slow` 20",
    "Cooldown 9 / 8 / 7",
  ]);
});

test.each([
  [NOVA, `"dam^age"`, "| level | 1 | 2 | 3 |\n| --- | --- | --- | --- |\n| value | 100 | 150 | 200 |"],
  [NOVA, `"sl^ow"`, "20 at every level\n\n- +10 with `special_bonus_scepter`"],
  [ABILITIES, `"9 ^8 7"`, "| value | 9 | 8 | 7 |"],
  [ABILITIES, `"Max^Level"`, "How many levels"],
  [ABILITIES, `"Dam^age"\t\t{`, "Deals `Damage` of `Type`"],
  [ABILITIES, `"Dam^age" "%`, "How much damage"],
  [ABILITIES, `_NO_^TARGET`, "as soon as its key is pressed"],
  [NOVA, `MODIFIER_PROPERTY_^MOVE`, "`GetModifierMoveSpeedBonus_Percentage`"],
  [NOVA, `self, "modifier_^chill"`, "**Chilled**"],
  [MAIN, `npc_^yeti`, "Health 900"],
  [LAYOUT, `#call_^yeti`, "Call the yeti"],
  [RUSSIAN, `Frost_^Nova`, "Урон 🧊 100 / 150 / 200"],
])("in %s, %s is explained", (file, marked, part) => {
  expect(hoverAt(...new Editing().at(file, marked))?.markdown).toContain(part);
});

test("a tooltip's text makes no link and no image", () => {
  const editing = new Editing({ [ENGLISH]: changed(ENGLISH, `"Frost Nova"`, `"![x](a.png) <img src='b.png'>"`) });
  expect(hoverAt(...editing.at(UNITS, `"frost_^nova"`))?.markdown).toMatch(/^\*\*\\!\\\[x\\\]\(a\.png\)\*\*/);
});
