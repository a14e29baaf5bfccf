// What a unit's KV makes of it: its class and its figures.
import { Block } from "../../addon/block";
import type { UnitFigure } from "../support/keys";
import type { ClassName } from "../support/names";

const FLAG_KEYS = ["AttackCapabilities", "MovementCapabilities", "AttributePrimary"] as const;
type FlagKey = (typeof FLAG_KEYS)[number];

/** Each figure that a unit's KV can give, and what it is without. */
const FIGURES: Record<Exclude<UnitFigure, FlagKey>, number> = {
  Level: 1,
  StatusHealth: 100,
  StatusHealthRegen: 0,
  StatusMana: 0,
  StatusManaRegen: 0,
  ArmorPhysical: 0,
  MagicalResistance: 0,
  AttackDamageMin: 0,
  AttackDamageMax: 0,
  AttackRate: 1.7,
  BaseAttackSpeed: 100,
  AttackAnimationPoint: 0.5,
  AttackRange: 100,
  AttackAcquisitionRange: 800,
  AttackRangeBuffer: 250,
  ProjectileSpeed: 900,
  MovementSpeed: 0,
  BountyXP: 0,
  BountyGoldMin: 0,
  BountyGoldMax: 0,
  VisionDaytimeRange: 1800,
  VisionNighttimeRange: 800,
  HullRadius: 24,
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

export function figuresOf(definition: Block): Record<UnitFigure, number> {
  const numbers = Object.entries(FIGURES).map(([key, absent]) => [key, definition.number(key, absent)]);
  const flags = FLAG_KEYS.map((key) => [key, definition.flags(key)]);
  return Object.fromEntries([...numbers, ...flags]) as Record<UnitFigure, number>;
}

export function classnameOf(name: string, definition: Block): string {
  const known = /^npc_dota_(hero_.*|thinker|courier)$/.test(name) ? name : undefined;
  const guessed = /^npc_dota_(good|bad)guys_(tower|fort)/.exec(name)?.[2];
  const named = definition.text("override_hero") ?? known ?? definition.text("BaseClass");
  return named ?? (guessed === undefined ? "npc_dota_creature" : `npc_dota_${guessed}`);
}

export function apiClassOf(classname: string): ClassName {
  if (classname.startsWith("npc_dota_hero")) return "CDOTA_BaseNPC_Hero";
  if (BUILDINGS.test(classname)) return "CDOTA_BaseNPC_Building";
  return classname === "npc_dota_creature" ? "CDOTA_BaseNPC_Creature" : "CDOTA_BaseNPC";
}
