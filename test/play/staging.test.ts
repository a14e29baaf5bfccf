// What `--cast` sets up by itself is never the addon's fault. Each test also has a fault that is.
import { expect, test } from "vitest";
import { MAIN, aimedAt, cast, messagesOf, withAbilities } from "../support/play";
import { AT_ENEMY, NO_TARGET, PASSIVE, casting, passive } from "../support/spells";

const UNITS = "game/scripts/npc/npc_units_custom.txt";

test("a field that another script sets is excused wherever its nil goes, and the ability's own is not", async () => {
  const outcome = await cast(
    {
      ...withAbilities({
        needy: [NO_TARGET, casting("needy", "local home = caster.home caster:SetAbsOrigin(home)")],
        early: [NO_TARGET, casting("early", "caster:SetAbsOrigin(caster.mark) caster.mark = Vector()")],
        misspelt: [NO_TARGET, casting("misspelt", "caster:SetAbsOrigin(caster.hmoe)")],
      }),
      [MAIN]: "function Activate() end function Settle(unit) unit.home = Vector() end",
    },
    { situation: "plain" },
  );
  expect(outcome.abilities).toEqual({ needy: "unsupported", early: "failed", misspelt: "failed" });
  expect(messagesOf(outcome, "unsupported")[0]).toContain("addon_game_mode.lua has set the field home");
});

test("a creature may get a context from the script that makes it, but no new method", async () => {
  const outcome = await cast(
    {
      ...withAbilities({
        pay: [NO_TARGET, casting("pay", 'print(({ { 5 } })[tonumber(caster:GetContext("seat"))][1])')],
        boast: [NO_TARGET, casting("boast", "caster:GetStrength()")],
      }),
      [UNITS]: "DOTAUnits { king { BaseClass npc_dota_creature Ability1 pay Ability2 boast } }",
    },
    { situation: "plain" },
  );
  expect(outcome.abilities).toEqual({ pay: "unsupported", boast: "failed" });
});

test("an item may be meant for a unit with certain abilities", async () => {
  const files = withAbilities({
    item_order: [NO_TARGET, casting("item_order", 'caster:FindAbilityByName("train"):GetLevel()')],
    train: [NO_TARGET, casting("train", "")],
  });
  expect((await cast(files, { situation: "plain" })).abilities).toMatchObject({ item_order: "unsupported" });
});

test("the addon need not know the names of the units that we bring", async () => {
  const lookUp = (name: string, unit: string) =>
    casting(name, `print(({ npc_dota_hero_axe = {} })[${unit}:GetUnitName():lower()].armour)`);
  const files = withAbilities({
    ours: [AT_ENEMY.replace("TARGET_HERO", "TARGET_BASIC"), lookUp("ours", "target")],
    theirs: [NO_TARGET, lookUp("theirs", "caster")],
  });
  expect((await cast(files, { situation: "plain" })).abilities).toEqual({ ours: "unsupported", theirs: "failed" });
});

test("a copy of the caster has its abilities, also once a second unit has been given them", async () => {
  const copy = `local made = CreateUnitByName(caster:GetUnitName(), Vector(), true, nil, nil, caster:GetTeam())
    made:FindAbilityByName("split"):SetLevel(1)`;
  const outcome = await cast(withAbilities({ split: [NO_TARGET, casting("split", copy)] }), { situation: "twin" });
  expect(outcome.abilities).toEqual({ split: "ok" });
});

test("a script that fails alike on the server and on a client is one finding", async () => {
  const outcome = await cast(withAbilities({ slip: [NO_TARGET, "function absent:Run() end"] }), { situation: "plain" });
  expect(messagesOf(outcome)).toEqual(["attempt to index a nil value (global 'absent')"]);
});

