import { expect, test } from "vitest";
import type { JobRunner } from "../../src/play/jobs";
import { Workbench } from "../../src/play/workers/workbench";
import { folderWith } from "../support/folders";
import { MAIN, aimedAt, cast, playIn, withAbilities } from "../support/play";
import { AT_ENEMY, NO_TARGET, PASSIVE, afflicting, casting, hearing, onHit, passive } from "../support/spells";

test("each situation shows the fault that needs it, and no other does", async () => {
  const abilities: Record<string, [string, string]> = {
    sound: [AT_ENEMY, afflicting("sound", "{ duration = 30 }")],
    top: [AT_ENEMY, casting("top", "assert(self:GetLevel() < 4)")],
    scepter: [AT_ENEMY, casting("scepter", "assert(not caster:HasScepter())")],
    siege: [PASSIVE, onHit("siege", "assert(not event.target:IsBuilding())")],
    sweep: [PASSIVE, onHit("sweep", "assert(not event.target:IsOther())")],
    mirror: [AT_ENEMY, casting("mirror", "assert(not target:IsIllusion())")],
    pierce: [PASSIVE, onHit("pierce", "assert(not event.target:IsMagicImmune())")],
    blocked: [AT_ENEMY, casting("blocked", "assert(not target:TriggerSpellAbsorb(self))")],
    late: [
      aimedAt("ENEMY", "BASIC"),
      casting("late", 'caster:SetContextThink("late", function() target:GetHealth() end, 5.2)'),
    ],
    thorns: [
      PASSIVE,
      passive("thorns") +
        hearing(
          "thorns",
          "EVENT_ON_TAKEDAMAGE",
          "OnTakeDamage",
          `if event.unit ~= self:GetParent() then return end
          ApplyDamage({ attacker = event.unit, victim = event.attacker, damage = 1, damage_type = DAMAGE_TYPE_PURE })`,
        ),
    ],
    item_charm: [
      AT_ENEMY,
      `${afflicting("item_charm", "{ duration = 2 }")} function modifier_item_charm:OnDestroy() if IsServer() then self:GetAbility():GetLevel() end end`,
    ],
  };
  const outcome = await cast(withAbilities(abilities));
  const errors = outcome.findings.filter(({ severity }) => severity === "error");
  expect(Object.fromEntries(errors.map(({ abilities: [name] = [], situation }) => [name, situation]))).toEqual({
    top: "highest-level",
    scepter: "upgraded",
    siege: "building",
    sweep: "ward",
    mirror: "illusion",
    pierce: "magic-immune",
    blocked: "spell-block",
    late: "target-dies",
    thorns: "twin",
    item_charm: "sold",
  });
  expect(outcome.abilities).toMatchObject({ sound: "ok", top: "failed" });
  expect((await cast(withAbilities(abilities), { cast: ["top", "siege"], situation: "building" })).abilities).toEqual({
    top: "ok",
    siege: "failed",
  });
});

test("it warns of a value that a client lacks, and of the one spell that ignores spell block", async () => {
  const slow = (name: string, value: string) =>
    `${afflicting(name, "{ duration = 3, slow = -30 }").replace("target:Add", "if target:TriggerSpellAbsorb(self) then return end target:Add")}
    function modifier_${name}:OnCreated(given) self.slow = ${value} end
    ${hearing(name, "PROPERTY_MOVESPEED_BONUS_PERCENTAGE", "GetModifierMoveSpeedBonus_Percentage", "return self.slow")}`;
  const bolt: [string, string] = [AT_ENEMY, casting("bolt", "target:SetHealth(100)")];
  const outcome = await cast(
    withAbilities({ chill: [AT_ENEMY, slow("chill", "given.slow")], frost: [AT_ENEMY, slow("frost", "-30")], bolt }),
  );
  expect(outcome.findings).toMatchObject([
    { rule: "client-differs", abilities: ["chill"], line: 4 },
    { rule: "ignores-spell-block", abilities: ["bolt"] },
  ]);
  expect((await cast(withAbilities({ bolt }), { situation: "spell-block" })).findings).toEqual([]);
});

test("an ability is ok only if it was used, on a ward if need be", async () => {
  const files = withAbilities({
    recall: [aimedAt("FRIENDLY", "OTHER"), casting("recall", "target:ForceKill(false)")],
    balk: [AT_ENEMY, "function balk:OnAbilityPhaseStart() return false end"],
    filter: [
      AT_ENEMY,
      'function filter:CastFilterResultTarget(target) target:FindModifierByName("x") return UF_SUCCESS end',
    ],
  });
  expect((await cast(files, { situation: "plain" })).abilities).toEqual({
    recall: "ok",
    balk: "unsupported",
    filter: "failed",
  });
});

test("where the game mode does not load, that comes first, and nothing is ok", async () => {
  const files = {
    ...withAbilities({ zap: [AT_ENEMY, ""], helped: [AT_ENEMY, casting("helped", "Helper()")] }),
    [MAIN]: 'error("broken") function Helper() end',
  };
  expect(await cast(files, { situation: "plain" })).toMatchObject({
    loaded: false,
    findings: [{ rule: "script-error", message: "broken" }, { rule: "unsupported" }],
    abilities: { zap: "unsupported", helped: "unsupported" },
  });
});

