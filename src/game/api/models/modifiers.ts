import { invoke } from "../../engine/callbacks";
import { abilityIn, unitIn } from "../../entities/kinds";
import type { Modifier, Unit } from "../../entities/records";
import type { LuaTable } from "../../lua/table";
import { entriesOf } from "../../lua/values";
import { tellClient } from "../../modifiers/client";
import { addModifier, destroyModifier, refresh, setDuration, setStacks } from "../../modifiers/lifecycle";
import { type Axis, interruptMotion, takeControl } from "../../modifiers/motion";
import { purge, removeAllModifiers } from "../../modifiers/purge";
import { functionNamed } from "../../modifiers/script";
import { startThinking } from "../../modifiers/timing";
import { isDebuff, modifiersNamed, says } from "../../modifiers/traits";
import { type Models, each, same } from "./model";

const destroyAll = (modifiers: Modifier[]) => modifiers.forEach((modifier) => destroyModifier(modifier));

/** Where the caster does not match, the engine still finds a modifier of that name. */
const stacked = (unit: Unit, name: string, caster?: Unit) =>
  modifiersNamed(unit, name, caster).at(0) ?? modifiersNamed(unit, name).at(0);

const letGo = (axis: Axis) => (unit: Unit, modifier?: Modifier) => {
  if (unit.motion[axis] === modifier) unit.motion[axis] = undefined;
};

export const unitModifierModels: Models<Unit> = {
  AddNewModifier: (unit, caster: unknown, ability: unknown, name: string, keys: unknown) =>
    addModifier(unit, {
      caster: unitIn(caster),
      ability: abilityIn(ability),
      name,
      keys,
      prefersStock: true,
    }),
  HasModifier: (unit, name: string) => unit.modifiers.some((modifier) => modifier.name === name),
  ...same(
    ["FindModifierByName", "FindModifierByNameAndCaster"],
    (unit, name: string, caster?: Unit) => modifiersNamed(unit, name, caster)[0],
  ),
  FindAllModifiers: ({ modifiers }) => modifiers,
  FindAllModifiersByName: (unit, name: string) => modifiersNamed(unit, name),
  GetModifierCount: ({ modifiers }) => modifiers.length,
  GetModifierNameByIndex: ({ modifiers }, index: number) => modifiers.at(index)?.name ?? "",
  GetModifierStackCount: (unit, name: string, caster?: Unit) => stacked(unit, name, caster)?.stacks ?? 0,
  SetModifierStackCount: (unit, name: string, caster: Unit | undefined, count: number) => {
    const modifier = stacked(unit, name, caster);
    if (modifier !== undefined) setStacks(modifier, count);
  },
  ...same(["RemoveModifierByName", "RemoveModifierByNameAndCaster"], (unit, name: string, caster?: Unit) =>
    destroyAll(modifiersNamed(unit, name, caster).slice(0, 1)),
  ),
  RemoveAllModifiersOfName: (unit, name: string) => destroyAll(modifiersNamed(unit, name)),
  RemoveAllModifiers: (unit, whose: number, _: boolean, takesPermanent: boolean, isDeath: boolean) =>
    removeAllModifiers(unit, whose, takesPermanent, isDeath),
  Purge: (unit, buffs: boolean, debuffs: boolean, _: boolean, stuns: boolean, exceptions: boolean) =>
    purge(unit, buffs, debuffs, stuns, exceptions),
  InterruptMotionControllers: interruptMotion,
  IsCurrentlyHorizontalMotionControlled: ({ motion }) => motion.Horizontal !== undefined,
  IsCurrentlyVerticalMotionControlled: ({ motion }) => motion.Vertical !== undefined,
  RemoveHorizontalMotionController: letGo("Horizontal"),
  RemoveVerticalMotionController: letGo("Vertical"),
};