test("what a lobby or a match would have stored is excused, and a gap in a table of constants is not", async () => {
  const outcome = await cast(
    {
      ...withAbilities({
        stored: [NO_TARGET, casting("stored", "print(GameRules.Mode.picks[caster:GetPlayerID()].colour)")],
        shared: [NO_TARGET, casting("shared", 'print(CustomNetTables:GetTableValue("picks", "0").colour)')],
        added: [NO_TARGET, casting("added", "caster:Gather()")],
        constant: [NO_TARGET, casting("constant", "print(COSTS[2] * 2)")],
      }),
      [MAIN]: `_G.COSTS = { 10 } function Activate() GameRules.Mode = { picks = {} } end
        function Hire(worker)
          function worker:Gather() end
        end`,
      "game/scripts/custom_net_tables.txt": '{ custom_net_tables = ["picks"] }',
    },
    { situation: "plain" },
  );
  const ours = "unsupported";
  expect(outcome.abilities).toEqual({ stored: ours, shared: ours, added: ours, constant: "failed" });
});

test("an item that is cast on pickup still knows where it lay", async () => {
  const rune = casting("item_rune", "self:GetContainer():GetAbsOrigin() self:SpendCharge(0)");
  const kv = `${NO_TARGET} ItemCastOnPickup 1 ItemInitialCharges 1 ItemPermanent 0`;
  expect(messagesOf(await cast(withAbilities({ item_rune: [kv, rune] })))).toEqual([]);
});

test("a client has run an ability's Spawn and its modifier's OnCreated before it runs the cast filter", async () => {
  const script = `${passive("item_aim")} function item_aim:Spawn() self.reach = 1 end
    function modifier_item_aim:OnCreated() self:GetAbility().margin = 1 end
    function item_aim:CastFilterResultTarget() return self.reach - self.margin end`;
  expect((await cast(withAbilities({ item_aim: [AT_ENEMY, script] }))).abilities).toEqual({ item_aim: "ok" });
});

test("a script that does not load is one finding, however often it is needed", async () => {
  const outcome = await cast(withAbilities({ torn: [NO_TARGET, "if then"] }));
  expect(messagesOf(outcome)).toHaveLength(1);
});

test("a creature that takes no orders from players casts as its AI would have it", async () => {
  const restricted = `${passive("wild")}
    function modifier_wild:CheckState() return { [MODIFIER_STATE_COMMAND_RESTRICTED] = true } end`;
  const outcome = await cast(
    {
      ...withAbilities({ wild: [PASSIVE, restricted], roar: [NO_TARGET, casting("roar", 'error("heard")')] }),
      [UNITS]: "DOTAUnits { wolf { BaseClass npc_dota_creature Ability1 wild Ability2 roar } }",
    },
    { situation: "plain" },
  );
  expect(messagesOf(outcome)).toEqual(["heard"]);
});

test("a creature gets no ability that belongs to another unit", async () => {
  const plant = 'function plant:OnUpgrade() assert(self:GetCaster():GetUnitName() == "gardener", "bloom") end';
  const outcome = await cast(
    {
      ...withAbilities({
        plant: [PASSIVE, plant],
        bloom: [NO_TARGET, casting("bloom", 'assert(not caster:HasAbility("plant"))')],
      }),
      [UNITS]: "DOTAUnits { gardener { Ability1 plant } flower { Ability1 bloom } }",
    },
    { situation: "plain" },
  );
  expect(outcome.abilities).toEqual({ plant: "ok", bloom: "ok" });
});

test("whether a toggle's modifier outlasts its switch is our guess", async () => {
  const script = `function pulse:OnToggle()
    if self:GetToggleState() then self.glow = self:GetCaster():AddNewModifier(nil, self, "modifier_pulse", {})
    else self.glow:Destroy() end end`;
  const outcome = await cast(withAbilities({ pulse: ["AbilityBehavior DOTA_ABILITY_BEHAVIOR_TOGGLE", script] }));
  expect(outcome.findings).toMatchObject([{ rule: "unsupported", situation: "caster-dies" }]);
});

