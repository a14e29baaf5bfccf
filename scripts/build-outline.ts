// The stand-in for Dota's own KV files: figures from dotaconstants (MIT), in the shape of scripts/npc.
import { readFileSync } from "node:fs";
import type { Outline } from "../src/addon/dota";
import { HERO_BASE, UNIT_BASE } from "./outline/bases";

type Levels = string | number | boolean | (string | number)[] | null | undefined;

interface Ability {
  behavior?: Levels;
  dmg_type?: Levels;
  target_team?: Levels;
  target_type?: Levels;
  attrib?: { key: string; value: Levels }[];
  dname?: string;
  id?: number;
  cost?: number | null;
  components?: string[] | null;
  charges?: Levels;
  mc?: Levels;
  cd?: Levels;
}

const read = <Data>(name: string) =>
  JSON.parse(readFileSync(`node_modules/dotaconstants/build/${name}.json`, "utf8")) as Record<string, Data>;

const HERO_KEYS = {
  HeroID: "id",
  StatusHealthRegen: "base_health_regen",
  StatusMana: "base_mana",
  StatusManaRegen: "base_mana_regen",
  ArmorPhysical: "base_armor",
  MagicalResistance: "base_mr",
  AttackDamageMin: "base_attack_min",
  AttackDamageMax: "base_attack_max",
  AttributeBaseStrength: "base_str",
  AttributeBaseAgility: "base_agi",
  AttributeBaseIntelligence: "base_int",
  AttributeStrengthGain: "str_gain",
  AttributeAgilityGain: "agi_gain",
  AttributeIntelligenceGain: "int_gain",
  AttackRange: "attack_range",
  ProjectileSpeed: "projectile_speed",
  AttackRate: "attack_rate",
  BaseAttackSpeed: "base_attack_time",
  AttackAnimationPoint: "attack_point",
  MovementSpeed: "move_speed",
  VisionDaytimeRange: "day_vision",
  VisionNighttimeRange: "night_vision",
};

const ATTRIBUTES: Record<string, string> = { str: "STRENGTH", agi: "AGILITY", int: "INTELLECT", all: "ALL" };
const WORDS: Record<string, string | undefined> = {
  "Point Target": "POINT",
  "Instant Cast": "IMMEDIATE",
  Channeled: "CHANNELLED",
};

function listOf(value: Levels): string[] {
  if (Array.isArray(value)) return value.map(String);
  return value ? [String(value)] : [];
}

