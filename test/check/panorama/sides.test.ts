import { describe, expect, test } from "vitest";
import { arrange } from "../../../src/check/arrange";
import { PANORAMA, addonWith, findingsIn, marked } from "./support";

const SEND = "GameEvents.SendCustomGameEventToServer";
const LISTEN = "CustomGameEventManager:RegisterListener";
const TELL = "CustomGameEventManager:Send_ServerToAllClients";

describe("events", () => {
  test("two loose ends name each other", () => {
    expect(marked({ js: 'GameEvents.Subscribe("lane_chosen", $.Msg);', lua: `${TELL}("lane_picked", {})` })).toEqual([
      "unsent-event lane_chosen -> lane_picked",
      "unheard-event lane_picked -> lane_chosen",
    ]);
  });

  test("a listener on the sender's own side is no partner", () => {
    expect(marked({ js: `${SEND}("pick", {}); GameEvents.Subscribe("pick", $.Msg);` })).toEqual([
      "unheard-event pick",
      "unsent-event pick",
    ]);
  });

  test.each([
    ["a function", `function send(name) { ${SEND}(name, {}); } send("NAME");`],
    ["two functions", `const a = (name) => ${SEND}(name, {}); const b = (x, name) => a(name); b(1, "NAME");`],
    ["a method", `class Net { send(name) { ${SEND}(name, {}); } go() { this.send("NAME"); } }`],
    ["another name", `GameEvents.Old = ${SEND}; GameEvents.Old("NAME", {});`],
    ["a table of constants", `const Events = { Pick: "NAME", Other: "x" }; ${SEND}(Events.Pick, {});`],
    ["a loop", `["NAME"].forEach((name) => ${SEND}(name, {}));`],
    [
      "the shared table",
      `GameUI.CustomUIConfig().send = function (name) { ${SEND}(name, {}); }; GameUI.CustomUIConfig().send("NAME");`,
    ],
  ])("sent through %s", (_, js) => {
    const lua = `${LISTEN}("pick_lane", print)`;
    expect(marked({ js: js.replace("NAME", "pick_lane"), lua })).toEqual([]);
    expect(marked({ js: js.replace("NAME", "pick_lnae"), lua })).toContain("unheard-event pick_lnae -> pick_lane");
  });

  test.each([
    ["a method", `Net = {} function Net:On(name, f) ${LISTEN}(name, f) end Net:On("NAME", print)`],
    ["varargs", `local function on(...) ${LISTEN}(...) end on("NAME", print)`],
    ["a loop", `for name, f in pairs({ NAME = print }) do ${LISTEN}(name, f) end`],
    ["a local name", 'local events = CustomGameEventManager events:RegisterListener("NAME", print)'],
  ])("heard through %s", (_, lua) => {
    const js = `${SEND}("pick_lane", {});`;
    expect(marked({ js, lua: lua.replace("NAME", "pick_lane") })).toEqual([]);
    expect(marked({ js, lua: lua.replace("NAME", "pick_lnae") })).toContain("unsent-event pick_lnae -> pick_lane");
  });

  test("a computed name silences all that it could be, and no more", () => {
    const lua = `${LISTEN}("pick_top", print) ${LISTEN}("buy", print)`;
    expect(marked({ js: `${SEND}("pick_" + $.Language(), {});`, lua })).toEqual(["unsent-event buy"]);
    expect(marked({ js: `${SEND}($.Language(), {});`, lua })).toEqual([]);
    expect(
      marked({ js: 'GameEvents.Subscribe("wave_3", $.Msg);', lua: `${TELL}(("wave_%d"):format(Time()), {})` }),
    ).toEqual([]);
  });

  test("the engine's events, and those that the addon declares", () => {
    const js =
      '["game_rules_state_change", "dota_newer_thing", "declared"].forEach((name) => GameEvents.Subscribe(name, $.Msg));';
    const files = { "game/scripts/custom.gameevents": '"CustomEvents"\n{\n"declared"\n{\n}\n}' };
    expect(marked({ js, lua: `${TELL}("dota_hud_error_message", {})`, files })).toEqual([]);
  });

  test("a listener that the manifest does not load is named", () => {
    const files = { [`${PANORAMA}scripts/custom_game/toast.js`]: 'GameEvents.Subscribe("toast", $.Msg);' };
    expect(findingsIn(addonWith({ lua: `${TELL}("toast", {})`, files }))[0].message).toContain("toast.js");
  });

  test("the events of one script that is not loaded are printed as one finding", () => {
    const files = { [`${PANORAMA}scripts/custom_game/toast.js`]: 'Hear("toast"); Hear("banner");' };
    const lua = ["toast", "banner", "siren", "siren"].map((name) => `${TELL}("${name}", {})`).join("\n");
    expect(arrange(findingsIn(addonWith({ lua, files }))).map(({ others }) => others.length)).toEqual([1, 1]);
  });

  test("code in a string sends too", () => {
    const lua = `${LISTEN}("pick", print) ${LISTEN}("ban", print)`;
    const onload = (call: string) =>
      `$.CreatePanel("Panel", $.GetContextPanel(), "", { onload: \`${SEND}(${call}, {})\` });`;
    expect(marked({ js: onload('"pick"'), lua })).toEqual(["unsent-event ban"]);
    expect(marked({ js: onload('"${Game.Time()}"'), lua })).toEqual([]);
  });

  test("a listener that takes the event first", () => {
    const lua = `${LISTEN}("pick", function(event) print(event.lane) end)`;
    expect(marked({ js: `${SEND}("pick", { lane: 1 });`, lua })).toEqual(["listener-arguments lane"]);
  });
});