test("an ability may need another to have been cast, and a creature's hero to carry something", async () => {
  const outcome = await cast(
    {
      ...withAbilities({
        portal: [NO_TARGET, casting("portal", "self.place = Vector()")],
        back: [NO_TARGET, casting("back", 'caster:SetAbsOrigin(caster:FindAbilityByName("portal").place)')],
        mine: [NO_TARGET, casting("mine", "caster:GetOwner():GetItemInSlot(0):GetCost()")],
      }),
      [UNITS]: "DOTAUnits { worker { Ability1 mine } }",
    },
    { situation: "plain" },
  );
  expect(outcome.abilities).toEqual({ portal: "ok", back: "unsupported", mine: "unsupported" });
});

test("what a summoner does wrong before its creature comes is left to its own trial", async () => {
  const call = `caster:SetThink(function() CreateUnitByName("wolf", Vector(), true, caster, caster, 2) end, "call", 1)
    error("summoner")`;
  const files = withAbilities({ call: [NO_TARGET, casting("call", call)], bite: [NO_TARGET, ""] });
  const script = "game/scripts/vscripts/call.lua";
  const abilities = "game/scripts/npc/npc_abilities_custom.txt";
  const outcome = await cast(
    {
      ...files,
      [script]: `${files[script]} bite = class({})`,
      [abilities]: files[abilities].replace("ScriptFile bite", "ScriptFile call"),
      [UNITS]: "DOTAUnits { wolf { Ability1 bite } }",
    },
    { situation: "plain" },
  );
  expect(outcome.abilities).toEqual({ call: "failed", bite: "ok" });
});

const STUN = 'caster:AddNewModifier(caster, self, "modifier_stunned", { duration = 1 })';

test("a game that the addon has paused goes on for a trial", async () => {
  const later = 'caster:SetContextThink("later", function() error("went on") end, 0.5)';
  const files = withAbilities({ rest: [NO_TARGET, casting("rest", `${STUN} ${later} PauseGame(true)`)] });
  const outcome = await cast({ ...files, [MAIN]: "function Activate() PauseGame(true) end" }, { situation: "plain" });
  expect(messagesOf(outcome)).toEqual([expect.stringContaining("went on")]);
});

test("a trial ends although the addon pauses the game again and again", async () => {
  const pause = 'caster:SetContextThink("again", function() PauseGame(true) return 0 end, 0)';
  const files = withAbilities({ rest: [NO_TARGET, casting("rest", `${STUN} ${pause}`)] });
  expect((await cast(files, { situation: "plain" })).abilities).toEqual({ rest: "ok" });
});

test("a global that a function of the game mode sets is excused, as is a table that its match has left empty", async () => {
  const main = `function Activate()
      ListenToGameEvent("npc_spawned", function() _G.Orders = {} end, nil)
    end
    function BeginRound()
      _G.Bonuses = { 1 }
    end`;
  const files = withAbilities({
    bonus: [NO_TARGET, casting("bonus", "print(Bonuses[1])")],
    follow: [NO_TARGET, casting("follow", "Orders[0]:GetTeam()")],
    early: [NO_TARGET, casting("early", "print(Marks[1])\n  Marks = {}\n")],
    misspelt: [NO_TARGET, casting("misspelt", "print(Bonusses[1])")],
  });
  const { abilities } = await cast({ ...files, [MAIN]: main }, { situation: "plain" });
  expect(abilities).toEqual({ bonus: "unsupported", follow: "unsupported", early: "failed", misspelt: "failed" });
});

test("a field that is set only near a placeholder is excused, and one that is set near a known point is not", async () => {
  const near = (name: string, place: string) =>
    casting(name, `if 550 >= (${place} - Vector(9000, 0)):Length2D() then self.${name} = {} end print(#self.${name})`);
  const files = withAbilities({
    gate: [NO_TARGET, near("gate", 'Entities:FindByName(nil, "north_gate"):GetOrigin()')],
    home: [NO_TARGET, near("home", "caster:GetOrigin()")],
  });
  expect((await cast(files, { situation: "plain" })).abilities).toEqual({ gate: "unsupported", home: "failed" });
});

