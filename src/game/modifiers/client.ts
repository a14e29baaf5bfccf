// What a client runs of a Lua modifier, a tick after the server. There the server's functions are missing.
import { run, scriptFunction } from "../engine/callbacks";
import { doubting } from "../engine/excuses";
import { guarded } from "../engine/failures";
import { networked } from "../engine/networked";
import { extend, scopeOf } from "../engine/scopes";
import type { Ability, Modifier } from "../entities/records";
import { standIn } from "../lua/stand-ins";
import { LuaTable } from "../lua/table";
import { field, toNumber } from "../lua/values";
import type { Vm } from "../lua/vm";
import { asker } from "../stats/properties";
import type { HookName } from "../support/callbacks";
import { isShownInHud, isSurelyAsked, isWorkedOutByClients } from "../support/hud";
import type { Declaration } from "../support/names";
import { bindOnClient } from "./script";
import { warnOfServerOnly } from "./warnings";

const ASKING = standIn("our guess that a client asks for this property", "An IsServer() around it settles that.");

function call(client: Vm, object: Modifier | Ability, name: HookName, ...values: unknown[]): unknown {
  const fn = scriptFunction(object, name, client.side);
  return fn === undefined ? undefined : run(object.world, fn, [object, ...values], client);
}

export function bindAbilityOnClient(ability: Ability, client: Vm): void {
  const scope = scopeOf(ability.world, ability.definition.text("ScriptFile") ?? "", client);
  const found = field(scope, ability.name);
  if (!(found instanceof LuaTable)) return;
  extend(client, ability, found);
  if (!ability.isItem) call(client, ability, "Init");
  call(client, ability, "Spawn");
}

function transmit(client: Vm, modifier: Modifier): void {
  const { world } = modifier;
  const give = modifier.hasTransmitter ? scriptFunction(modifier, "AddCustomTransmitterData") : undefined;
  const data = give === undefined ? undefined : guarded(world, () => networked(run(world, give, [modifier])));
  if (data !== undefined) call(client, modifier, "HandleCustomTransmitterData", data);
}

function askForHud(client: Vm, modifier: Modifier): void {
  for (const [name, getter] of modifier.declared) {
    const ask = () => call(client, modifier, getter, {});
    if (isSurelyAsked(name)) ask();
    else if (isShownInHud(name)) doubting(modifier.world, ASKING, ask);
  }
}

/** One that ends within its first tick never reaches a client. */
export function tellClient(modifier: Modifier, callback: "OnCreated" | "OnRefresh" | "OnDestroy"): void {
  const { world } = modifier;
  if (!world.options.hasClient || modifier.hooks !== undefined) return;
  if (callback === "OnDestroy") {
    if (modifier.isOnClient) call(world.client(), modifier, callback);
    return;
  }
  world.realClock.after(0, () => {
    if (modifier.isEnded) return;
    const client = world.client();
    if (callback === "OnCreated") {
      modifier.isOnClient = bindOnClient(modifier, client);
      if (!modifier.isOnClient) warnOfServerOnly(modifier);
    }
    if (!modifier.isOnClient) return;
    transmit(client, modifier);
    // Of the table that the server gave, a client gets only the times.
    call(client, modifier, callback, { creationtime: modifier.createdAt, duration: modifier.duration });
    askForHud(client, modifier);
  });
}

export interface HudDifference {
  property: Declaration;
  server: number;
  client: number;
}

/** The figures in which a client, and so its HUD and its prediction of movement, disagrees with the server now. */
export function hudDifferences(modifier: Modifier): HudDifference[] {
  const { world } = modifier;
  const differences: HudDifference[] = [];
  if (!modifier.isOnClient || modifier.isEnded) return differences;
  for (const [property, getter] of modifier.declared) {
    if (!isWorkedOutByClients(property)) continue;
    const server = toNumber(asker(world, property, {})(modifier));
    const errorCount = world.errors.length;
    const client = toNumber(call(world.client(), modifier, getter, {}));
    if (world.errors.length === errorCount && Math.abs(server - client) > 1e-3)
      differences.push({ property, server, client });
  }
  return differences;
}