describe("fields", () => {
  const js = `${SEND}("pick", { lane: "top" });`;

  test.each([
    ["a function", `${LISTEN}("pick", function(_, event) print(event.PlayerID, event.lane, event.FIELD) end)`],
    [
      "Dynamic_Wrap",
      `Mode = {} function Mode:OnPick(keys) print(keys.FIELD) end ${LISTEN}("pick", Dynamic_Wrap(Mode, "OnPick"))`,
    ],
    [
      "a forwarded method",
      `Mode = {} function Mode:OnPick(_, keys) print(keys.FIELD) end ${LISTEN}("pick", function(...) Mode:OnPick(...) end)`,
    ],
  ])("read in %s", (_, lua) => {
    expect(marked({ js, lua: lua.replace("FIELD", "lane") })).toEqual([]);
    expect(marked({ js, lua: lua.replace("FIELD", "lanes") })).toEqual(["unsent-field lanes -> lane"]);
  });

  test("read by destructuring, of a table that is filled in steps", () => {
    const lua = `local data = { gold = 1 } data.wood = 2 ${TELL}("purse", data)`;
    expect(
      marked({ js: 'GameEvents.Subscribe("purse", ({ gold, wood, food }) => $.Msg(gold, wood, food));', lua }),
    ).toEqual(["unsent-field food -> wood"]);
  });

  test.each([
    ["has a default", js, "print(event.lane, event.side or 1)"],
    ["the listener sets", js, "event.side = 1 print(event.side)"],
    ["may be spread in", `${SEND}("pick", { ...Game.GetMapInfo() });`, "print(event.side)"],
    [
      "a wrapper adds",
      `function send(name, data) { data.side = 1; ${SEND}(name, data); } send("pick", {});`,
      "print(event.side)",
    ],
  ])("one that %s", (_, sender, body) => {
    expect(marked({ js: sender, lua: `${LISTEN}("pick", function(_, event) ${body} end)` })).toEqual([]);
  });

  test("one of two senders misspells it", () => {
    const lua = `${LISTEN}("pick", function(_, event) print(event.lane) end)`;
    expect(marked({ js: `${js} ${SEND}("pick", { lnae: "mid" });`, lua })).toEqual(["unsent-field lnae -> lane"]);
  });

  const listening = (body: string) => `${LISTEN}("pick", function(_, event) ${body} end)`;
  const sending = (...tables: string[]) => tables.map((table) => `${SEND}("pick", ${table});`).join("\n");

  test.each([
    ["all other senders give", ["{ lane: 1, hero: 2 }", "{ road: 1 }"]],
    ["a sender of the same shape gives", ["{ lane: 1, hero: 2 }", "{ road: 1, hero: 2 }", "{}"]],
  ])("one sender has another name for a field that %s", (_, tables) => {
    const lua = listening("print(event.lane, event.hero or 1)");
    expect(marked({ js: sending(...tables), lua })).toEqual(["unsent-field road -> lane"]);
  });

  test("the sender has another name for a field that a script gives the same function", () => {
    const lua = `function Pick(_, event) print(event.lane) end Pick(nil, { lane = 1 }) ${LISTEN}("pick", Pick)`;
    expect(marked({ js: sending("{ road: 1 }"), lua })).toEqual(["unsent-field road -> lane"]);
  });

  test.each([
    ["the other senders give too", ["{ lane: 1, nonce: 1 }", "{ nonce: 2 }"], listening("print(event.lane)")],
    [
      "is in another kind of message",
      ["{ kind: 1, lane: 1 }", "{ kind: 2, hero: 1, road: 1 }"],
      listening("if event.kind == 1 then print(event.lane) else print(event.hero) end"),
    ],
    [
      "is read out of sight",
      ["{ lane: 1 }", "{ road: 1 }"],
      `${listening("print(event.lane) Last = event")} function Later() print(Last.road) end`,
    ],
    [
      "another listener reads",
      ["{ lane: 1 }", "{ road: 1 }"],
      listening("print(event.lane or 1)") + listening("print(event.road or 1)"),
    ],
  ])("a sender's field that %s stands for no other", (_, tables, lua) => {
    expect(marked({ js: sending(...tables), lua })).toEqual([]);
  });

  test("a condition on a field of which the other side knows nothing", () => {
    const lua = listening("if event.side then print(event.lane) end");
    expect(marked({ js, lua })).toEqual(["unsent-field side"]);
    expect(marked({ js: `${js} $.Msg("side");`, lua })).toEqual([]);
  });

  test("one that the addon's replacement of the engine's function adds", () => {
    const lua = `local send = CCustomGameEventManager.Send_ServerToAllClients
      function CCustomGameEventManager:Send_ServerToAllClients(name, data) data.seal = 1 send(self, name, data) end
      ${TELL}("purse", { gold = 1 })`;
    expect(marked({ js: 'GameEvents.Subscribe("purse", (event) => $.Msg(event.gold, event.seal));', lua })).toEqual([]);
    const wrong = 'GameEvents.Subscribe("purse", (event) => $.Msg(event.coins));';
    expect(marked({ js: wrong, lua })).toEqual(["unsent-field coins"]);
  });

  test("a sender of an unknown event says nothing of a listener's fields", () => {
    const lua = `${TELL}(GetMapName(), {})`;
    expect(marked({ js: 'GameEvents.Subscribe("purse", (event) => $.Msg(event.gold));', lua })).toEqual([]);
  });

  test("a default in JavaScript", () => {
    const listener = 'GameEvents.Subscribe("purse", (event) => $.Msg(event.gold, event.wood || 0));';
    expect(marked({ js: listener, lua: `${TELL}("purse", { gold = 1 })` })).toEqual([]);
  });

  test("a library that has an old copy beside it", () => {
    const library = `Lanes = {} function Lanes:Pick(event) print(event.lanes) end ${LISTEN}("pick", Dynamic_Wrap(Lanes, "Pick"))`;
    const files = { "game/scripts/vscripts/lanes_old.lua": library };
    expect(marked({ js, lua: library, files })).toEqual(["unsent-field lanes -> lane"]);
  });

  test("a list from JavaScript starts at 0", () => {
    expect(marked({ js: sending("[7]"), lua: listening('print(event["0"], event["1"])') })).toEqual(["unsent-field 1"]);
  });
});

