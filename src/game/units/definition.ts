// What a unit's KV makes of it: its class and its figures.
import { Block } from "../../addon/block";
import type { UnitFigure } from "../support/keys";
import type { ClassName } from "../support/names";

const FLAG_KEYS = ["AttackCapabilities", "MovementCapabilities", "AttributePrimary"] as const;
type FlagKey = (typeof FLAG_KEYS)[number];

/** What a unit is whose KV does not say, as Dota's npc_dota_units_base has it. */
const FIGURES: Record<Exclude<UnitFigure, FlagKey | "HullRadius">, number> = {
  Level: 1,
  StatusHealth: 150,
  StatusHealthRegen: 0,
  StatusMana: 0,
  StatusManaRegen: 0,
  ArmorPhysical: 0,
  MagicalResistance: 0,
  AttackDamageMin: 1,
  AttackDamageMax: 1,
  AttackRate: 1.7,
  BaseAttackSpeed: 100,
  AttackAnimationPoint: 0.75,
  AttackRange: 600,
  AttackAcquisitionRange: 800,
  AttackRangeBuffer: 250,
  ProjectileSpeed: 900,
  MovementSpeed: 300,
  BountyXP: 0,
  BountyGoldMin: 0,
  BountyGoldMax: 0,
  VisionDaytimeRange: 575,
  VisionNighttimeRange: 575,
  FollowRange: 100,
  HasInventory: 0,
  IsAncient: 0,
  IsOther: 0,
  IsSummoned: 0,
  IsNeutralUnitType: 0,
  IsBossMonster: 0,
  ConsideredHero: 0,
  AttributeBaseStrength: 0,
  AttributeBaseAgility: 0,
  AttributeBaseIntelligence: 0,
  AttributeStrengthGain: 0,
  AttributeAgilityGain: 0,
  AttributeIntelligenceGain: 0,
};

const BUILDINGS = /^npc_dota_(building|tower|fort|barracks|filler|healer|watch_tower)|^(ent_)?dota_fountain/;

/** For a hero that Dota's data, as we have it, does not know. */
const HERO_FIGURES = { AttackRange: 150, VisionDaytimeRange: 1800, VisionNighttimeRange: 800 };

/** By the end of a BoundsHullName. */
const HULLS: Record<string, number | undefined> = {
  SMALLEST: 2,
  SMALL: 8,
  REGULAR: 16,
  SIEGE: 16,
  HERO: 24,
  HUGE: 80,
  BUILDING: 81,
  FILLER: 96,
  BARRACKS: 144,
  TOWER: 144,
};

/** For Dota's own buildings, which the outline lacks. */
const HULLS_BY_CLASS: Record<string, string | undefined> = {
  npc_dota_tower: "TOWER",
  npc_dota_barracks: "BARRACKS",
  npc_dota_fort: "BUILDING",
};

function hullOf(definition: Block, classname: string): number {
  const size = definition.text("BoundsHullName")?.replace(/^.*HULL_SIZE_/, "") ?? HULLS_BY_CLASS[classname];
  return HULLS[size ?? "HERO"] ?? 24;
}

/** `dotasBase` is npc_dota_units_base, as far as we have it. */
export function figuresOf(definition: Block, classname: string, dotasBase = new Block()): Record<UnitFigure, number> {
  const usual = isHeroClass(classname) ? { ...FIGURES, ...HERO_FIGURES } : FIGURES;
  const figures: Record<string, number> = { HullRadius: hullOf(definition, classname) };
  for (const [key, absent] of Object.entries(usual))
    figures[key] = definition.number(key, dotasBase.number(key, absent));
  for (const key of FLAG_KEYS) figures[key] = definition.flags(key);
  return figures;
}

export const isHeroClass = (classname: string): boolean => classname.startsWith("npc_dota_hero");

/** The classes of Dota's own units that the outline lacks, by their names. */
const CLASSES_BY_NAME: [name: RegExp, classname: string][] = [
  [/^npc_dota_(good|bad)guys_tower/, "npc_dota_tower"],
  [/^npc_dota_(good|bad)guys_fort/, "npc_dota_fort"],
  [/^npc_dota_(good|bad)guys_\w+_rax_/, "npc_dota_barracks"],
  [/^npc_dota_(observer|sentry)_wards$/, "npc_dota_ward_base"],
  [/^npc_dota_(flying_)?courier$/, "npc_dota_courier"],
  [/^npc_dota_thinker$/, "npc_dota_thinker"],
];

export function classnameOf(name: string, definition: Block): string {
  const overridden = definition.text("override_hero");
  if (overridden !== undefined) return overridden;
  const baseClass = definition.text("BaseClass");
  // Each of Dota's heroes is a class of its own. A creature may have a name like theirs.
  if (name.startsWith("npc_dota_hero_") && (baseClass === undefined || isHeroClass(baseClass))) return name;
  return baseClass ?? CLASSES_BY_NAME.find(([pattern]) => pattern.test(name))?.[1] ?? "npc_dota_creature";
}

export function apiClassOf(classname: string): ClassName {
  if (isHeroClass(classname)) return "CDOTA_BaseNPC_Hero";
  if (/^npc_dota_(flying_)?courier$/.test(classname)) return "CDOTA_Unit_Courier";
  if (BUILDINGS.test(classname)) return "CDOTA_BaseNPC_Building";
  return classname === "npc_dota_creature" ? "CDOTA_BaseNPC_Creature" : "CDOTA_BaseNPC";
}
