import { expect, test } from "vitest";
import { MAIN, messagesOf, mode, on, play } from "../support/play";
import { entity, prefab, vmap } from "../support/vmap";

test("heroes fall to heroes, towers, neutrals, illusions, summons and themselves, and while their player is away", async () => {
  const killer = `local dead, by = EntIndexToHScript(event.entindex_killed), EntIndexToHScript(event.entindex_attacker)
    if not dead:IsRealHero() then return end
    if not dead:GetPlayerOwner() then error("away") end
    error(by == dead and "itself" or by:IsTower() and "tower" or by:IsIllusion() and "illusion" or by:IsHero() and "hero"
      or by:GetPlayerOwnerID() >= 0 and "summon" or "neutral")`;
  const outcome = await play(
    mode(on("entity_killed", killer), "GameRules:GetGameModeEntity():SetFixedRespawnTime(1)"),
    { minutes: 1 },
  );
  expect(messagesOf(outcome).sort()).toEqual(["away", "hero", "illusion", "itself", "neutral", "summon", "tower"]);
  expect(outcome.findings.find(({ message }) => message === "tower")).toMatchObject({
    situation: "match",
    cause: "a tower kills a hero",
  });
});

test("a player who comes back is a new handle, and the old one is null", async () => {
  const check = `local old, new = handles[event.PlayerID], PlayerResource:GetPlayer(event.PlayerID)
    handles[event.PlayerID] = new
    if old then error(tostring(old ~= new and old:IsNull() and not new:IsNull() and new:GetPlayerID() == event.PlayerID)) end`;
  expect(messagesOf(await play(mode("handles = {}", on("player_connect_full", check))))).toEqual(["true"]);
});

test("the order filter sees orders of every kind, also for the hero of one who has left", async () => {
  const kinds =
    "MOVE_TO_POSITION ATTACK_TARGET PATROL GLYPH RADAR PURCHASE_ITEM SELL_ITEM DROP_ITEM PICKUP_ITEM GIVE_ITEM MOVE_ITEM BUYBACK".split(
      " ",
    );
  const filter = `GameRules:GetGameModeEntity():SetExecuteOrderFilter(function(_, order)
    seen[order.order_type] = true
    seen.away = seen.away or not EntIndexToHScript(order.units["0"]):GetPlayerOwner()
    return true
  end, {})`;
  const atEnd = `if GameRules:State_Get() ~= DOTA_GAMERULES_STATE_POST_GAME then return end
    for kind in ("${kinds.join(" ")}"):gmatch("%S+") do assert(seen[_G["DOTA_UNIT_ORDER_" .. kind]], kind) end
    error("away: " .. tostring(seen.away))`;
  expect(
    messagesOf(await play(mode("seen = {}", filter, on("game_rules_state_change", atEnd)), { minutes: 1.5 })),
  ).toEqual(["away: true"]);
});

test.each([
  ["never-picks", "PlayerResource:GetSelectedHeroEntity(id):GetLevel()"],
  ["joins-late", "PlayerResource:GetPlayer(id):GetPlayerID()"],
] as const)("the lineup %s shows what a full one does not", async (situation, use) => {
  const files = mode(
    on(
      "npc_spawned",
      `if GameRules:State_Get() == DOTA_GAMERULES_STATE_PRE_GAME and not done then done = true
    GameRules:GetGameModeEntity():SetThink(function() for id = 0, 3 do ${use} end end, "use", 1) end`,
    ),
  );
  expect(messagesOf(await play(files, { minutes: 0 }))).toEqual([]);
  expect((await play(files, { minutes: 0, situation })).findings).toMatchObject([{ rule: "script-error", situation }]);
});

test("players type the commands that scripts compare with, and repeat one that keeps reaching new lines", async () => {
  const chat = `local level = event.text:match("^%-level (%d+)$")
    if level then error("level") end
    if event.text ~= "-dig" then return end
    depth = (depth or 0) + 1
    if depth == 1 then print(1) elseif depth == 2 then print(2) elseif depth == 3 then print(3) elseif depth == 4 then print(4) else error("deep") end`;
  expect(messagesOf(await play(mode(on("player_chat", chat)), { minutes: 1 })).sort()).toEqual(["deep", "level"]);
});

function withInterface(script: string, buttons: string[], listeners: Record<string, string>) {
  const registered = Object.entries(listeners).map(
    ([name, body]) => `CustomGameEventManager:RegisterListener("${name}", function(_, event) ${body} end)\n`,
  );
  return {
    ...mode(...registered),
    "content/panorama/layout/custom_game/custom_ui_manifest.xml":
      '<root><Panel><CustomUIElement type="Hud" layoutfile="file://{resources}/layout/custom_game/hud.xml" /></Panel></root>',
    "content/panorama/layout/custom_game/hud.xml": `<root><scripts><include src="file://{resources}/scripts/custom_game/hud.js" /></scripts>
      <Panel>${buttons.map((handler) => `<Button onactivate="${handler}" />`).join("")}</Panel></root>`,
    "content/panorama/scripts/custom_game/hud.js": `function send(name, data) { GameEvents.SendCustomGameEventToServer(name, data); }
      ${script}`,
  };
}

