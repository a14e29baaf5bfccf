// Making and removing units.
import { Block } from "../../addon/block";
import {
  addAbility,
  findAbility,
  ownedBy,
  removeAbility,
  setLevel,
  spawnAbility,
  tellAbilities,
} from "../abilities/ability";
import { interrupt } from "../abilities/casting";
import { removeItem } from "../abilities/items";
import { cancel } from "../engine/clock";
import { Vec } from "../lua/geometry";
import { Refusal } from "../lua/values";
import { fire } from "../engine/events";
import { type Application, addModifier, destroyModifier } from "../modifiers/lifecycle";
import type { Entity, Modifier, Unit, World } from "../entities/records";
import { forgetEntity, newEntity, runEntityScripts } from "../entities/entity";
import { isAbility, isPlayer, isUnit } from "../entities/kinds";
import { leaveGrid, place } from "../entities/space";
import { recalculate } from "../stats/figures";

/** Each figure that a unit's KV can give, and what it is without. */
// prettier-ignore
const FIGURES = {
  Level: 1, StatusHealth: 100, StatusHealthRegen: 0, StatusMana: 0, StatusManaRegen: 0, ArmorPhysical: 0, MagicalResistance: 0,
  AttackDamageMin: 0, AttackDamageMax: 0, AttackRate: 1.7, BaseAttackSpeed: 100, AttackAnimationPoint: 0.5, AttackRange: 100,
  AttackAcquisitionRange: 800, AttackRangeBuffer: 250, ProjectileSpeed: 900, MovementSpeed: 0, BountyXP: 0, BountyGoldMin: 0, BountyGoldMax: 0,
  VisionDaytimeRange: 1800, VisionNighttimeRange: 800, HullRadius: 24, HasInventory: 0, IsAncient: 0, IsOther: 0, IsSummoned: 0,
  IsNeutralUnitType: 0, IsBossMonster: 0, ConsideredHero: 0, AttributeBaseStrength: 0, AttributeBaseAgility: 0,
  AttributeBaseIntelligence: 0, AttributeStrengthGain: 0, AttributeAgilityGain: 0, AttributeIntelligenceGain: 0,
};

const BUILDINGS = /^npc_dota_(building|tower|fort|barracks|filler|healer|watch_tower)|^(ent_)?dota_fountain/;
const ALWAYS_THERE = /^npc_dota_(thinker|creep_\w+_melee|badguys_tower1_mid)$/;
const ABILITY_SLOTS = 35;
const MAX_UNITS = 16_384;

export interface Placement {
  position: Vec;
  team: number;
  owner?: Entity;
  /** Runs before any script hears of the unit. */
  prepare?: (unit: Unit) => void;
  /** For what was on the map before any script ran. */
  isUnannounced?: boolean;
}

function classnameOf(name: string, definition: Block): string {
  const known = /^npc_dota_(hero_.*|thinker|courier)$/.test(name) ? name : undefined;
  const guessed = /^npc_dota_(good|bad)guys_(tower|fort)/.exec(name)?.[2];
  const named = definition.text("override_hero") ?? known ?? definition.text("BaseClass");
  return named ?? (guessed === undefined ? "npc_dota_creature" : `npc_dota_${guessed}`);
}

function apiClassOf(classname: string): string {
  if (classname.startsWith("npc_dota_hero")) return "CDOTA_BaseNPC_Hero";
  return BUILDINGS.test(classname)
    ? "CDOTA_BaseNPC_Building"
    : classname === "npc_dota_creature"
      ? "CDOTA_BaseNPC_Creature"
      : "CDOTA_BaseNPC";
}

export function setOwner(entity: Entity, owner: Entity | undefined): void {
  entity.owner = owner;
  if (isUnit(entity)) entity.player = isPlayer(owner) ? owner : isUnit(owner) ? owner.player : entity.player;
}

export function announceSpawn(unit: Unit, isRespawn: boolean): void {
  fire(unit.world, "npc_spawned", { entindex: unit.index, is_respawn: Number(isRespawn) });
  tellAbilities(unit, "OnOwnerSpawned");
}

