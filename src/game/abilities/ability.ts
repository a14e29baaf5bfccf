// Making abilities, their levels, and the modifiers that come with them.
import { Block } from "../../addon/block";
import { defines, invoke } from "../engine/callbacks";
import { cancel } from "../engine/clock";
import { Behavior, has } from "../engine/constants";
import { complain, guarded } from "../engine/failures";
import { missingScript } from "../engine/missing-script";
import { extend, hasFailed, scopeOf } from "../engine/scopes";
import { warn } from "../engine/warnings";
import type { World } from "../engine/world";
import { forgetEntity, newEntity } from "../entities/entity";
import { higherRulesOf } from "../entities/higher-rules";
import type { Ability, Unit } from "../entities/records";
import { standIn } from "../lua/stand-ins";
import { LuaTable } from "../lua/table";
import { Refusal, entriesOf, field } from "../lua/values";
import { addModifier, destroyModifier, refresh } from "../modifiers/lifecycle";
import type { HookName } from "../support/callbacks";
import type { ClassName } from "../support/names";
import { maxCharges, maxLevel } from "./values";
import { warnOfUncalledCallbacks } from "./warnings";

const MOST_SLOTS = 64;

const CLASSES: Record<string, ClassName | undefined> = {
  ability_lua: "CDOTA_Ability_Lua",
  item_lua: "CDOTA_Item_Lua",
  ability_datadriven: "CDOTA_Ability_DataDriven",
  item_datadriven: "CDOTA_Item_DataDriven",
};

/**
 * An item that is passive may be meant only to be carried, and anything with an empty script only to be seen.
 * Not if its script names it, or has a class under a name that no item has.
 */
function mayBeToken({ world, name, isItem, definition }: Ability, file: string, scope: LuaTable): boolean {
  const { addon } = world;
  const script = addon.files.text(addon.files.findScript(file) ?? "") ?? "";
  const isCarried =
    isItem && (has(definition.flags("AbilityBehavior"), Behavior.PASSIVE) || entriesOf(scope).length === 0);
  if (!isCarried && script.replace(/--.*/g, "").trim() !== "") return false;
  if (script.split(/\W+/).includes(name)) return false;
  const isStray = ([key, value]: [unknown, unknown]) =>
    value instanceof LuaTable && String(key).startsWith("item_") && addon.ability(String(key)) === undefined;
  return ![...entriesOf(scope)].some(isStray);
}

function bindScript(ability: Ability): void {
  const { world, name, definition } = ability;
  const file = definition.text("ScriptFile") ?? "";
  const scope = scopeOf(world, file);
  const found = field(scope ?? world.vm.globals, name);
  if (scope && world.options.hasClient) world.realClock.after(0, () => world.client().handleOf(ability));
  if (found instanceof LuaTable) {
    extend(world.vm, ability, found);
    warnOfUncalledCallbacks(ability);
    return;
  }
  // Many addons define their talents and dummies in KV alone.
  if (file === "" || hasFailed(world, scope)) return;
  const place = definition.entry("ScriptFile");
  const lack = `${file} does not define the global ${name}`;
  if (scope === undefined) {
    complain(world, missingScript(world, file, `${file} is not there`), place);
  } else if (mayBeToken(ability, file, scope)) {
    warn(world, {
      kind: "without-effect",
      subject: name,
      message: `${lack}, so the ${ability.isItem ? "item" : "ability"} does nothing`,
      place,
    });
  } else {
    complain(world, new Refusal(lack), place);
  }
}

/** Nothing for a name that certainly is no ability. Without Dota's own data, any name may be one of Dota's. */
export function newAbility(world: World, name: string, isItem: boolean): Ability | undefined {
  const isPossible = !world.addon.dota.isComplete && name !== "" && isItem === name.startsWith("item_");
  const definition = world.addon.ability(name) ?? (isPossible ? new Block() : undefined);
  if (definition === undefined) return undefined;
  const base = definition.text("BaseClass") ?? name;
  const apiClass = CLASSES[base] ?? (isItem ? "CDOTA_Item" : "CDOTABaseAbility");
  const ability = newEntity<Ability>(world, apiClass, base, {
    kind: "ability",
    name,
    definition,
    isItem,
    level: isItem ? definition.number("ItemBaseLevel", 1) : 0,
    readyAt: 0,
    channelledAt: 0,
    itemCharges: definition.number("ItemInitialCharges"),
    charges: 0,
    uses: 0,
    isOn: false,
    isAutoCast: false,
    isAltCast: false,
    isActivated: true,
    isEquipped: false,
    intrinsics: [],
    isHidden: has(definition.flags("AbilityBehavior"), Behavior.HIDDEN),
  });
  ability.charges = maxCharges(ability);
  if (base.endsWith("_lua")) bindScript(ability);
  else ability.hooks = higherRulesOf(world).abilityHooks(ability) ?? {};
  return ability;
}

