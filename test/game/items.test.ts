import { expect, test } from "vitest";
import { arenaFiles } from "../support/arena";
import { gameWith } from "../support/games";

const ACTIVE = '"AbilityBehavior" "DOTA_ABILITY_BEHAVIOR_NO_TARGET"';
const ITEMS = {
  item_hilt: "",
  item_blade: "",
  item_sword: "",
  item_recipe_sword: '"ItemRecipe" "1" "ItemResult" "item_sword" "ItemRequirements" { "01" "item_hilt;item_blade" }',
  item_tome: `${ACTIVE} "ItemCastOnPickup" "1" "ItemPermanent" "0" "OnSpellStart" { "Heal" { "Target" "CASTER" "HealAmount" "50" } "SpendCharge" {} }`,
  item_urn: `${ACTIVE} "ItemRequiresCharges" "1" "ItemInitialCharges" "1" "OnSpellStart" { "SpendCharge" {} }`,
};

function shopper() {
  const items = Object.entries(ITEMS).map(([name, keys]) => `"${name}" { "BaseClass" "item_datadriven" ${keys} }`);
  const game = gameWith({
    ...arenaFiles(""),
    "scripts/npc/npc_items_custom.txt": `"DOTAAbilities" { ${items.join("\n")} }`,
  });
  const me = game.spawn("fighter");
  const carried = () => [0, 1, 2].map((slot) => me.GetItemInSlot(slot)?.GetName()).filter(Boolean);
  return { game, me, carried };
}

test("parts combine when a script gives one and the other is picked up", () => {
  const { game, me, carried } = shopper();
  me.AddItemByName("item_hilt");
  me.PickupDroppedItem(game.run("return CreateItemOnPositionSync(Vector(), CreateItem('item_blade', nil, nil))"));
  game.advance(1);
  expect(carried()).toEqual(["item_sword"]);
});

test("a disassembled item's parts stay apart until they are unlocked", () => {
  const { me, carried } = shopper();
  me.DisassembleItem(me.AddItemByName("item_sword"));
  expect(carried()).toEqual(["item_hilt", "item_blade"]);
  for (const slot of [0, 1]) me.GetItemInSlot(slot).SetCombineLocked(false);
  expect(carried()).toEqual(["item_sword"]);
});

test("an item is cast on pickup, even with no room for it", () => {
  const { game, me } = shopper();
  for (let slot = 0; slot < 9; slot++) me.AddItemByName("item_hilt");
  me.SetHealth(100);
  me.AddItemByName("item_tome");
  expect([me.GetHealth(), game.run("return GameRules:NumDroppedItems()")]).toEqual([150, 0]);
});

test("a script that gathers items from the ground learns when there is no more room", () => {
  const { game, me } = shopper();
  const lying = () => game.run("return CreateItemOnPositionSync(Vector(), CreateItem('item_hilt', nil, nil))");
  const taken = Array.from({ length: 20 }, () => me.AddItem(lying().GetContainedItem())).filter(Boolean).length;
  expect(taken).toBeGreaterThanOrEqual(9);
  expect(taken).toBeLessThan(20);
  expect(game.run("return GameRules:NumDroppedItems()")).toBe(20 - taken);
});

test("an item that requires charges is not cast without one", () => {
  const { game, me } = shopper();
  game.cast(me, game.give(me, "item_urn"));
  expect(() => game.cast(me, "item_urn")).toThrow("no charges");
});

test("a listener finds an item that its pickup has used up", () => {
  const { game, me } = shopper();
  game.run(
    'ListenToGameEvent("dota_item_picked_up", function(event) print(EntIndexToHScript(event.ItemEntityIndex):GetName()) end, nil)',
  );
  me.PickupDroppedItem(game.run("return CreateItemOnPositionSync(Vector(), CreateItem('item_tome', nil, nil))"));
  game.advance(1);
  expect(game.output).toEqual(["item_tome"]);
});

test("a player's purchases are counted, and the consumables among them", () => {
  const items =
    "DOTAAbilities { item_pie { BaseClass item_datadriven ItemQuality consumable } item_hat { BaseClass item_datadriven } }";
  const game = gameWith({
    "scripts/npc/npc_items_custom.txt": items,
    "scripts/vscripts/addon_game_mode.lua": "function Activate() end",
  });
  const player = game.addPlayer({ hero: "npc_dota_hero_axe" });
  game.start();
  player.buy("item_pie");
  player.buy("item_hat");
  const counts = "return { PlayerResource:GetNumItemsPurchased(0), PlayerResource:GetNumConsumablesPurchased(0) }";
  expect(game.run(counts)).toEqual([2, 1]);
});

test("an item's own method Init is not called, as an ability's is", () => {
  const script = (name: string) => `${name} = class({}) function ${name}:Init() print("${name}") end`;
  const game = gameWith({
    "scripts/npc/npc_abilities_custom.txt": "DOTAAbilities { zap { BaseClass ability_lua ScriptFile both } }",
    "scripts/npc/npc_items_custom.txt": "DOTAAbilities { item_band { BaseClass item_lua ScriptFile both } }",
    "scripts/vscripts/both.lua": `${script("zap")} ${script("item_band")}`,
  });
  const hero = game.spawn("npc_dota_hero_axe");
  for (const name of ["zap", "item_band"]) game.give(hero, name);
  expect(game.output).toEqual(["zap"]);
});

test("an item whose script is empty does nothing, and says so", () => {
  const game = gameWith({
    "scripts/npc/npc_items_custom.txt": `DOTAAbilities { item_relic { BaseClass item_lua ScriptFile relics ${ACTIVE} } }`,
    "scripts/vscripts/relics.lua": "-- to come",
  });
  game.give(game.spawn("npc_dota_hero_axe"), "item_relic");
  expect(game.warnings).toMatchObject([{ kind: "without-effect", subject: "item_relic" }]);
});