test("the interface's events come with its own fields, after those that it sends as it loads", async () => {
  const script = `send("ready", {});
    function Pick(lane) { send("pick", { lane: lane, who: Players.GetLocalPlayer() }); }`;
  const listeners = {
    ready: "ready = ready or {} ready[event.PlayerID] = true",
    pick: 'assert(ready[event.who], "too early") assert(event.lane ~= "mid", "no mid lane")',
  };
  const outcome = await play(withInterface(script, ["Pick('top')", "Pick('mid')"], listeners), { minutes: 0 });
  expect(outcome.findings).toMatchObject([
    { rule: "script-error", cause: expect.stringContaining("pick with lane = mid") },
  ]);
});

test("an event is not sent if the interface does not, if we cannot tell a field, or before the server has asked", async () => {
  const script = `function Buy() { send("buy", { ware: Math.random() + computed() }); }
    GameEvents.Subscribe("ask", function () { send("answer", {}); });`;
  const listeners = { buy: 'error("buy")', answer: 'error("answer")', secret: 'error("secret")' };
  const outcome = await play(withInterface(script, ["Buy()"], listeners), { minutes: 0 });
  expect([outcome.findings, outcome.unsentEvents?.sort()]).toEqual([[], ["answer", "buy"]]);
});

test("a click that fails only before its time is not the addon's fault", async () => {
  const listeners = { vote: "assert(GameRules:State_Get() == DOTA_GAMERULES_STATE_GAME_IN_PROGRESS)" };
  const outcome = await play(withInterface('function Vote() { send("vote", {}); }', ["Vote()"], listeners), {
    minutes: 0.1,
  });
  expect(outcome.findings).toMatchObject([
    { rule: "unsupported", message: expect.stringContaining("works at another time") },
  ]);
});

const ON_ARENA = { "game/addoninfo.txt": '{ maps = ["arena"] }' };

test("heroes walk into the map's triggers, and no tower kills on a map that has none", async () => {
  const pit = entity(
    { classname: "trigger_dota", targetname: "pit", vscripts: "pit" },
    { at: [5000, 0, 0], reach: 50, outputs: [["OnStartTouch", "pit", "CallScriptFunction", "Fall"]] },
  );
  const outcome = await play({
    ...ON_ARENA,
    ...mode(on("entity_killed", "assert(not EntIndexToHScript(event.entindex_attacker):IsTower())")),
    "game/scripts/vscripts/pit.lua": 'function Fall(trigger) if trigger.activator:IsHero() then error("fell") end end',
    "content/maps/arena.vmap": vmap([pit]),
  });
  expect(messagesOf(outcome)).toEqual(["fell"]);
});

test("a name that a whole map lacks is a warning; where a prefab is missing, it gets a placeholder", async () => {
  const files = { ...ON_ARENA, ...mode('Entities:FindByName(nil, "gate")') };
  const whole = await play({ ...files, "content/maps/arena.vmap": vmap([]) }, { minutes: 0 });
  expect(whole).toMatchObject({
    placeholders: [],
    findings: [{ rule: "missing-map-entity", severity: "warning", line: 2 }],
  });
  const partial = await play(
    { ...files, "content/maps/arena.vmap": vmap([prefab("maps/prefabs/valves.vmap")]) },
    { minutes: 0 },
  );
  expect(partial).toMatchObject({ placeholders: ["gate"], findings: [] });
});

test("placeholders do not run out, but a script that counts up finds an end", async () => {
  const main = `function Counted() local count = 0 while Entities:FindByName(nil, "lane_" .. count) do count = count + 1 end return count end
    ${"\n".repeat(12)}
    function Activate()
      for index = 1, 450 do Entities:FindByName(nil, "camp_" .. index):GetAbsOrigin() end
      assert(Counted() == 32)
      assert(Entities:FindByName(nil, "*_gate") == Entities:FindAllByName("*GATE*")[1])
      local fountains = Entities:FindAllByClassname("ent_dota_fountain")
      assert(fountains[1]:GetTeam() == DOTA_TEAM_GOODGUYS and fountains[2]:GetTeam() == DOTA_TEAM_BADGUYS)
    end`;
  expect(await play({ [MAIN]: main }, { minutes: 0 })).toMatchObject({ started: true, findings: [] });
});