const levelsOf = (value: Levels) => listOf(value).join(" ").replace(/%| \//g, "") || undefined;
const flagsOf = (prefix: string, value: Levels) =>
  listOf(value)
    .map((word) => prefix + (WORDS[word] ?? word.toUpperCase().replaceAll(" ", "_")))
    .join(" | ") || undefined;

function abilityOf(name: string, ability: Ability): Record<string, unknown> {
  const values = Object.fromEntries((ability.attrib ?? []).map(({ key, value }) => [key, levelsOf(value) ?? "0"]));
  const isTalent = name.startsWith("special_bonus_");
  if (isTalent) values.value ??= /[\d.]+/.exec(ability.dname ?? "")?.[0] ?? "0";
  return {
    AbilityBehavior: flagsOf("DOTA_ABILITY_BEHAVIOR_", ability.behavior) ?? "DOTA_ABILITY_BEHAVIOR_PASSIVE",
    AbilityType: isTalent ? "ABILITY_TYPE_ATTRIBUTES" : undefined,
    AbilityUnitDamageType: flagsOf("DAMAGE_TYPE_", ability.dmg_type),
    AbilityUnitTargetTeam: flagsOf("DOTA_UNIT_TARGET_TEAM_", ability.target_team),
    AbilityUnitTargetType: flagsOf("DOTA_UNIT_TARGET_", ability.target_type),
    AbilityCooldown: levelsOf(ability.cd),
    AbilityManaCost: levelsOf(ability.mc),
    AbilityCastRange: values.abilitycastrange,
    AbilityCastPoint: values.abilitycastpoint,
    // The older form too, since an outline must not be why an older addon fails.
    AbilitySpecial: isTalent ? { "01": { var_type: "FIELD_FLOAT", value: values.value } } : undefined,
    AbilityValues: Object.keys(values).length > 0 ? values : undefined,
  };
}

export function buildOutline(): Outline {
  const skills = read<{ abilities: (string | string[])[]; talents: { name: string }[] }>("hero_abilities");
  const known = Object.entries(read<Ability>("abilities"));
  const abilities = Object.fromEntries(known.map(([name, ability]) => [name, abilityOf(name, ability)]));
  const heroes: Record<string, object> = { npc_dota_hero_base: HERO_BASE };
  const heroFiles: Record<string, object> = {};
  for (const hero of Object.values(read<Record<string, Levels>>("heroes"))) {
    const name = String(hero.name);
    const own = skills[name].abilities.flat();
    const talents = skills[name].talents.map((talent) => talent.name);
    for (const talent of talents) abilities[talent] ??= abilityOf(talent, {});
    const figures = Object.entries(HERO_KEYS).filter(([, field]) => hero[field] !== null);
    if (own[5] in abilities) abilities[own[5]].AbilityType = "ABILITY_TYPE_ULTIMATE";
    // As in Dota, the talents of a hero with many abilities, such as Invoker, come after them all.
    const talentStart = Math.max(10, own.length + 1);
    heroes[name] = {
      ...Object.fromEntries(figures.map(([key, field]) => [key, String(hero[field])])),
      Enabled: "1",
      AbilityTalentStart: String(talentStart),
      CMEnabled: hero.cm_enabled ? "1" : "0",
      Role: listOf(hero.roles).join(),
      workshop_guide_name: String(hero.localized_name),
      AttributePrimary: `DOTA_ATTRIBUTE_${ATTRIBUTES[String(hero.primary_attr)]}`,
      AttackCapabilities: `DOTA_UNIT_CAP_${String(hero.attack_type).toUpperCase()}_ATTACK`,
      ...Object.fromEntries(own.map((ability, index) => [`Ability${index + 1}`, ability])),
      ...Object.fromEntries(talents.map((talent, index) => [`Ability${index + talentStart}`, talent])),
    };
    heroFiles[`scripts/npc/heroes/${name}.txt`] = Object.fromEntries(
      own.map((ability) => [ability, abilities[ability]]),
    );
  }
  const items = Object.entries(read<Ability>("items")).map(([name, item]) => {
    const fields = {
      ID: String(item.id),
      ItemCost: String(item.cost ?? 0),
      ItemInitialCharges: levelsOf(item.charges),
    };
    return [`item_${name}`, { ...abilityOf(name, item), ...fields }] as const;
  });
  const pickable = Object.keys(heroes).filter((name) => !/_(base|target_dummy)$/.test(name));
  const files = {
    "scripts/npc/npc_heroes.txt": { Version: "1", ...heroes },
    "scripts/npc/npc_abilities.txt": { Version: "1", ...abilities },
    "scripts/npc/items.txt": { Version: "1", ...Object.fromEntries(items) },
    "scripts/npc/npc_units.txt": { Version: "1", npc_dota_units_base: UNIT_BASE },
    "scripts/npc/activelist.txt": Object.fromEntries(pickable.map((name) => [name, "1"])),
    "scripts/npc/neutral_items.txt": {},
    "scripts/npc/npc_ability_ids.txt": { UnitAbilities: { Locked: {} }, ItemAbilities: { Locked: {} } },
    "scripts/items/items_game.txt": {
      items: {},
      item_sets: {},
      prefabs: {},
      colors: {},
      attribute_controlled_attached_particles: {},
    },
    ...heroFiles,
  };
  return { files, experience: Object.values(read<number>("xp_level")) };
}
