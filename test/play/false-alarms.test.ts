// Habits of working addons, which a match once took for faults.
import { expect, test } from "vitest";
import { MAIN, messagesOf, mode, on, play } from "../support/play";

const BRIEF = { minutes: 0.2 };

test("a player's entity index is the one after their id", async () => {
  const check = `local id = EntIndexToHScript(event.heroindex):GetPlayerID()
    error(tostring(event.player == id + 1 and PlayerInstanceFromIndex(id + 1):GetPlayerID() == id))`;
  expect(messagesOf(await play(mode(on("dota_player_pick_hero", check)), BRIEF))).toEqual(["true"]);
});

test("a first hero is not yet the selected one as its pick is told, and we take the blame for that guess", async () => {
  const selected = "PlayerResource:GetSelectedHeroEntity(event.player - 1)";
  const outcome = await play(
    mode(
      on("dota_player_pick_hero", `assert(not ${selected})`),
      on("dota_player_pick_hero", `${selected}:GetLevel()`),
      on("dota_on_hero_finish_spawn", "PlayerResource:GetSelectedHeroEntity(0):GetLevel()"),
    ),
    BRIEF,
  );
  expect(outcome.findings).toMatchObject([{ rule: "unsupported", line: 3 }]);
});

test("a map may have an entity whose name begins like an item's", async () => {
  const search = 'Entities:FindByName(nil, "item_shop"):GetOrigin() assert(not Entities:FindByName(nil, "item_blink"))';
  expect(await play(mode(search), BRIEF)).toMatchObject({ findings: [], placeholders: ["item_shop"] });
});

test("a purchase comes through the order filter with its item's id", async () => {
  const filter = `local items = LoadKeyValues("scripts/npc/items.txt")
    GameRules:GetGameModeEntity():SetExecuteOrderFilter(function(_, order)
      if order.order_type ~= DOTA_UNIT_ORDER_PURCHASE_ITEM then return true end
      error(tostring(order.entindex_ability == items[order.shop_item_name].ID))
    end, {})`;
  expect(messagesOf(await play(mode(filter)))).toEqual(["true"]);
});

test("a traceback gives no name of ours to a wrapped function", async () => {
  const main = `Mode = {} function Mode.OnSpawn() error("here") end
    function Activate() ListenToGameEvent("npc_spawned", Dynamic_Wrap(Mode, "OnSpawn"), nil) end`;
  const [{ traceback }] = (await play({ [MAIN]: main }, BRIEF)).findings;
  expect(traceback).toBe("stack traceback:\n\tscripts/vscripts/addon_game_mode.lua:1");
});

test("the name of a placeholder for a pattern is made up too", async () => {
  const spawn = (name: string) =>
    `CreateUnitByName(Entities:FindByName(nil, "${name}"):GetName(), Vector(), true, nil, nil, 2)`;
  const rulesFor = async (name: string) => (await play(mode(spawn(name)), BRIEF)).findings.map(({ rule }) => rule);
  expect(await rulesFor("tower_*")).toEqual(["unsupported"]);
  expect(await rulesFor("tower_1")).toEqual(["script-error"]);
});

test("an error that leaves a guard closed is the cause of the nils after it, but not of other errors", async () => {
  const guarding = (work: string) => `if busy then return end busy = true ${work} busy = false`;
  const outcome = await play(
    mode(
      "names = {}",
      on("game_rules_state_change", guarding("Missing()")),
      on("npc_spawned", guarding('names[0] = "first"')),
      on("player_chat", "print(names[0]:upper())"),
      on("player_chat", "Misspelt()"),
    ),
  );
  expect(outcome.findings.map(({ rule, line }) => `${line} ${rule}`)).toEqual([
    "2 script-error",
    "4 unsupported",
    "5 script-error",
  ]);
  expect(messagesOf(outcome, "unsupported")[0]).toContain("addon_game_mode.lua:2, which left busy on");
});

test.each(["event.index + 1", "event.index"])("a connecting player is found by %s", async (index) => {
  const check = `error(tostring(EntIndexToHScript(${index}):GetPlayerID() == event.PlayerID))`;
  expect(messagesOf(await play(mode(on("player_connect_full", check)), BRIEF))).toEqual(["true"]);
});

test("a script that counts up finds an end however long its loop is, and a plain `for` beside a `while` is served in full", async () => {
  const counting = `local count, found = 0, true
    while found do ${"\n".repeat(20)} count = count + 1 found = Entities:FindByName(nil, "camp_" .. count) ${"\n".repeat(20)} end
    for number = 1, 50 do assert(Entities:FindByName(nil, "gate_" .. number)) end while false do end
    error("counted " .. count)`;
  expect(messagesOf(await play(mode(counting), BRIEF))).toEqual(["counted 33"]);
});

test("an asynchronous precache takes the context in place of its callback", async () => {
  const main = 'function Precache(context) PrecacheItemByNameAsync("item_blink", context) end function Activate() end';
  expect(await play({ [MAIN]: main }, { minutes: 0 })).toMatchObject({ loaded: true, findings: [] });
});

test("a list of net tables that cannot be read declares none, and stops no script", async () => {
  const files = {
    ...mode('CustomNetTables:SetTableValue("round", "now", {})'),
    "game/scripts/custom_net_tables.txt": '"Tables" { "round" "" }',
  };
  expect(await play(files, { minutes: 0 })).toMatchObject({
    loaded: true,
    findings: [{ rule: "undeclared-net-table", message: expect.stringContaining("custom_net_tables.txt:1:1") }],
  });
});