export function spawnUnit(
  world: World,
  name: string,
  { position, team, owner, prepare, isUnannounced }: Placement,
): Unit {
  const mayBeDotas = name.startsWith("npc_dota_") && (!world.addon.dota.isComplete || ALWAYS_THERE.test(name));
  const definition = world.addon.unit(name) ?? (mayBeDotas ? new Block() : undefined);
  if (definition === undefined) throw new Refusal(`the unit ${name} is not in the addon's KV`);
  if (world.units.size >= MAX_UNITS) throw new Refusal(`the game has no room for more than ${MAX_UNITS} entities`);
  const classname = classnameOf(name, definition);
  const base = Object.fromEntries(
    Object.entries(FIGURES).map(([key, absent]) => [key, definition.number(key, absent)]),
  );
  for (const key of ["AttackCapabilities", "MovementCapabilities", "AttributePrimary"])
    base[key] = definition.flags(key);
  const isHero = classname.startsWith("npc_dota_hero");
  const unit = newEntity<Unit>(world, apiClassOf(classname), classname, {
    kind: "unit",
    name: isHero ? classname : name,
    unitName: name,
    definition,
    base,
    team,
    isHero,
    isAlive: true,
    isIllusion: false,
    level: base.Level,
    experience: 0,
    abilityPoints: isHero ? 1 : 0,
    mana: 0,
    maxMana: 0,
    bonusAttributes: [0, 0, 0],
    abilities: [],
    items: [],
    modifiers: [],
    providers: new Map(),
    asking: new Set(),
    queue: [],
    motion: {},
    nextAttackAt: 0,
    movedAt: -Infinity,
    cursorPosition: new Vec(),
    isReincarnating: false,
    // Every unit has the same fields from the start, which keeps a crowd fast.
    states: undefined,
    cell: undefined,
    order: undefined,
    casting: undefined,
    channel: undefined,
    swing: undefined,
    player: undefined,
    controller: undefined,
    attackTarget: undefined,
    forcedTarget: undefined,
    cursorTarget: undefined,
  });
  world.units.add(unit);
  place(unit, position);
  setOwner(unit, owner);
  recalculate(unit);
  prepare?.(unit);
  for (let slot = 1; slot <= ABILITY_SLOTS; slot++) {
    const ability = definition.text(`Ability${slot}`);
    if (ability) addAbility(unit, ability, unit.abilities.length);
  }
  for (const lent of world.standIn?.unitName === name ? ownedBy(world.standIn) : [])
    if (!lent.isItem && !findAbility(unit, lent.name)) addAbility(unit, lent.name);
  for (const ability of ownedBy(unit)) spawnAbility(ability);
  // A creature comes with its abilities learnt.
  for (const ability of ownedBy(unit))
    if (ability.level === 0 && (!isHero || ability.definition.number("Innate") > 0)) setLevel(ability, 1);
  const scripts = definition.text("vscripts");
  if (scripts) runEntityScripts(unit, scripts);
  if (!isUnannounced) announceSpawn(unit, false);
  return unit;
}

function removeUnit(unit: Unit): void {
  if (!unit.world.units.delete(unit)) return;
  interrupt(unit);
  cancel(unit.respawn?.appointment);
  for (const modifier of unit.modifiers) destroyModifier(modifier);
  for (const ability of ownedBy(unit)) removeAbility(ability);
  forgetEntity(unit);
  for (const modifier of unit.modifiers) destroyModifier(modifier);
  leaveGrid(unit);
  unit.isAlive = false;
  if (unit.player?.hero === unit) unit.player.hero = undefined;
}

export function removeEntity(entity: Entity): void {
  if (isUnit(entity)) removeUnit(entity);
  else if (isAbility(entity)) (entity.isItem ? removeItem : removeAbility)(entity);
  else if (!isPlayer(entity)) forgetEntity(entity);
  if (entity.contained?.container === entity) entity.contained.container = undefined;
}

/** A unit that carries one modifier, and goes when that does. */
export function spawnThinker(
  world: World,
  application: Application,
  position: Vec,
  team: number,
): [Unit, Modifier | undefined] {
  const thinker = spawnUnit(world, "npc_dota_thinker", { position, team, owner: application.caster });
  const modifier = addModifier(thinker, application);
  const leave = () => world.game.after(0, () => thinker.modifiers.length === 0 && removeUnit(thinker));
  thinker.hooks = { OnEmpty: leave };
  if (thinker.modifiers.length === 0) leave();
  return [thinker, modifier];
}