describe("net tables", () => {
  const files = { "game/scripts/custom_net_tables.txt": '{ custom_net_tables = ["game", "players", "unused"] }' };
  const lua = `CustomNetTables:SetTableValue("game", "round", { number = 1 })
    function Show(playerID) CustomNetTables:SetTableValue("players", tostring(playerID), { gold = 1 }) end`;
  const read = (js: string) => marked({ js: js.replaceAll("get(", "CustomNetTables.GetTableValue("), lua, files });

  test("sound reads", () => {
    expect(read('$.Msg(get("game", "round").number, get("players", "0").gold, get("game", $.Language()));')).toEqual(
      [],
    );
  });

  test("a table, a key and a field", () => {
    expect(
      read('get("gmae", "round"); get("unused", "a"); get("game", "rounds"); get("game", "round").numbr;'),
    ).toEqual([
      "unknown-net-table gmae -> game",
      "unwritten-net-table unused",
      "unwritten-net-table rounds -> round",
      "unsent-field numbr -> number",
    ]);
  });

  test("a key that a listener waits for", () => {
    const js =
      'CustomNetTables.SubscribeNetTableListener("game", (table, key) => { if (key === "wave") $.Msg(key); });';
    expect(read(js)).toEqual(["unwritten-net-table wave"]);
  });
});