export const buffModels: Models<Modifier> = {
  ...same(["GetName", "GetClass"], ({ name }) => name),
  GetParent: ({ parent }) => parent,
  GetCaster: ({ caster }) => caster,
  GetAbility: ({ ability }) => ability,
  GetAuraOwner: ({ source }) => source?.parent,
  GetAuraDuration: () => 0.5,
  GetSerialNumber: ({ serial }) => serial,
  IsNull: ({ removedAt }) => removedAt !== undefined,
  IsDebuff: isDebuff,
  IsStunDebuff: (modifier) => says(modifier, "IsStunDebuff", false),
  IsHexDebuff: (modifier) => says(modifier, "IsHexDebuff", false),
  DestroyOnExpire: () => true,
  HasFunction: ({ declared }, value: number) => {
    const name = functionNamed(value);
    return name !== undefined && declared.has(name);
  },
  CheckStateToTable: (modifier, table: LuaTable) => {
    for (const [state, isOn] of entriesOf(invoke(modifier, "CheckState")))
      modifier.world.caller.set(table, String(state), isOn);
  },
  Destroy: (modifier) => destroyModifier(modifier),
  ForceRefresh: (modifier) => {
    if (!modifier.isEnded) refresh(modifier, { duration: modifier.duration });
  },
  SendBuffRefreshToClients: (modifier) => tellClient(modifier, "OnRefresh"),
  GetCreationTime: ({ createdAt }) => createdAt,
  GetLastAppliedTime: ({ appliedAt }) => appliedAt,
  GetElapsedTime: ({ world, createdAt }) => world.gameClock.time - createdAt,
  GetDuration: ({ duration }) => duration,
  GetDieTime: ({ diesAt }) => diesAt,
  GetRemainingTime: ({ world, diesAt }) => (diesAt < 0 ? -1 : diesAt - world.gameClock.time),
  SetDuration: setDuration,
  StartIntervalThink: (modifier, interval: number) => startThinking(modifier, interval),
  GetStackCount: ({ stacks }) => stacks,
  SetStackCount: setStacks,
  ...each(
    { IncrementStackCount: 1, DecrementStackCount: -1 },
    (step) => (modifier: Modifier) => setStacks(modifier, Math.max(0, modifier.stacks + step)),
  ),
};

/** Mostly what a script gets from a callback that it has not defined. */
export const luaModifierModels: Models<Modifier> = {
  ...same(
    ["OnCreated", "OnDestroy", "OnIntervalThink", "OnRefresh", "OnRemoved", "OnStackCountChanged"],
    () => undefined,
  ),
  ...same(
    ["OnHorizontalMotionInterrupted", "OnVerticalMotionInterrupted", "UpdateHorizontalMotion", "UpdateVerticalMotion"],
    () => undefined,
  ),
  ...same(["IsPurgable", "RemoveOnDeath", "CanParentBeAutoAttacked"], () => true),
  ...same(
    [
      "AllowIllusionDuplicate",
      "GetAuraEntityReject",
      "IsAura",
      "IsAuraActiveOnDeath",
      "IsHidden",
      "IsPermanent",
      "IsPurgeException",
      "IsStunDebuff",
      "PiercesDebuffImmunity",
      "ShouldUseOverheadOffset",
    ],
    () => false,
  ),
  ...same(
    [
      "GetAttributes",
      "GetAuraRadius",
      "GetAuraSearchFlags",
      "GetAuraSearchTeam",
      "GetAuraSearchType",
      "GetCritDamage",
      "GetEffectAttachType",
      "HeroEffectPriority",
      "StatusEffectPriority",
    ],
    () => 0,
  ),
  ...same(["GetEffectName", "GetHeroEffectName", "GetModifierAura", "GetStatusEffectName", "GetTexture"], () => ""),
  IsDebuff: ({ caster, parent }) => caster !== undefined && caster.team !== parent.team,
  ...same(["GetPriority", "GetMotionPriority"], ({ priority }) => priority ?? 1),
  ...same(["SetPriority", "SetMotionPriority"], (modifier, priority: number) => (modifier.priority = priority)),
  SetHasCustomTransmitterData: (modifier, has: boolean) => (modifier.hasTransmitter = has),
  ApplyHorizontalMotionController: (modifier) => takeControl(modifier, "Horizontal"),
  ApplyVerticalMotionController: (modifier) => takeControl(modifier, "Vertical"),
};
