// The inputs and outputs by which a map's entities, and scripts, set one another off.
import type { World } from "../../engine/world";
import { isEntity } from "../../entities/kinds";
import type { Entity } from "../../entities/records";
import { wiringOf } from "../../match/map/entities";
import { fireOutput, giveInput, redirectionsOf, targetsOf } from "../../match/map/outputs";
import { isTouching } from "../../match/map/triggers";
import type { Models } from "./model";

const entityIn = (value: unknown) => (isEntity(value) ? value : undefined);

function fireInput(
  world: World,
  target: unknown,
  input: string,
  parameter: string,
  delay: number,
  activator: unknown,
  caller: unknown,
): void {
  const cause = { activator: entityIn(activator), caller: entityIn(caller) };
  world.gameClock.after(delay, () => {
    const targets = typeof target === "string" ? targetsOf(world, target, cause) : [target].filter(isEntity);
    for (const entity of targets) giveInput(entity, input, parameter, cause);
  });
}

function redirect(entity: Entity, output: string, functionName: string, listener: unknown): void {
  redirectionsOf(entity).add({ output, functionName, listener: entityIn(listener) ?? entity });
}

function disconnect(entity: Entity, output: string, functionName: string): void {
  for (const redirection of redirectionsOf(entity)) {
    if (redirection.output === output && redirection.functionName === functionName)
      redirectionsOf(entity).delete(redirection);
  }
}

export const inputModels: Models<World> = {
  DoEntFire: fireInput,
  DoEntFireByInstanceHandle: fireInput,
};

export const outputModels: Models<Entity> = {
  ConnectOutput: redirect,
  RedirectOutput: redirect,
  DisconnectOutput: disconnect,
  DisconnectRedirectedOutput: disconnect,
  FireOutput: (entity, output: string, activator: unknown, _: unknown, __: unknown, delay: number) => {
    entity.world.gameClock.after(delay, () => fireOutput(entity, output, entityIn(activator)));
  },
};

export const triggerModels: Models<Entity> = {
  Enable: (trigger) => (wiringOf(trigger).isEnabled = true),
  Disable: (trigger) => (wiringOf(trigger).isEnabled = false),
  IsTouching: isTouching,
};

export const relayModels: Models<Entity> = {
  Trigger: (relay, activator: unknown) =>
    giveInput(relay, "Trigger", "", { activator: entityIn(activator), caller: relay }),
};

export const startModels: Models<Entity> = {
  IsEnabled: (start) => wiringOf(start).isEnabled,
  SetEnabled: (start, isEnabled: boolean) => (wiringOf(start).isEnabled = isEnabled),
};
