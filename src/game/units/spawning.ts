// Making units.
import { Block } from "../../addon/block";
import {
  addAbility,
  doubtUnlearnt,
  findAbility,
  ownedBy,
  setLevel,
  spawnAbility,
  tellAbilities,
} from "../abilities/ability";
import { addItem, newItem } from "../abilities/items";
import { maxLevel } from "../abilities/values";
import { warnIfStock } from "../abilities/warnings";
import { fire } from "../engine/events";
import { ownState } from "../engine/own-state";
import type { World } from "../engine/world";
import { runEntityScripts } from "../entities/entity";
import { isPlayer, isUnit } from "../entities/kinds";
import { observerOf } from "../entities/observer";
import type { Entity, Modifier, Unit } from "../entities/records";
import { unitsOf } from "../entities/roster";
import { place } from "../entities/space";
import { Vec } from "../lua/geometry";
import { Refusal } from "../lua/values";
import { type Application, addModifier } from "../modifiers/lifecycle";
import { recalculate } from "../stats/figures";
import { newUnit } from "./new-unit";
import { removeEntity } from "./removal";

const ALWAYS_THERE = /^npc_dota_(thinker|courier|observer_wards|creep_\w+_melee|badguys_tower1_mid)$/;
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

export function setOwner(entity: Entity, owner: Entity | undefined): void {
  entity.owner = owner;
  if (!isUnit(entity)) return;
  if (isPlayer(owner)) entity.player = owner;
  else if (isUnit(owner)) entity.player = owner.player;
}

export function announceSpawn(unit: Unit, isRespawn: boolean): void {
  fire(unit.world, "npc_spawned", { entindex: unit.index, is_respawn: Number(isRespawn) });
  ownedBy(unit).forEach(doubtUnlearnt);
  tellAbilities(unit, "OnOwnerSpawned");
}

const lendersOf = ownState(() => new Map<string, Unit>());

/** From now on, units of this one's name get its abilities, even those that their KV lacks, as its illusions would. */
export function lendAbilitiesOf(model: Unit): void {
  lendersOf(model.world).set(model.unitName, model);
}

function equipCreature(unit: Unit): void {
  const creature = unit.definition.block("Creature");
  if (creature === undefined) return;
  if (creature.number("CanRespawn") !== 0) unit.canRespawn = true;
  if (unit.base.HasInventory === 0) return;
  for (const [, equipped] of creature.block("EquippedItems")?.blocks() ?? []) {
    const item = newItem(unit.world, equipped.text("Item") ?? "", unit);
    if (item !== undefined) addItem(unit, item);
  }
}

function giveAbilities(unit: Unit): void {
  for (let slot = 1; slot <= ABILITY_SLOTS; slot++) {
    const entry = unit.definition.entry(`Ability${slot}`);
    if (typeof entry?.value !== "string" || entry.value === "") continue;
    const ability = addAbility(unit, entry.value, unit.abilities.length);
    const isOwn = entry.file !== undefined && unit.world.addon.files.find(entry.file) !== undefined;
    if (isOwn) warnIfStock(ability, entry);
  }
  const model = lendersOf(unit.world).get(unit.unitName);
  if (model !== undefined) {
    for (const lent of ownedBy(model)) if (!lent.isItem && !findAbility(unit, lent.name)) addAbility(unit, lent.name);
  }
  for (const ability of ownedBy(unit)) spawnAbility(ability);
  learnAbilities(unit);
}

/** All but heroes come with their abilities learnt, and an npc_dota_creature as far as its own level. */
function learnAbilities(unit: Unit): void {
  const isCreature = unit.definition.text("BaseClass") === "npc_dota_creature";
  for (const ability of ownedBy(unit)) {
    if (ability.level > 0 || (unit.isHero && ability.definition.number("Innate") <= 0)) continue;
    const level = isCreature ? Math.min(unit.level, maxLevel(ability)) : 1;
    setLevel(ability, Math.max(1, level));
  }
}

export function spawnUnit(
  world: World,
  name: string,
  { position, team, owner, prepare, isUnannounced }: Placement,
): Unit {
  const mayBeDotas = name.startsWith("npc_dota_") && (!world.addon.dota.isComplete || ALWAYS_THERE.test(name));
  const definition = world.addon.unit(name) ?? (mayBeDotas ? new Block() : undefined);
  if (definition === undefined) throw new Refusal(`the unit ${name} is not in the addon's KV`);
  if (unitsOf(world).size >= MAX_UNITS) throw new Refusal(`the game has no room for more than ${MAX_UNITS} entities`);
  const unit = newUnit(world, name, definition);
  unit.team = team;
  unitsOf(world).add(unit);
  place(unit, position);
  setOwner(unit, owner);
  recalculate(unit);
  const startingMana = unit.definition.number("StatusStartingMana", -1);
  if (startingMana >= 0) unit.mana = Math.min(startingMana, unit.maxMana);
  prepare?.(unit);
  observerOf(world)?.spawned?.(unit);
  giveAbilities(unit);
  equipCreature(unit);
  const scripts = definition.text("vscripts");
  if (scripts) runEntityScripts(unit, scripts);
  if (isUnannounced) return unit;
  announceSpawn(unit, false);
  if (unit.removedAt === undefined) fire(world, "npc_spawn_finished", { entindex: unit.index });
  return unit;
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
  const leave = () =>
    world.gameClock.after(0, () => {
      if (thinker.modifiers.length === 0) removeEntity(thinker);
    });
  thinker.hooks = { OnEmpty: leave };
  if (thinker.modifiers.length === 0) leave();
  return [thinker, modifier];
}
