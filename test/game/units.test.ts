import { expect, test } from "vitest";
import { arena } from "../support/arena";
import { gameWith } from "../support/games";

const UNITS = {
  "scripts/npc/npc_units_custom.txt": `"DOTAUnits" {
    "bare" { "BaseClass" "npc_dota_creature" }
    "keep" { "BaseClass" "npc_dota_tower" "BoundsHullName" "DOTA_HULL_SIZE_TOWER" }
    "npc_dota_hero_statue" { "BaseClass" "npc_dota_creature" } }`,
  "scripts/vscripts/addon_game_mode.lua": "function Activate() end",
};

test("a unit falls back on Dota's base unit, and its hull goes by name", () => {
  const game = gameWith(UNITS);
  const bare = game.spawn("bare");
  expect([
    bare.GetHealth(),
    bare.GetBaseMoveSpeed(),
    bare.Script_GetAttackRange(),
    bare.GetDayTimeVisionRange(),
  ]).toEqual([150, 300, 600, 575]);
  expect([bare.GetHullRadius(), game.spawn("keep").GetHullRadius()]).toEqual([24, 144]);
});

test("a name makes nobody a ward or a hero", () => {
  const game = gameWith(UNITS);
  const warden = game.spawn("npc_dota_hero_arc_warden");
  expect([warden.IsWard(), warden.IsOther(), game.spawn("npc_dota_hero_statue").IsHero()]).toEqual([
    false,
    false,
    false,
  ]);
  expect(game.spawn("npc_dota_observer_wards").IsOther()).toBe(true);
});

test("a building that a script makes is invulnerable at first", () => {
  const keep = gameWith(UNITS).run("return CreateUnitByName('keep', Vector(), false, nil, nil, 2)");
  expect(keep.IsInvulnerable()).toBe(true);
  keep.SetInvulnCount(0);
  expect(keep.IsInvulnerable()).toBe(false);
});

test("a table of experience counts once SetUseCustomHeroLevels is on", () => {
  const game = gameWith(UNITS);
  const needed = (call: string) =>
    game.run(`GameRules:GetGameModeEntity():${call} return GetXPNeededToReachNextLevel(1)`);
  expect(needed("SetCustomXPRequiredToReachNextLevel({ 0, 7 })")).toBeGreaterThan(100);
  expect(needed("SetUseCustomHeroLevels(true)")).toBe(7);
});

test("a unit walks its path from corner to corner", () => {
  const entities = [
    { name: "a", classname: "path_corner", position: { x: 0, y: 300 }, target: "b" },
    { name: "b", classname: "path_corner", position: { x: -300, y: 300 } },
  ];
  const { game, me, foe } = arena("", undefined, { entities });
  foe.RemoveSelf();
  game.run(
    'ListenToGameEvent("dota_npc_goal_reached", function(event) print(EntIndexToHScript(event.goal_entindex):GetName()) end, nil)',
  );
  me.SetInitialGoalEntity(game.run("return Entities:FindByName(nil, 'a')"));
  expect(me.GetRemainingPathLength()).toBe(600);
  game.advance(3);
  expect([game.output, me.GetAbsOrigin().x, me.IsIdle()]).toEqual([["a", "b"], -300, true]);
  expect(me.GetInitialGoalEntity().GetName()).toBe("b");
});

test("an illusion gets the modifiers that allow it", () => {
  const { game, me, afflict } = arena("", "function mod:AllowIllusionDuplicate() return true end");
  afflict(me).SetStackCount(4);
  afflict(me, {}, "modifier_silence");
  const copy = game.run("return CreateIllusions(..., ..., {}, 1, 0, false, false)[1]", me);
  expect([copy.GetModifierStackCount("mod"), copy.IsSilenced()]).toEqual([4, false]);
});