test("dotakv.json gives a set-up script, answers, entities, a map and players", async () => {
  const project = {
    setup: "test/setup.lua",
    map: "duel",
    players: [{ name: "Ann", hero: "npc_dota_hero_axe" }],
    entities: [{ name: "gate", position: { x: 7, y: 0 } }],
    http: [{ url: "https://example.test/*", body: "hi" }],
  };
  const report = `local said = { SECRET, GetMapName(), PlayerResource:GetPlayerName(0), PlayerResource:GetSelectedHeroName(0),
      Entities:FindByName(nil, "gate"):GetOrigin().x }
    CreateHTTPRequestScriptVM("GET", "https://example.test/a"):Send(function(answer) error(table.concat(said, " ") .. " " .. answer.Body) end)`;
  const files = {
    "dotakv.json": JSON.stringify(project),
    "test/setup.lua": 'SECRET = "key"',
    ...mode(on("npc_spawned", report)),
  };
  expect(messagesOf(await play(files, { minutes: 0, players: undefined }))).toEqual([
    "key duel Ann npc_dota_hero_axe 7 hi",
  ]);
});

test("a large net table is a warning, a forced hero that is none an error, and the match goes on", async () => {
  const files = {
    ...mode(
      'CustomNetTables:SetTableValue("shop", "all", { text = ("x"):rep(20000) })\n',
      'GameRules:GetGameModeEntity():SetCustomGameForceHero("npc_dota_hero_nobody")',
    ),
    "game/scripts/custom_net_tables.txt": '{ custom_net_tables = ["shop"] }',
  };
  expect(await play(files, { minutes: 0 })).toMatchObject({
    started: true,
    findings: [
      { rule: "script-error", line: 3 },
      { rule: "large-net-table", line: 2 },
    ],
  });
});

test("an addon that needs debug does not load without it, and one may replace Lua's own functions", async () => {
  expect(
    await play({ [MAIN]: "debug.traceback() function Activate() end" }, { debug: false, minutes: 0 }),
  ).toMatchObject({ loaded: false, started: false });
  const main = 'table.concat, string.gsub = error, error function Activate() print("a", ("%d"):format(1)) end';
  expect(await play({ [MAIN]: main }, { minutes: 0 })).toMatchObject({ started: true, findings: [] });
});

test("another map gets a short match if the scripts name it", async () => {
  const files = {
    ...mode('assert(GetMapName() ~= "duel")'),
    "game/addoninfo.txt": 'AddonInfo { maps "arena unnamed duel" }',
  };
  expect(await play(files, { minutes: 0, situation: undefined })).toMatchObject({
    started: true,
    findings: [{ line: 2, onMap: { map: "duel" } }],
  });
});

test("a crowd takes turns at thinking, and no unit of it goes without a thought for long", async () => {
  const modifier = `modifier_watch = class({})
    function modifier_watch:OnCreated() if IsServer() then self.last = GameRules:GetGameTime(); self:StartIntervalThink(0.1) end end
    function modifier_watch:OnIntervalThink()
      local gap = GameRules:GetGameTime() - self.last
      self.last = GameRules:GetGameTime()
      if gap > 2.2 then error("forgotten") elseif gap > 1 then self.hasDozed = true elseif self.hasDozed then error("awake again") end
    end`;
  const crowdOf = (count: number) => ({
    "game/scripts/vscripts/modifier_watch.lua": modifier,
    "game/scripts/npc/npc_units_custom.txt": `"DOTAUnits" { "guard" { "BaseClass" "npc_dota_creature" "AttackCapabilities" "DOTA_UNIT_CAP_MELEE_ATTACK" } }`,
    ...mode(`LinkLuaModifier("modifier_watch", "modifier_watch", LUA_MODIFIER_MOTION_NONE)
      for _ = 1, ${count} do
        local guard = CreateUnitByName("guard", Vector(), false, nil, nil, DOTA_TEAM_NEUTRALS)
        guard:AddNewModifier(guard, nil, "modifier_watch", {})
      end`),
  });
  expect(messagesOf(await play(crowdOf(30)))).toEqual(["awake again"]);
  expect(messagesOf(await play(crowdOf(3)))).toEqual([]);
});

test("a player picks no second hero, but repeats other clicks", async () => {
  const once = (name: string) => `Seen = Seen or {} assert(not Seen["${name}" .. event.PlayerID], "${name} twice")
    Seen["${name}" .. event.PlayerID] = true PlayerResource:ReplaceHeroWith(event.PlayerID, "npc_dota_hero_axe", 0, 0)`;
  const script = 'function Pick() { send("hero_picked", {}); } function Morph() { send("morph", {}); }';
  const files = withInterface(script, ["Pick()", "Morph()"], { hero_picked: once("pick"), morph: once("morph") });
  const { findings } = await play(files, { players: 1, minutes: 3 });
  expect(findings.map(({ message }) => /\w+ twice/.exec(message)?.[0])).toEqual(["morph twice"]);
});

test("a map that cannot be read stops the match, with the way round it", async () => {
  const files = {
    [MAIN]: "function Activate() end",
    "content/maps/old.vmap": "<!-- dmx encoding binary 7 format vmap 20 -->\n",
  };
  await expect(play(files, { map: "old" })).rejects.toThrow(/old\.vmap: .*"binary 7".*--no-vmap/);
});
