// Which code runs on a client, whose Lua lacks the server's functions.
import { remembered } from "../remembered";
import { type Context, Guard, type LuaFunction } from "./facts";
import type { TypedScript } from "./typed-script";
import { classOfSelf, resolve } from "./values";

const names = (list: string) => new Set(list.split(/\s+/));

/** Those that a client is sure to call: for cast filters, and for what its HUD shows. It may call others. */
const CLIENT_CALLBACKS = {
  ability:
    names(`CastFilterResult CastFilterResultTarget CastFilterResultLocation GetCustomCastError GetCustomCastErrorTarget
    GetCustomCastErrorLocation GetBehavior GetCooldown GetManaCost GetHealthCost GetGoldCost GetCastRange GetAOERadius GetAbilityTextureName
    GetChannelTime Spawn`),
  modifier:
    names(`OnCreated OnRefresh OnDestroy OnRemoved OnStackCountChanged IsHidden IsDebuff GetTexture CheckState DeclareFunctions
    GetEffectName GetStatusEffectName OnTooltip OnTooltip2 HandleCustomTransmitterData GetOverrideAnimation GetActivityTranslationModifiers
    GetModifierMoveSpeedBonus_Constant GetModifierMoveSpeedBonus_Percentage GetModifierMoveSpeed_Absolute GetModifierMoveSpeed_Limit
    GetModifierAttackSpeedBonus_Constant GetModifierPhysicalArmorBonus GetModifierMagicalResistanceBonus GetModifierPreAttack_BonusDamage
    GetModifierBaseDamageOutgoing_Percentage GetModifierDamageOutgoing_Percentage GetModifierAttackRangeBonus GetModifierConstantHealthRegen
    GetModifierConstantManaRegen GetModifierHealthRegenPercentage GetModifierSpellAmplify_Percentage GetModifierCastRangeBonus
    GetModifierCastRangeBonusStacking GetModifierEvasion_Constant GetModifierBaseAttackTimeConstant`),
};

/** Whether nothing in sight keeps a client from this code. */
export function isOpenToClients({ guards }: Context): boolean {
  return (guards & (Guard.Server | Guard.Presence)) === 0;
}

/** The script's own functions that this one calls on a client, and the one that it makes the engine call. */
function calledBy({ script }: TypedScript, caller: LuaFunction): LuaFunction[] {
  const called: LuaFunction[] = [];
  for (const { style, name, base, context } of caller.calls) {
    if (!isOpenToClients(context)) continue;
    const method = name === "StartIntervalThink" ? "OnIntervalThink" : name;
    let value = style === "local" && base ? resolve(base) : undefined;
    if (style === "colon") value = script.classes.get(classOfSelf(base) ?? "")?.methods.get(method)?.value;
    if (style === "global" && script.globalsSet.has(name)) value = globalFunctionsOf(script).get(name);
    if (value?.kind === "function") called.push(value);
  }
  return called;
}

const globalFunctionsOf = remembered(({ functions }: TypedScript["script"]) => {
  return new Map(functions.filter(({ owner }) => owner === undefined).map((each) => [each.name, each]));
});

/** The script's functions that run on a client if it has their class, each with the callback through which it does. */
export const clientFunctionsOf = remembered((typed: TypedScript) => {
  const reached = new Map<LuaFunction, LuaFunction>();
  for (const defined of typed.script.functions) {
    const role = typed.roles.get(defined.owner ?? "");
    if (role && CLIENT_CALLBACKS[role].has(defined.name ?? "")) reached.set(defined, defined);
  }
  for (const [caller, callback] of reached) {
    for (const called of calledBy(typed, caller)) if (!reached.has(called)) reached.set(called, callback);
  }
  return reached;
});