test("our staging is not blamed on the addon", async () => {
  const main = `function SpawnBoss(unit) GameRules.boss = unit end
    function Activate() ListenToGameEvent("entity_killed", function(event) EntIndexToHScript(event.entindex_killed).camp:Refill() end, nil) end`;
  const ticking = `function modifier_fuse:OnCreated() if IsServer() then self:StartIntervalThink(9) end end
    function modifier_fuse:OnIntervalThink() self.charge = {} end
    function modifier_fuse:OnDestroy() if IsServer() and self:GetParent():IsAlive() then self.charge.spent = true end end`;
  const files = withAbilities({
    smite: [NO_TARGET, casting("smite", "GameRules.boss:ForceKill(false)")],
    fuse: [AT_ENEMY, afflicting("fuse", "{ duration = 10 }") + ticking],
  });
  expect(await cast({ ...files, [MAIN]: main })).toMatchObject({
    abilities: { smite: "unsupported", fuse: "ok" },
    findings: [{ message: expect.stringContaining("the field boss") }],
  });
});

test("a summoned unit comes from its summoner, and a copy of the caster has what the caster was lent", async () => {
  const files = withAbilities({
    call: [
      NO_TARGET,
      casting(
        "call",
        'CreateUnitByName("wolf", Vector(), true, nil, nil, DOTA_TEAM_GOODGUYS):SetOwner(caster:GetPlayerOwner())',
      ),
    ],
    howl: [NO_TARGET, casting("howl", "caster:GetOwner():GetAssignedHero()")],
    split: [
      NO_TARGET,
      casting(
        "split",
        'CreateUnitByName(caster:GetUnitName(), Vector(), true, nil, nil, 2):FindAbilityByName("split"):SetLevel(1)',
      ),
    ],
  });
  const units = { "game/scripts/npc/npc_units_custom.txt": "DOTAUnits { wolf { Ability1 howl } }" };
  expect((await cast({ ...files, ...units }, { situation: "plain" })).abilities).toEqual({
    call: "ok",
    howl: "ok",
    split: "ok",
  });
});

test("no trial leaves a trace: one game for all gives what a new game for each does", async () => {
  const main = `local calls, spot = 0, Vector(0, 0, 0)
    local counter = coroutine.wrap(function() for count = 1, 1e9 do coroutine.yield(count) end end)
    _G.seen = {}
    function _G.Trace(caster)
      calls, spot.x, seen[#seen + 1] = calls + 1, spot.x + 1, true
      local hadIndex = getmetatable(seen) ~= nil
      setmetatable(seen, {})
      local numbers = { calls, spot.x, #seen, counter(), RandomInt(1, 1e6), math.random(1e6), GameRules:GetGameTime(),
        caster:GetHealth(), CreateItem("item_branches", nil, nil):entindex() }
      return tostring(hadIndex) .. table.concat(numbers, " ")
    end
    function Activate() end`;
  const names = ["a", "b", "c"];
  const abilities = names.map((name) => [name, [NO_TARGET, casting(name, "error(Trace(caster))")]]);
  const heroes = "DOTAHeroes { mine { override_hero npc_dota_hero_tiny Ability1 b } }";
  const folder = folderWith({
    ...withAbilities(Object.fromEntries(abilities)),
    [MAIN]: main,
    "game/scripts/npc/npc_heroes_custom.txt": heroes,
  });
  const apart: JobRunner = (setup, jobs, listen) => {
    for (const [index, job] of jobs.entries()) {
      const parts = job.kind === "trials" ? job.names.map((name) => ({ ...job, names: [name] })) : [job];
      for (const part of parts) new Workbench(setup).run(part, (news) => listen(index, news));
    }
    return Promise.resolve();
  };
  const together = await playIn(folder, { cast: true });
  expect(together.findings.filter(({ message }) => message.startsWith("false1 1 1 1 "))).toHaveLength(3);
  expect(together).toEqual(await playIn(folder, { cast: true }, apart));
});

test("an ability of a part that is switched off is not blamed for missing that part", async () => {
  const files = {
    ...withAbilities({
      slam: [NO_TARGET, casting("slam", "Lair:Shake()")],
      typo: [NO_TARGET, casting("typo", "Liar:Shake()")],
    }),
    [MAIN]: 'if USE_LAIR then require("lair") end function Activate() end',
    "game/scripts/vscripts/lair.lua": "Lair = class({})",
  };
  expect((await cast(files, { situation: "plain" })).abilities).toEqual({ slam: "unsupported", typo: "failed" });
});

test("a trial asks for no level that the creature lacks, and for no haste that no player has", async () => {
  const shield = `function modifier_shield:OnCreated() if IsServer() then self:StartIntervalThink(0.03) end end
    function modifier_shield:OnIntervalThink() self.before = {} end `;
  const files = withAbilities({
    raise: [NO_TARGET, casting("raise", "assert(self:GetLevel() > 1)")],
    item_flare: [
      NO_TARGET,
      casting("item_flare", 'caster:SetContextThink("flare", function() self:GetLevel() end, 0.5)'),
    ],
    shield: [
      NO_TARGET,
      casting("shield", 'caster:AddNewModifier(caster, self, "modifier_shield", {})') +
        shield +
        hearing("shield", "EVENT_ON_TAKEDAMAGE", "OnTakeDamage", "print(#self.before)"),
    ],
  });
  const units = `DOTAUnits { witch { BaseClass npc_dota_creature Level 2 Ability1 raise } }`;
  const { abilities } = await cast({ ...files, "game/scripts/npc/npc_units_custom.txt": units });
  expect(abilities).toEqual({ raise: "ok", item_flare: "ok", shield: "ok" });
});
