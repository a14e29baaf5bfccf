// Entities' outputs, and the inputs that they set off.
import type { Connection } from "../../../addon/map/vmap";
import { run } from "../../engine/callbacks";
import { guarded } from "../../engine/failures";
import { ownState } from "../../engine/own-state";
import type { World } from "../../engine/world";
import { runEntityScripts, scopeOfEntity } from "../../entities/entity";
import { present } from "../../entities/kinds";
import type { Entity } from "../../entities/records";
import { entitiesOf } from "../../entities/roster";
import { field, isFunction } from "../../lua/values";
import { removeEntity } from "../../units/removal";
import { wiringOf } from "./entities";
import { named } from "./names";

/** Who began a chain of outputs, such as the hero in a trigger, and the entity whose output this is. */
export interface Cause {
  activator?: Entity;
  caller?: Entity;
}

/** An output that a script has connected to one of its functions. */
interface Redirection {
  output: string;
  functionName: string;
  listener: Entity;
}

export const redirectionsOf = ownState(() => new Set<Redirection>());
const firingsOf = ownState(() => new Map<Connection, number>());

function callScript(entity: Entity, find: () => unknown, { activator, caller }: Cause): void {
  const { world } = entity;
  const cause = { activator: present(activator), caller: present(caller) };
  // Scripts read these two from their parameter, or as globals.
  for (const [name, value] of Object.entries(cause)) world.vm.set(scopeOfEntity(entity), name, value);
  const script = guarded(world, find);
  if (isFunction(script)) run(world, script, [{ ...cause, outputid: 0 }]);
}

function callFunction(entity: Entity, name: string, cause: Cause): void {
  callScript(entity, () => field(scopeOfEntity(entity), name), cause);
}

function runCode(entity: Entity, code: string, cause: Cause): void {
  callScript(
    entity,
    () => entity.world.vm.compile(code, `=RunScriptCode of ${entity.name}`, scopeOfEntity(entity)),
    cause,
  );
}

function trigger(entity: Entity, _: string, { activator }: Cause): void {
  if (wiringOf(entity).isEnabled) fireOutput(entity, "OnTrigger", activator);
}

/** By their names in lower case. All others change only what players see and hear. */
const INPUTS = new Map<string, (entity: Entity, parameter: string, cause: Cause) => unknown>([
  ["callscriptfunction", callFunction],
  ["callprivatescriptfunction", callFunction],
  ["runscriptcode", runCode],
  ["runscriptfile", runEntityScripts],
  ["trigger", trigger],
  ["enable", (entity) => (wiringOf(entity).isEnabled = true)],
  ["disable", (entity) => (wiringOf(entity).isEnabled = false)],
  ["toggle", (entity) => (wiringOf(entity).isEnabled = !wiringOf(entity).isEnabled)],
  ["kill", removeEntity],
  ["killhierarchy", removeEntity],
]);

export function giveInput(entity: Entity, input: string, parameter: string, cause: Cause): void {
  if (entity.removedAt !== undefined) return;
  const user = /^FireUser([1-4])$/i.exec(input)?.[1];
  if (user === undefined) INPUTS.get(input.toLowerCase())?.(entity, parameter, cause);
  else fireOutput(entity, `OnUser${user}`, cause.activator);
}

export function targetsOf(world: World, name: string, { activator, caller }: Cause): Entity[] {
  if (name.startsWith("!")) {
    const special = name.toLowerCase() === "!activator" ? activator : caller;
    return special === undefined ? [] : [special];
  }
  const all = named(entitiesOf(world).values(), name);
  // Each placing of a prefab is wired within itself.
  const prefab = caller === undefined ? 0 : wiringOf(caller).prefab;
  const near = all.filter((entity) => prefab > 0 && wiringOf(entity).prefab === prefab);
  return near.length > 0 ? near : all;
}

/** Its inputs arrive on the next tick at the soonest. */
export function fireOutput(caller: Entity, output: string, activator?: Entity): void {
  const { world } = caller;
  const cause = { activator, caller };
  const isFired = (wired: { output: string }) => wired.output.toLowerCase() === output.toLowerCase();
  for (const connection of wiringOf(caller).connections.filter(isFired)) {
    const firings = firingsOf(caller).get(connection) ?? 0;
    if (connection.times > 0 && firings >= connection.times) continue;
    firingsOf(caller).set(connection, firings + 1);
    world.gameClock.after(connection.delay, () => {
      for (const target of targetsOf(world, connection.target, cause))
        giveInput(target, connection.input, connection.parameter, cause);
    });
  }
  for (const { listener, functionName } of [...redirectionsOf(caller)].filter(isFired)) {
    world.gameClock.after(0, () => giveInput(listener, "CallScriptFunction", functionName, cause));
  }
}
