// A modifier from its creation to its end.
import { defines, invoke } from "../engine/callbacks";
import { cancel } from "../engine/clock";
import { Attribute, has } from "../engine/constants";
import { doubting } from "../engine/excuses";
import { filtered } from "../engine/filters";
import { ownState } from "../engine/own-state";
import { higherRulesOf } from "../entities/higher-rules";
import { isThinker, present } from "../entities/kinds";
import { observerOf } from "../entities/observer";
import type { Ability, Modifier, Unit } from "../entities/records";
import { Vec } from "../lua/geometry";
import { MadeUp, standIn } from "../lua/stand-ins";
import { entriesOf, toNumber } from "../lua/values";
import { recalculate } from "../stats/figures";
import { forgetStates, hasState } from "../stats/states";
import { tellClient } from "./client";
import { emit, setListed } from "./events";
import { bindScript, declarationsOf } from "./script";
import { isStockName } from "./stock-names";
import { ofUnrunLink } from "./unrun-links";
import { modifiersNamed, says, survivesDeath } from "./traits";
import { warnOfIdleParts, warnOfUnknown } from "./warnings";

export interface Application {
  caster?: Unit;
  ability?: Ability;
  name: string;
  /** The table for OnCreated. */
  keys?: unknown;
  /** An ability's own modifier, which its owner keeps through death. */
  isIntrinsic?: boolean;
  source?: Modifier;
  /** Dota's own modifier of this name comes before one in the ability's KV. */
  prefersStock?: boolean;
}

/** The modifiers that may be auras. */
export const aurasOf = ownState(() => new Set<Modifier>());

/** Some working addons test for nil here, and others do not. */
const NO_INDEX = new MadeUp(
  undefined,
  standIn(
    "our guess that the filter is given no index for a modifier without a caster or an ability",
    "A test for nil settles that.",
  ),
);

const EARLY_END = standIn(
  "our guess that a death within a modifier's OnCreated ends the modifier at once",
  "A test for nil settles that.",
);

/** The table passes through KV: booleans become numbers, vectors text, and handles and tables are lost. */
function asKeyValues(keys: unknown): Record<string, unknown> {
  const kept: [unknown, unknown][] = [];
  for (const [key, value] of entriesOf(keys)) {
    if (value instanceof Vec) kept.push([key, `${value.x} ${value.y} ${value.z}`]);
    else if (typeof value === "boolean") kept.push([key, Number(value)]);
    else if (typeof value !== "object" && typeof value !== "function") kept.push([key, value]);
  }
  return Object.fromEntries(kept) as Record<string, unknown>;
}

export function setDuration(modifier: Modifier, seconds: number): void {
  const { gameClock } = modifier.world;
  cancel(modifier.expiry);
  modifier.duration = seconds < 0 ? -1 : seconds;
  modifier.diesAt = seconds < 0 ? -1 : gameClock.time + seconds;
  if (seconds < 0 || modifier.isEnded) return;
  modifier.expiry = gameClock.after(seconds, () => {
    // A think that is due at the same moment comes first.
    const think = modifier.thinksAt <= gameClock.time + 1e-4 ? modifier.think?.run : undefined;
    const { expiry } = modifier;
    think?.();
    if (modifier.expiry === expiry && says(modifier, "DestroyOnExpire", true)) destroyModifier(modifier);
  });
}

function takeEffect({ parent }: Modifier): void {
  forgetStates(parent);
  if (parent.removedAt === undefined) recalculate(parent);
}

export function setStacks(modifier: Modifier, count: number): void {
  const before = modifier.stacks;
  modifier.stacks = Math.trunc(count);
  if (modifier.stacks === before) return;
  invoke(modifier, "OnStackCountChanged", before);
  if (modifier.declared.size > 0) takeEffect(modifier);
}

export function refresh(modifier: Modifier, keys: Record<string, unknown>, duration = modifier.duration): void {
  modifier.appliedAt = modifier.world.gameClock.time;
  setDuration(modifier, duration);
  observerOf(modifier.world)?.modifierRefreshed?.(modifier);
  invoke(modifier, "OnRefresh", keys);
  takeEffect(modifier);
  tellClient(modifier, "OnRefresh");
}

function newModifier(parent: Unit, { caster, ability, name, source, prefersStock }: Application): Modifier {
  const { world } = parent;
  const now = world.gameClock.time;
  const modifier: Modifier = {
    world,
    apiClass: "CDOTA_Buff",
    handles: [],
    removedAt: undefined,
    hooks: undefined,
    parts: undefined,
    name,
    serial: ++world.lastId,
    parent,
    caster,
    ability,
    source,
    attributes: 0,
    declared: new Map(),
    stacks: 0,
    createdAt: now,
    appliedAt: now,
    duration: -1,
    diesAt: -1,
    thinksAt: Infinity,
    thoughtAt: -Infinity,
    isCreated: false,
    isEnded: false,
    hasTransmitter: false,
    isOnClient: false,
  };
  const rules = higherRulesOf(world);
  const skipsKv = prefersStock === true && ability?.hooks !== undefined && isStockName(world.addon, name);
  modifier.hooks = (skipsKv ? undefined : rules.modifierHooks(modifier)) ?? rules.stockModifierHooks(modifier);
  if (modifier.hooks === undefined && !bindScript(modifier)) {
    // It may be one of Dota's, so it is there, and does nothing.
    modifier.hooks = {};
    modifier.standIn = ofUnrunLink(world.addon, name);
    warnOfUnknown(modifier);
  }
  modifier.attributes = toNumber(invoke(modifier, "GetAttributes"));
  return modifier;
}