test("a hero's abilities hear of new attributes, and of a hero's death nearby", () => {
  const { game } = arena(
    "",
    `function spell:OnHeroCalculateStatBonus() print("stats") self:GetCaster():CalculateStatBonus(true) end
    function spell:OnHeroDiedNearby(hero) print(hero:GetUnitName()) end`,
  );
  const hero = game.spawn("npc_dota_hero_axe");
  game.give(hero, "spell");
  hero.ModifyStrength(1);
  hero.RemoveAbility("spell");
  game.spawn("npc_dota_hero_lina").ForceKill(false);
  expect(game.output).toEqual(["stats", "npc_dota_hero_lina"]);
});

test("RemoveAllModifiers goes by the caster's team, and SetAbilityByIndex moves an ability", () => {
  const { game, me, foe, spell, afflict } = arena();
  afflict(foe, {}, "modifier_silence");
  foe.AddNewModifier(foe, undefined, "modifier_phased", {});
  foe.RemoveAllModifiers(game.globals.DOTA_BUFF_REMOVE_ENEMY, true, false, false);
  me.SetAbilityByIndex(spell, 3);
  expect([foe.IsSilenced(), foe.IsPhased(), spell.GetAbilityIndex()]).toEqual([false, true, 3]);
});

test("a quest and a courier are of their classes", () => {
  const game = gameWith(UNITS);
  game.addPlayer({ hero: "npc_dota_hero_axe" });
  game.start();
  const source = `local quest = SpawnEntityFromTableSynchronous("quest", { name = "Wave" })
    quest:AddSubquest(SpawnEntityFromTableSynchronous("subquest_base", { name = "Bar" }))
    quest:GetSubquestByName("Bar"):SetTextReplaceValue(SUBQUEST_TEXT_REPLACE_VALUE_CURRENT_VALUE, 1)
    PlayerResource:GetPlayer(0):SpawnCourierAtPosition(Vector()):UpgradeCourier(4)
    local courier = PlayerResource:GetPreferredCourierForPlayer(0)
    return { courier:IsCourier(), courier:GetLevel() }`;
  expect(game.run(source)).toEqual([true, 5]);
});

test("a hero without a player gains levels unannounced", () => {
  const game = gameWith(UNITS);
  game.run('ListenToGameEvent("dota_player_gained_level", function() print("heard") end, nil)');
  const boss = game.spawn("npc_dota_hero_axe");
  boss.HeroLevelUp(false);
  expect([boss.GetLevel(), game.output]).toEqual([2, []]);
});

test("a creature has its abilities at its own level, as far as they go", () => {
  const unit = (name: string, base: string, level: number) =>
    `${name} { BaseClass ${base} Level ${level} Ability1 howl }`;
  const units = [
    unit("pup", "npc_dota_creature", 2),
    unit("elder", "npc_dota_creature", 9),
    unit("stray", "npc_dota_creep", 2),
  ];
  const game = gameWith({
    "scripts/npc/npc_abilities_custom.txt": "DOTAAbilities { howl { BaseClass ability_datadriven MaxLevel 3 } }",
    "scripts/npc/npc_units_custom.txt": `DOTAUnits { ${units.join(" ")} }`,
  });
  expect(["pup", "elder", "stray"].map((name) => game.spawn(name).FindAbilityByName("howl").GetLevel())).toEqual([
    2, 3, 1,
  ]);
});

test("HeroMaxLevel gives the highest level, and each ability its own", () => {
  const game = gameWith({}, { dota: false });
  const axe = game.spawn("npc_dota_hero_axe");
  game.globals.HeroMaxLevel(axe);
  const levels = ["axe_battle_hunger", "axe_culling_blade"].map((name) => axe.FindAbilityByName(name)?.GetLevel());
  expect([axe.GetLevel(), axe.GetAbilityPoints(), ...levels]).toEqual([30, 0, 4, 3]);
});

test("a search by model keeps to its radius", () => {
  const game = gameWith();
  const far = game.spawn("npc_dota_hero_axe", { at: { x: 500, y: 0 } });
  far.SetModel("corpse.vmdl");
  const within = (radius: number) =>
    game.run("return Entities:FindByModelWithin(nil, 'corpse.vmdl', Vector(), ...)", radius);
  expect([within(400), within(600)]).toEqual([undefined, far]);
});