test("the blow that ends a trial's target has no inflictor, which is not the addon's fault", async () => {
  const lua = `${casting("splash", 'caster:AddNewModifier(caster, self, "modifier_splash", {})')}
    LinkLuaModifier("modifier_splash", "splash", LUA_MODIFIER_MOTION_NONE)
    modifier_splash = class({})
    function modifier_splash:DeclareFunctions() return { MODIFIER_EVENT_ON_TAKEDAMAGE } end
    function modifier_splash:OnTakeDamage(event)
      if event.damage_category == DOTA_DAMAGE_CATEGORY_SPELL then event.inflictor:GetName() end
    end`;
  const outcome = await cast(withAbilities({ splash: [AT_ENEMY, lua] }), { situation: "target-dies" });
  expect(outcome.abilities).toEqual({ splash: "unsupported" });
  expect(messagesOf(outcome, "unsupported")).toEqual([expect.stringContaining("our dealing damage")]);
});

test("where the addon puts all players into one team, the caster has creeps to fight", async () => {
  const main = `function Activate()
    ListenToGameEvent("player_connect_full", function(event)
      PlayerResource:SetCustomTeamAssignment(event.PlayerID, DOTA_TEAM_GOODGUYS)
    end, nil)
  end`;
  const zap = casting("zap", "assert(caster:IsHero() and target:IsCreep() and target:GetTeam() ~= caster:GetTeam())");
  const files = withAbilities({ zap: [aimedAt("ENEMY", "BASIC"), zap] });
  expect((await cast({ ...files, [MAIN]: main })).abilities).toEqual({ zap: "ok" });
});

test("the caster can pay an ability's cost in gold, however high", async () => {
  const files = withAbilities({ build: [`${NO_TARGET} AbilityGoldCost 50000`, casting("build", "")] });
  expect((await cast(files, { situation: "plain" })).abilities).toEqual({ build: "ok" });
});

test("what a listener of the game's state leaves unset in a trial is excused", async () => {
  const main = `_G.Maze = { made = true }
    function Activate()
      ListenToGameEvent("game_rules_state_change", function() Maze:Build() end, nil)
    end
    function Maze:Build() assert(self.votes) self.width = 3 end`;
  const files = withAbilities({
    blast: [NO_TARGET, casting("blast", "for i = 1, Maze.width do end")],
    misspelt: [NO_TARGET, casting("misspelt", "for i = 1, Maze.wdith do end")],
  });
  const outcome = await cast({ ...files, [MAIN]: main }, { situation: "plain" });
  expect(outcome.abilities).toEqual({ blast: "unsupported", misspelt: "failed" });
});

test("what OnOwnerSpawned misses before the ability is learnt is in doubt, and what a cast misses is not", async () => {
  const spawned = "function raise:OnOwnerSpawned() self:SetThink(function() print(self.count + 1) end, 0) end";
  const outcome = await cast(
    {
      ...withAbilities({ raise: [NO_TARGET, `${spawned}\n${casting("raise", "print(self.cuont + 1)")}`] }),
      "game/scripts/npc/npc_heroes_custom.txt": "DOTAHeroes { own { override_hero npc_dota_hero_axe Ability1 raise } }",
    },
    { situation: "plain" },
  );
  expect(messagesOf(outcome, "unsupported")).toEqual([expect.stringContaining("before it is learnt")]);
  expect(messagesOf(outcome)).toEqual([expect.stringContaining("cuont")]);
});

test("a creature that has renamed itself gets a twin of its own kind", async () => {
  const files = withAbilities({
    peck: [NO_TARGET, `function peck:Spawn() if IsServer() then self:GetCaster():SetUnitName("bird1") end end`],
  });
  const outcome = await cast({ ...files, [UNITS]: "DOTAUnits { bird { Ability1 peck } }" }, { situation: "twin" });
  expect(outcome.abilities).toEqual({ peck: "ok" });
});