export function dropIntrinsics(ability: Ability): void {
  for (const modifier of ability.intrinsics.splice(0)) if (modifier.ability === ability) destroyModifier(modifier);
}

/** Gives, refreshes or takes the modifiers that the ability brings by being there. */
export function updateIntrinsics(ability: Ability): void {
  const { caster, world } = ability;
  if (caster === undefined || ability.level <= 0 || (ability.isItem && !ability.isEquipped))
    return dropIntrinsics(ability);
  // A script gives one name, and a data-driven ability a list.
  const answer = invoke(ability, "GetIntrinsicModifierName");
  const names: unknown[] = Array.isArray(answer) ? answer : [answer];
  for (const name of names) {
    if (typeof name !== "string" || name === "") continue;
    const existing = ability.intrinsics.find((modifier) => modifier.name === name && !modifier.isEnded);
    if (existing !== undefined) {
      refresh(existing, {});
      continue;
    }
    const added = guarded(world, () => addModifier(caster, { caster, ability, name, isIntrinsic: true }));
    if (added !== undefined) ability.intrinsics.push(added);
  }
}

const UNLEARNT = standIn(
  "our guess that an ability gets OnOwnerSpawned before it is learnt",
  "A test of IsTrained() settles that.",
);

/** Until it is learnt, what it lacks is owed to that guess. */
export function doubtUnlearnt(ability: Ability): void {
  if (ability.level === 0 && defines(ability, "OnOwnerSpawned")) ability.standIn ??= UNLEARNT;
}

export function setLevel(ability: Ability, level: number): void {
  const before = ability.level;
  ability.level = Math.max(0, Math.trunc(level));
  if (ability.level === before) return;
  if (ability.standIn === UNLEARNT) ability.standIn = undefined;
  if (before === 0) ability.charges = maxCharges(ability);
  updateIntrinsics(ability);
  if (ability.level > 0 && ability.caster !== undefined) invoke(ability, "OnUpgrade");
}

export function upgrade(ability: Ability): void {
  if (ability.level < maxLevel(ability)) setLevel(ability, ability.level + 1);
}

export function addAbility(unit: Unit, name: string, slot?: number): Ability | undefined {
  const ability = newAbility(unit.world, name, false);
  if (ability === undefined) return undefined;
  const free = unit.abilities.findIndex((other) => other === undefined);
  unit.abilities[slot ?? (free < 0 ? unit.abilities.length : free)] = ability;
  Object.assign(ability, { caster: unit, owner: unit, team: unit.team });
  if (slot === undefined) spawnAbility(ability);
  return ability;
}

export function spawnAbility(ability: Ability): void {
  if (!ability.isItem) invoke(ability, "Init");
  invoke(ability, "Spawn");
}

/** Takes an ability or an item from its owner, without removing the entity. */
export function release(ability: Ability): void {
  const { caster } = ability;
  if (ability.isEquipped) invoke(ability, "OnUnequip");
  ability.isEquipped = false;
  dropIntrinsics(ability);
  if (caster === undefined) return;
  const list = ability.isItem ? caster.items : caster.abilities;
  if (list.includes(ability)) list[list.indexOf(ability)] = undefined;
  while (list.length > 0 && list.at(-1) === undefined) list.pop();
  if (caster.casting?.ability === ability) caster.casting = undefined;
  if (caster.channel?.ability === ability) caster.channel = undefined;
}

export function removeAbility(ability: Ability): void {
  if (ability.removedAt !== undefined) return;
  release(ability);
  cancel(ability.recharge);
  forgetEntity(ability);
}

export const findAbility = (unit: Unit, name: string): Ability | undefined =>
  unit.abilities.find((ability) => ability?.name === name);

export function ownedBy(unit: Unit): Ability[] {
  return [...unit.abilities, ...unit.items].filter((ability) => ability !== undefined);
}

export function tellAbilities(unit: Unit, callback: HookName, ...values: unknown[]): void {
  for (const ability of ownedBy(unit)) if (ability.removedAt === undefined) invoke(ability, callback, ...values);
}

/** What was in that slot takes its place. */
export function moveToSlot(ability: Ability, slot: number): void {
  const list = ability.caster?.abilities ?? [];
  const from = list.indexOf(ability);
  if (from >= 0 && slot >= 0 && slot < MOST_SLOTS) [list[from], list[slot]] = [list[slot], ability];
}
