import { expect, test } from "vitest";
import { completionAt } from "../../src/editor/features/completion";
import { Editing } from "../support/editing";
import { ABILITIES, EMBER, ENGLISH, HUD, MAIN, NOVA, UNITS, changed } from "../support/editor-addon";

/** What is offered at the `^` once `old` has been changed to `typed`. */
function completionAfter(file: string, old: string, typed: string) {
  const [names, path, offset] = new Editing({ [file]: changed(file, old, typed.replace("^", "")) }).at(file, "^");
  const at = changed(file, old, typed).indexOf("^") + offset;
  const completion = completionAt(names, path, at);
  return { ...completion, names: completion?.suggestions.map(({ name }) => name) ?? [] };
}

const SOUND = `caster:EmitSound("frost_nova")`;
const LEVELS = `"MaxLevel"\t\t\t\t"3"`;

test.each([
  [NOVA, SOUND, `self:GetSpecialValueFor("^`, ["damage", "slow"]],
  [NOVA, SOUND, `local x = { 1 + self:GetLevelSpecialValueFor('d^`, ["damage", "slow"]],
  [NOVA, SOUND, `if self:GetSpecialValueFor("^") > `, ["damage", "slow"]],
  [NOVA, `"slow")\nend`, `"^`, ["damage", "slow"]],
  [EMBER, `"damage"), keys.ability)`, `"^`, ["damage"]],
  [ABILITIES, `"%damage"`, `"%^"`, ["damage"]],
  [ENGLISH, `%slow%%%."`, `%^`, ["damage", "slow"]],
  [ABILITIES, `"Glow"`, `"^"`, ["Glow"]],
  [MAIN, `"scores"`, `"^"`, ["scores"]],
  [
    ABILITIES,
    LEVELS,
    `"SpellDispellableType" "^`,
    ["SPELL_DISPELLABLE_YES", "SPELL_DISPELLABLE_YES_STRONG", "SPELL_DISPELLABLE_NO"],
  ],
  [ABILITIES, LEVELS, `// "^`, []],
  [NOVA, SOUND, `print("^")`, []],
])("in %s, for %s, %s offers just its own", (file, old, typed, names) => {
  expect(completionAfter(file, old, typed).names).toEqual(names);
});

test.each([
  [ABILITIES, LEVELS, `"Abil^`, "AbilityManaCost", "AbilityCooldown"],
  [ABILITIES, LEVELS, `^`, "MaxLevel", "StatusHealth"],
  [UNITS, `"StatusHealth"\t"900"`, `"^"`, "StatusMana", "MaxLevel"],
  [ABILITIES, `"Duration" "2"`, `"^"`, "IsDebuff", "MaxLevel"],
  [ABILITIES, `"Duration" "2"`, `"States" { "^" }`, "MODIFIER_STATE_ROOTED", "MODIFIER_STATE_VALUE_ENABLED"],
  [ABILITIES, `"ApplyModifier"`, `"^"\n"ApplyModifier"`, "Damage", "IsDebuff"],
  [ABILITIES, `_NO_TARGET"`, `_NO_TARGET | DOTA_^"`, "DOTA_ABILITY_BEHAVIOR_AOE", "DOTA_UNIT_TARGET_HERO"],
  [ABILITIES, LEVELS, `"AbilityUnitTargetType" ^`, "DOTA_UNIT_TARGET_HERO", "DOTA_UNIT_TARGET_TEAM_ENEMY"],
  [UNITS, `"frost_nova"`, `"^`, "ember", "npc_yeti"],
  [ABILITIES, `"modifier_embers" }`, `"^" }`, "modifier_chill", "ember"],
  [NOVA, SOUND, `caster:AddNewModifier(caster, self, "^`, "modifier_embers", "ember"],
  [NOVA, SOUND, `if caster:HasModifier("modifier_s^`, "modifier_stunned", "ember"],
  [NOVA, SOUND, `CreateUnitByName("^`, "npc_yeti", "ember"],
  [NOVA, SOUND, `ListenToGameEvent("^`, "npc_spawned", "npc_yeti"],
  [HUD, `Send("yeti_called");`, `GameEvents.SendCustomGameEventToServer("^`, "yeti_called", "npc_spawned"],
])("in %s, for %s, %s offers %s and not %s", (file, old, typed, offered, other) => {
  const { names } = completionAfter(file, old, typed);
  expect(names).toContain(offered);
  expect(names).not.toContain(other);
});

test("a key gets quotes only where it has none", () => {
  expect(completionAfter(ABILITIES, LEVELS, "Max^").needsQuotes).toBe(true);
  expect(completionAfter(ABILITIES, LEVELS, `"Max^"`).needsQuotes).toBe(false);
});