/** The dead take only what would outlast death, and the invulnerable nothing from an enemy. */
function isTurnedAway(modifier: Modifier, isIntrinsic: boolean): boolean {
  const { parent, caster, attributes } = modifier;
  if (!parent.isAlive && !isIntrinsic && !survivesDeath(modifier)) return true;
  const isHostile = caster !== undefined && caster.team !== parent.team;
  return isHostile && !has(attributes, Attribute.IGNORE_INVULNERABLE) && hasState(parent, "INVULNERABLE");
}

/** Tells of a change of states or of the model, which an added or ended modifier has made. */
function announceChanges({ world, parent, declared }: Modifier): void {
  if (parent.removedAt !== undefined) return;
  if (declared.has("CheckState")) emit(world, "ON_STATE_CHANGED", { unit: parent });
  if (declared.has("MODEL_CHANGE")) emit(world, "ON_MODEL_CHANGED", { unit: parent, attacker: parent });
}

function begin(modifier: Modifier, keys: Record<string, unknown>, duration: number): void {
  const { world, parent } = modifier;
  parent.modifiers = [...parent.modifiers, modifier];
  setDuration(modifier, duration);
  observerOf(world)?.modifierAdded?.(modifier);
  modifier.declared = declarationsOf(modifier);
  invoke(modifier, "OnCreated", keys);
  modifier.isCreated = true;
  if (modifier.isEnded) return;
  setListed(modifier, true);
  if (defines(modifier, "IsAura")) aurasOf(world).add(modifier);
  takeEffect(modifier);
  warnOfIdleParts(modifier);
  tellClient(modifier, "OnCreated");
  emit(world, "ON_MODIFIER_ADDED", { unit: parent, added_buff: modifier });
  announceChanges(modifier);
}

/** Gives the new modifier, the one that it refreshed, or nothing if it was refused. */
export function addModifier(parent: Unit, application: Application): Modifier | undefined {
  const { world } = parent;
  const { caster, ability, name, isIntrinsic = false } = application;
  if (parent.removedAt !== undefined) return undefined;
  const modifier = newModifier(parent, application);
  if (isTurnedAway(modifier, isIntrinsic)) return undefined;
  const keys = asKeyValues(application.keys);
  const given = Object.entries(keys).find(([key]) => key.toLowerCase() === "duration")?.[1];
  const passed = filtered(world, "ModifierGained", {
    entindex_caster_const: caster?.index ?? NO_INDEX,
    entindex_parent_const: parent.index,
    entindex_ability_const: ability?.index ?? NO_INDEX,
    name_const: name,
    duration: toNumber(given ?? invoke(modifier, "GetDuration"), -1),
  });
  if (passed === undefined) return undefined;
  if (given !== undefined) keys.duration = passed.duration;
  keys.creationtime = world.gameClock.time;

  const existing = has(modifier.attributes, Attribute.MULTIPLE) ? undefined : modifiersNamed(parent, name).at(0);
  if (existing === undefined) {
    if (isIntrinsic) modifier.attributes |= Attribute.PERMANENT;
    begin(modifier, keys, passed.duration);
    return modifier;
  }
  if (present(existing.caster) === undefined || present(existing.ability) === undefined) {
    existing.caster = caster;
    existing.ability = ability;
  }
  refresh(existing, keys, passed.duration);
  return existing;
}

export function destroyModifier(modifier: Modifier, isDeath = false): void {
  if (modifier.isEnded) return;
  const { world, parent } = modifier;
  modifier.isEnded = true;
  cancel(modifier.expiry);
  cancel(modifier.think);
  parent.modifiers = parent.modifiers.filter((other) => other !== modifier);
  setListed(modifier, false);
  aurasOf(world).delete(modifier);
  observerOf(world)?.modifierRemoved?.(modifier);
  const tellScript = () => {
    invoke(modifier, "OnRemoved", isDeath);
    invoke(modifier, "OnDestroy");
  };
  if (isDeath && !modifier.isCreated) doubting(world, EARLY_END, tellScript);
  else tellScript();
  tellClient(modifier, "OnDestroy");
  if (parent.motion.Horizontal === modifier) parent.motion.Horizontal = undefined;
  if (parent.motion.Vertical === modifier) parent.motion.Vertical = undefined;
  modifier.removedAt = world.realClock.ticks;
  takeEffect(modifier);
  announceChanges(modifier);
  if (isThinker(parent) && parent.modifiers.length === 0) parent.hooks?.OnEmpty?.();
}