test("a modifier that only another ability's script links is in doubt, and one that none links is not", async () => {
  const leap = (name: string, modifier: string) =>
    casting(name, `caster:AddNewModifier(caster, self, "${modifier}", {}):SetEndCallback()`);
  const outcome = await cast(
    {
      ...withAbilities({
        leap: [NO_TARGET, leap("leap", "modifier_arc")],
        hop: [NO_TARGET, leap("hop", "modifier_ark")],
      }),
      "game/scripts/vscripts/swoop.lua": 'LinkLuaModifier("modifier_arc", "arc", LUA_MODIFIER_MOTION_BOTH)',
    },
    { situation: "plain" },
  );
  expect(outcome.abilities).toEqual({ leap: "unsupported", hop: "failed" });
});

test("after a failed start, a method that the game mode would have added to the engine's class is excused", async () => {
  const outcome = await cast(
    {
      ...withAbilities({
        shared: [NO_TARGET, casting("shared", "self:IsUnique()")],
        misspelt: [NO_TARGET, casting("misspelt", "self:IsUnqiue()")],
      }),
      [MAIN]: 'error("early") function CDOTABaseAbility:IsUnique() end',
    },
    { situation: "plain" },
  );
  expect(outcome.abilities).toEqual({ shared: "unsupported", misspelt: "failed" });
});

test("where no player can join the other team, a hero's twin is its ally", async () => {
  const files = withAbilities({
    plant: [NO_TARGET, casting("plant", "assert(caster:GetTeam() == DOTA_TEAM_GOODGUYS)")],
  });
  const verdictWith = async (seats: number) => {
    const main = `function Activate() GameRules:SetCustomGameTeamMaxPlayers(DOTA_TEAM_BADGUYS, ${seats}) end`;
    return (await cast({ ...files, [MAIN]: main }, { situation: "twin" })).abilities?.plant;
  };
  expect([await verdictWith(0), await verdictWith(1)]).toEqual(["ok", "failed"]);
});

test("a script's empty local table is excused, as is a field that a method added to units sets", async () => {
  const main = `local points = {}
    _G.Score = {}
    function Score:Of(id) return points[id].total end
function CDOTA_BaseNPC:BecomeTower() self.stars = 1
end
    function Activate() end`;
  const files = withAbilities({
    spend: [NO_TARGET, casting("spend", "Score:Of(0)")],
    shine: [NO_TARGET, casting("shine", "print(caster.stars + 1)")],
    misspelt: [NO_TARGET, casting("misspelt", "print(caster.strs + 1)")],
  });
  const { abilities } = await cast({ ...files, [MAIN]: main }, { situation: "plain" });
  expect(abilities).toEqual({ spend: "unsupported", shine: "unsupported", misspelt: "failed" });
});

test("an ability of a hero that overrides none is tried on heroes", async () => {
  const files = withAbilities({ flex: [NO_TARGET, casting("flex", "caster:GetStrength()")] });
  files["game/scripts/npc/npc_heroes_custom.txt"] =
    'DOTAHeroes { npc_dota_hero_test { override_hero "" Ability1 flex } }';
  expect((await cast(files, { situation: "twin" })).abilities).toEqual({ flex: "ok" });
});

test("a RunScript that asks for a point gets the caster's, where the ability is aimed at none", async () => {
  const running = (name: string, target: string) =>
    `${name} { BaseClass ability_datadriven ${NO_TARGET} OnSpellStart { RunScript { Target ${target} ScriptFile ${name} Function Run } } }`;
  const script = "function Run(keys) assert(keys.target_points[1] == keys.caster:GetAbsOrigin()) end";
  const files = {
    [MAIN]: "function Activate() end",
    "game/scripts/npc/npc_abilities_custom.txt": `DOTAAbilities { ${running("asks", "POINT")} ${running("forgets", "CASTER")} }`,
    "game/scripts/vscripts/asks.lua": script,
    "game/scripts/vscripts/forgets.lua": script,
  };
  expect((await cast(files, { situation: "plain" })).abilities).toEqual({ asks: "ok", forgets: "failed" });
});
