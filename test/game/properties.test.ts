import { expect, test } from "vitest";
import { dotaApi } from "../../src/addon/api";
import { arena } from "../support/arena";

/** The modifier `mod` gives the number that it was created with, for whichever property `game.globals.Property` names. */
function anyProperty() {
  const getters = Object.values(dotaApi().modifierFunctions).filter((name) => name.startsWith("Get"));
  const fight = arena(
    "",
    `function mod:GetAttributes() return MODIFIER_ATTRIBUTE_MULTIPLE end
    function mod:DeclareFunctions() return { _G[Property] } end
    function mod:OnCreated(keys) self.amount = keys.amount end
    for name in ("${getters.join(" ")}"):gmatch("%S+") do mod[name] = function(self) return self.amount end end`,
    { client: false },
  );
  const declare = (unit: typeof fight.me, property: string, amount: number | string) => {
    fight.game.globals.Property = `MODIFIER_PROPERTY_${property}`;
    return fight.afflict(unit, { amount });
  };
  return { ...fight, declare };
}

test("each property changes its figure, until its modifier ends", () => {
  const { foe, declare } = anyProperty();
  foe.SetPhysicalArmorBaseValue(10);
  foe.SetBaseMagicalResistanceValue(20);
  const cases: [property: string, amount: number | string, getter: string, before: unknown, after: unknown][] = [
    ["MAX_ATTACK_RANGE", 100, "Script_GetAttackRange", 150, 100],
    ["ATTACK_RANGE_BONUS_PERCENTAGE", 100, "Script_GetAttackRange", 150, 300],
    ["BONUS_DAY_VISION", 25, "GetDayTimeVisionRange", 575, 600],
    ["BONUS_NIGHT_VISION", 25, "GetNightTimeVisionRange", 575, 600],
    ["BONUS_VISION_PERCENTAGE", -100, "GetCurrentVisionRange", 575, 0],
    ["FIXED_DAY_VISION", 0, "GetDayTimeVisionRange", 575, 0],
    ["MODEL_CHANGE", "frog.vmdl", "GetModelName", "", "frog.vmdl"],
    ["MODEL_SCALE", 50, "GetModelScale", 1, 1.5],
    ["MOVESPEED_ABSOLUTE_MAX", 200, "GetIdealSpeed", 300, 200],
    ["MOVESPEED_BONUS_CONSTANT", -100, "GetIdealSpeedNoSlows", 300, 300],
    ["PHYSICAL_ARMOR_BASE_PERCENTAGE", 0, "GetPhysicalArmorValue", 10, 0],
    ["PHYSICAL_ARMOR_TOTAL_PERCENTAGE", 50, "GetPhysicalArmorValue", 10, 15],
    ["PROJECTILE_SPEED_BONUS", 100, "GetProjectileSpeed", 900, 1000],
    ["BASE_ATTACK_TIME_CONSTANT_ADJUST", 0.5, "GetSecondsPerAttack", 1, 1.5],
  ];
  for (const [property, amount, getter, before, after] of cases) {
    const modifier = declare(foe, property, amount);
    const during = foe[getter]();
    modifier.Destroy();
    expect([property, foe[getter](), during]).toEqual([property, before, after]);
  }
});

test("armour can be ignored, and a barrier takes what armour leaves", () => {
  const { foe, declare, hit } = anyProperty();
  foe.SetPhysicalArmorBaseValue(10);
  declare(foe, "INCOMING_PHYSICAL_DAMAGE_CONSTANT", -12.5);
  expect(hit("PHYSICAL")).toBe(50);
  declare(foe, "IGNORE_PHYSICAL_ARMOR", 1);
  expect(hit("PHYSICAL")).toBe(87.5);
});

test("slow resistance weakens slows, and leaves gains alone", () => {
  const { foe, declare } = anyProperty();
  declare(foe, "MOVESPEED_BONUS_PERCENTAGE", -40);
  declare(foe, "MOVESPEED_BONUS_PERCENTAGE", 30);
  declare(foe, "SLOW_RESISTANCE_STACKING", 50);
  expect(foe.GetIdealSpeed()).toBeCloseTo(330);
});

test("lifesteal has an amplification of its own", () => {
  const { foe, declare } = anyProperty();
  declare(foe, "LIFESTEAL_AMPLIFY_PERCENTAGE", 50);
  foe.SetHealth(100);
  foe.HealWithParams(100, undefined, true, true, foe, false);
  foe.Heal(100);
  expect(foe.GetHealth()).toBe(350);
});

test("a full unit starts to lose health as soon as a modifier drains it", () => {
  const { game, foe, declare } = anyProperty();
  game.advance(1.2);
  declare(foe, "HEALTH_REGEN_CONSTANT", -100);
  game.advance(0.5);
  expect(foe.GetHealth()).toBe(950);
});

test("a data-driven property counts once for each stack", () => {
  const { foe, afflict } = arena(
    '"Modifiers" { "mod" { "Properties" { "MODIFIER_PROPERTY_PHYSICAL_ARMOR_BONUS" "2" } } }',
  );
  const modifier = afflict();
  expect(foe.GetPhysicalArmorValue()).toBe(2);
  modifier.SetStackCount(3);
  expect(foe.GetPhysicalArmorValue()).toBe(6);
});
