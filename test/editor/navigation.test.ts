import { expect, test } from "vitest";
import { definitionsAt, referencesAt } from "../../src/editor/features/navigation";
import { Editing } from "../support/editing";
import { ABILITIES, EMBER, ENGLISH, HUD, LAYOUT, MAIN, NOVA, TEXTS, UNITS } from "../support/editor-addon";

test.each([
  [UNITS, `"frost_^nova"`, "frost.txt:3 frost_nova"],
  [MAIN, `"frost_^nova"`, "frost.txt:3 frost_nova"],
  [LAYOUT, `"frost_^nova"`, "frost.txt:3 frost_nova"],
  [ENGLISH, `frost_^nova_Description`, "frost.txt:3 frost_nova"],
  [ABILITIES, `"frost_^nova"`, "nova.lua:3 frost_nova"],
  [MAIN, `"npc_^yeti"`, "npc_units_custom.txt:3 npc_yeti"],
  [NOVA, `self, "modifier_^chill"`, "nova.lua:12 modifier_chill"],
  [ABILITIES, `"modifier_^embers"`, "frost.txt:33 modifier_embers"],
  [NOVA, `"sl^ow"`, "frost.txt:14 slow"],
  [MAIN, `"dam^age"`, "frost.txt:13 damage"],
  [EMBER, `"dam^age"`, "frost.txt:23 damage"],
  [ABILITIES, `%dam^age`, "frost.txt:23 damage"],
  [ENGLISH, `for %dam^age%`, "frost.txt:23 damage"],
  [ENGLISH, `nova_dam^age`, "frost.txt:13 damage"],
  [ABILITIES, `abilities/no^va`, "nova.lua:1"],
  [ABILITIES, `"Gl^ow"`, "ember.lua:1 Glow"],
  ["game/scripts/npc/npc_abilities_custom.txt", `Fro^st.txt`, "frost.txt:1"],
  [LAYOUT, `#call_^yeti`, "addon_english.txt:11 call_yeti"],
  [HUD, `yeti_^called`, "addon_game_mode.lua:2 yeti_called"],
  [MAIN, `yeti_^called`, "hud.js:3 yeti_called"],
  [HUD, `"sco^res"`, "custom_net_tables.txt:2 scores"],
  [MAIN, `"sco^res"`, "custom_net_tables.txt:2 scores"],
  [LAYOUT, `hud.^js`, "hud.js:1"],
  [HUD, `#Cap^tion`, "hud.xml:4 Caption"],
])("in %s, %s is defined at %s", (file, marked, definition) => {
  const editing = new Editing();
  expect(editing.shown(definitionsAt(...editing.at(file, marked)))).toEqual([definition]);
});

test("general Lua is left to another server", () => {
  expect(definitionsAt(...new Editing().at(MAIN, "Acti^vate"))).toEqual([]);
});

test("a backup's definition gives way to the one that the game loads", () => {
  const editing = new Editing({ "game/scripts/npc/old.txt": TEXTS[ABILITIES] });
  expect(editing.shown(definitionsAt(...editing.at(NOVA, `"sl^ow"`)))).toEqual(["frost.txt:14 slow"]);
});

test.each([
  [LAYOUT, `id="Cap^tion"`, ["hud.js:4 Caption", "hud.xml:4 Caption"]],
  [ENGLISH, `"call_^yeti"`, ["addon_english.txt:11 call_yeti", "hud.xml:4 call_yeti"]],
  [MAIN, `"sco^res"`, ["addon_game_mode.lua:5 scores", "custom_net_tables.txt:2 scores", "hud.js:4 scores"]],
  [ABILITIES, `abilities/no^va`, ["frost.txt:6 abilities/nova", "nova.lua:1 abilities/nova"]],
  [
    EMBER,
    `"dam^age"`,
    ["addon_english.txt:9 damage", "ember.lua:2 damage", "frost.txt:23 damage", "frost.txt:27 damage"],
  ],
])("in %s, %s has its references", (file, marked, references) => {
  const editing = new Editing();
  expect(editing.shown(referencesAt(...editing.at(file, marked), true))).toEqual(references);
});
