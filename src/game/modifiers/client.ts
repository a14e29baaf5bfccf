// What a client runs of a Lua modifier, a tick after the server. There the server's functions are missing.
import { guarded, run, scopeOf, scriptFunction, extend } from "../engine/callbacks";
import { LuaTable } from "../lua/table";
import { field } from "../lua/values";
import type { Vm } from "../lua/vm";
import { networked } from "../match/network";
import type { Ability, Modifier } from "../entities/records";
import { bindOnClient } from "./script";

/** The properties that the HUD shows, which a client works out for itself. */
const SHOWN =
  /^(MOVESPEED_|ATTACKSPEED_|STATS_|TOOLTIP|PHYSICAL_ARMOR_BONUS$|MAGICAL_RESISTANCE_BONUS$|(HEALTH|MANA)_REGEN_|ATTACK_RANGE_BONUS$|PREATTACK_BONUS_DAMAGE$|BASEATTACK_BONUSDAMAGE$|BASE_ATTACK_TIME_CONSTANT$)/;

function call(client: Vm, modifier: Modifier, name: string, ...values: unknown[]): void {
  const fn = scriptFunction(modifier, name, client.side);
  if (fn !== undefined) run(modifier.world, fn, [modifier, ...values], client);
}

export function bindAbilityOnClient(ability: Ability, client: Vm): void {
  const scope = scopeOf(ability.world, ability.definition.text("ScriptFile") ?? "", client);
  const found = field(scope, ability.name);
  if (found instanceof LuaTable) extend(client, ability, found);
}

function transmit(client: Vm, modifier: Modifier): void {
  const { world } = modifier;
  const give = modifier.hasTransmitter ? scriptFunction(modifier, "AddCustomTransmitterData") : undefined;
  const data = give === undefined ? undefined : guarded(world, () => networked(run(world, give, [modifier])));
  if (data !== undefined) call(client, modifier, "HandleCustomTransmitterData", data);
}

/** `callback` is OnCreated, OnRefresh or OnDestroy. One that ends within its first tick never reaches a client. */
export function tellClient(modifier: Modifier, callback: string): void {
  const { world } = modifier;
  if (!world.options.hasClient || modifier.hooks !== undefined) return;
  if (callback === "OnDestroy")
    return modifier.isOnClient ? call(world.wiring.client(), modifier, callback) : undefined;
  world.clock.after(0, () => {
    if (modifier.isEnded) return;
    const client = world.wiring.client();
    if (callback === "OnCreated") modifier.isOnClient = bindOnClient(modifier, client);
    if (!modifier.isOnClient) return;
    transmit(client, modifier);
    // Of the table that the server gave, a client gets only the times.
    call(client, modifier, callback, { creationtime: modifier.createdAt, duration: modifier.duration });
    for (const [name, getter] of modifier.declared) if (SHOWN.test(name)) call(client, modifier, getter, {});
  });
}