test("without Dota's own data, its list of active heroes is there, and a custom game is no event", () => {
  const game = gameWith({}, { dota: false });
  expect(game.run("return LoadKeyValues('scripts/npc/activelist.txt').npc_dota_hero_axe")).toBe(1);
  expect(game.run("return GetLobbyEventGameDetails() == nil")).toBe(true);
});

test("a search for couriers finds the free ones", () => {
  const game = gameWith({ "scripts/vscripts/addon_game_mode.lua": "function Activate() end" });
  game.addPlayer({ hero: "npc_dota_hero_axe" });
  game.start();
  const count = 'return #Entities:FindAllByClassname("npc_dota_courier")';
  expect(game.run(count)).toBe(0);
  game.run("GameRules:GetGameModeEntity():SetFreeCourierModeEnabled(true)");
  expect([game.run(count), game.run(count)]).toEqual([1, 1]);
});

test("a dead spirit bear stays, as other dead units do not", () => {
  const kv = "DOTAUnits { npc_dota_lone_druid_bear1 { ModelScale 1 } wolf { BaseClass npc_dota_creature } }";
  const game = gameWith({ "scripts/npc/npc_units_custom.txt": kv });
  const units = ["npc_dota_lone_druid_bear1", "wolf"].map((name) => game.spawn(name));
  for (const unit of units) unit.ForceKill(false);
  game.advance(10);
  expect(units.map((unit) => unit.IsNull())).toEqual([false, true]);
});

test("the server's command line is empty, as Valve's Overthrow asks at its start", () => {
  const asked = 'return { GlobalSys:CommandLineCheck("-addon_bots"), GlobalSys:CommandLineInt("-rounds", 3) }';
  expect(gameWith().run(asked)).toEqual([false, 3]);
});

test("the filters of gold and experience are told whose death gives them", () => {
  const game = gameWith({ "scripts/vscripts/addon_game_mode.lua": "function Activate() end" });
  const [killer, victim] = [2, 3].map((team) => game.addPlayer({ hero: "npc_dota_hero_axe", team }));
  game.start();
  game.run(`local function tell(_, event) print(event.source_entindex_const) return true end
    GameRules:GetGameModeEntity():SetLoseGoldOnDeath(false)
    GameRules:GetGameModeEntity():SetModifyGoldFilter(tell, {})
    GameRules:GetGameModeEntity():SetModifyExperienceFilter(tell, {})`);
  victim.hero.SetAbsOrigin(killer.hero.GetAbsOrigin());
  victim.hero.Kill(undefined, killer.hero);
  killer.hero.ModifyGoldFiltered(5, false, 0);
  expect(game.output.map(Number)).toEqual([victim.hero.entindex(), victim.hero.entindex(), -1]);
});

test("a bonus to a projectile's speed is asked with the attack's target and record", () => {
  const ask = `function mod:DeclareFunctions() return { MODIFIER_PROPERTY_PROJECTILE_SPEED_BONUS } end
    function mod:GetModifierProjectileSpeedBonus(keys) if IsServer() then print(keys.target:entindex(), type(keys.record)) end end`;
  const { game, me, foe, afflict } = arena("", ask);
  me.SetAttackCapability(game.globals.DOTA_UNIT_CAP_RANGED_ATTACK);
  afflict(me);
  game.attack(me, foe);
  game.advance(0.6);
  expect(game.output).toEqual([`${foe.entindex()}\tnumber`]);
});

test("a copy of a handle stands for its unit", () => {
  const { game, foe } = arena();
  const copied = `local copy = {}
    for key, value in pairs(...) do copy[key] = value end
    setmetatable(copy, getmetatable(...))
    ApplyDamage({ victim = copy, attacker = copy, damage = 100, damage_type = DAMAGE_TYPE_PURE })
    return copy:GetHealth()`;
  expect(game.run(copied, foe)).toBe(900);
});
