import { expect, test } from "vitest";
import { AT_ENEMY, arena } from "../support/arena";

const VALUES = '"AbilityValues" { "damage" "40" }';
const hurt = (target: string) => `"Damage" { "Target" ${target} "Type" "DAMAGE_TYPE_PURE" "Damage" "%damage" }`;

test("actions run in the order of the file, repeats too", () => {
  const { game, me, foe, spell } = arena(
    `${AT_ENEMY} ${VALUES} "OnSpellStart" { ${hurt('"TARGET"')} "Heal" { "Target" "TARGET" "HealAmount" "10" } ${hurt('"TARGET"')} }`,
  );
  game.cast(me, spell, foe);
  expect(game.log.map(({ kind, amount }) => `${kind} ${amount}`).slice(1)).toEqual([
    "damage 40",
    "heal 10",
    "damage 40",
  ]);
});

test("a target block picks the units around a point", () => {
  const area = '{ "Center" "POINT" "Radius" "200" "Teams" "DOTA_UNIT_TARGET_TEAM_ENEMY" }';
  const { game, me, foe, spell } = arena(
    `"AbilityBehavior" "DOTA_ABILITY_BEHAVIOR_POINT" ${VALUES} "OnSpellStart" { ${hurt(area)} }`,
  );
  const far = game.spawn("fighter", { at: { x: 600, y: 0 } });
  game.cast(me, spell, { x: 500, y: 0 });
  expect([foe.GetHealth(), far.GetHealth()]).toEqual([1000, 960]);
});

test("a modifier has its duration, thinks, properties and states", () => {
  const modifier = `"slow" { "Duration" "2" "ThinkInterval" "1" "OnIntervalThink" { ${hurt('"TARGET"')} }
    "Properties" { "MODIFIER_PROPERTY_MOVESPEED_BONUS_CONSTANT" "-%damage" } "States" { "MODIFIER_STATE_SILENCED" "MODIFIER_STATE_VALUE_ENABLED" } }`;
  const { game, me, foe, spell } = arena(
    `${AT_ENEMY} ${VALUES} "OnSpellStart" { "ApplyModifier" { "Target" "TARGET" "ModifierName" "slow" } } "Modifiers" { ${modifier} }`,
  );
  game.cast(me, spell, foe);
  expect([foe.GetIdealSpeed(), foe.IsSilenced()]).toEqual([260, true]);
  game.advance(3);
  expect([foe.GetHealth(), foe.IsSilenced()]).toEqual([920, false]);
});

test("RunScript gets its keys, and a passive hears only its own unit's attacks", () => {
  const script = '"RunScript" { "ScriptFile" "hit.lua" "Function" "Hit" "Dealt" "%attack_damage" "Bonus" "%damage" }';
  const files = {
    "scripts/vscripts/hit.lua":
      "function Hit(keys) print(keys.Dealt, keys.Bonus, keys.attacker == keys.caster, keys.ability:GetName()) end",
  };
  const { game, me, foe } = arena(
    `${VALUES} "Modifiers" { "watch" { "Passive" "1" "OnAttackLanded" { ${script} } } }`,
    undefined,
    { files },
  );
  me.PerformAttack(foe, true, true);
  foe.PerformAttack(me, true, true);
  expect(game.output).toEqual(["100\t40\ttrue\tspell"]);
});

test("a function that is not there is named at its line of KV", () => {
  const { game, me, foe, spell } = arena(
    `${AT_ENEMY} "OnSpellStart" { "RunScript" { "ScriptFile" "spell.lua" "Function" "Gone" } }`,
  );
  expect(() => game.cast(me, spell, foe)).toThrow(
    "npc_abilities_custom.txt:6: spell.lua does not define the function Gone",
  );
});

test("a projectile runs its event on landing", () => {
  const { game, me, foe, spell } = arena(
    `${AT_ENEMY} ${VALUES} "OnSpellStart" { "TrackingProjectile" { "Target" "TARGET" "MoveSpeed" "200" } } "OnProjectileHitUnit" { ${hurt('"TARGET"')} }`,
  );
  game.cast(me, spell, foe);
  game.advance(1);
  expect(game.log.at(-1)).toMatchObject({ kind: "damage", time: 0.5, amount: 40 });
});

test("a radius of GLOBAL reaches the whole map", () => {
  const area = '{ "Center" "CASTER" "Radius" "GLOBAL" "Teams" "DOTA_UNIT_TARGET_TEAM_ENEMY" }';
  const { game, me, spell } = arena(
    `"AbilityBehavior" "DOTA_ABILITY_BEHAVIOR_NO_TARGET" ${VALUES} "OnSpellStart" { ${hurt(area)} }`,
  );
  const far = game.spawn("fighter", { at: { x: 16_000, y: -16_000 } });
  game.cast(me, spell);
  expect(far.GetHealth()).toBe(960);
});

test("AddNewModifier gives Dota's own modifier where the ability's KV has one of the same name", () => {
  const block = `{ "OnCreated" { ${hurt('"TARGET"')} } }`;
  const { me, foe, spell, afflict } = arena(`${VALUES} "Modifiers" { "modifier_item_blink" ${block} "own" ${block} }`);
  afflict(foe, {}, "modifier_item_blink");
  expect(foe.GetHealth()).toBe(1000);
  afflict(foe, {}, "own");
  expect(foe.GetHealth()).toBe(960);
  spell.ApplyDataDrivenModifier(me, me, "modifier_item_blink", {});
  expect(me.GetHealth()).toBe(960);
});

test("a value whose name begins with a percent sign is read with two", () => {
  const { game, me, foe, spell } = arena(
    `${AT_ENEMY} "AbilityValues" { "%share" "15" } "OnSpellStart" { ${hurt('"TARGET"').replace("%damage", "%%share")} }`,
  );
  game.cast(me, spell, foe);
  expect(foe.GetHealth()).toBe(985);
});
