// Console variables, custom events and net tables.
import { listen, stopListening } from "../../engine/events";
import { networked } from "../../engine/networked";
import type { World } from "../../engine/world";
import type { Player } from "../../entities/records";
import { playersOf } from "../../entities/roster";
import { Refusal } from "../../lua/values";
import { commandsOf, convarsOf } from "../../match/console";
import { netValue, sendToClients, setNetValue } from "../../match/network";
import { type Models, same } from "./model";

const numberIn = (world: World, name: string) =>
  convarsOf(world).has(name) ? Number.parseFloat(convarsOf(world).get(name) ?? "") || 0 : undefined;
const whole = (value: number | undefined) => value && Math.trunc(value);

export const convarModels: Models<World> = {
  RegisterCommand: (world, name: string, command: unknown) => commandsOf(world).set(name.toLowerCase(), command),
  RegisterConvar: (world, name: string, initial: string) =>
    convarsOf(world).set(name, convarsOf(world).get(name) ?? initial),
  ...same(["GetCommandClient", "GetDOTACommandClient"], (world) => playersOf(world)[0]),
  GetStr: (world, name: string) => convarsOf(world).get(name),
  GetFloat: numberIn,
  GetInt: (world, name: string) => whole(numberIn(world, name)),
  GetBool: (world, name: string) => (convarsOf(world).has(name) ? whole(numberIn(world, name)) !== 0 : undefined),
  ...same(["SetStr", "SetFloat", "SetInt"], (world, name: string, value: string | number) =>
    convarsOf(world).set(name, String(value)),
  ),
  SetBool: (world, name: string, value: boolean) => convarsOf(world).set(name, String(Number(value))),
};

function send(world: World, name: string, data: unknown, to: object): void {
  sendToClients(world, { name, data: networked(data), ...to });
}

export const customEventModels: Models<World> = {
  RegisterListener: (world, name: string, handler: unknown) => listen(world, { name, handler, isCustom: true }),
  UnregisterListener: stopListening,
  Send_ServerToAllClients: (world, name: string, data: unknown) => send(world, name, data, {}),
  Send_ServerToTeam: (world, team: number, name: string, data: unknown) => send(world, name, data, { team }),
  Send_ServerToPlayer: (world, player: Player | undefined, name: string, data: unknown) => {
    // In the game it goes nowhere; only a test is told.
    if (player === undefined && !world.options.collectsErrors)
      throw new Refusal(`${name} was sent to a player who is nil`);
    if (player !== undefined) send(world, name, data, { player: player.id });
  },
};

export const netTableModels: Models<World> = {
  SetTableValue: setNetValue,
  GetTableValue: netValue,
};

/** A published game's server has no arguments of the addon's on its command line. */
export const commandLineModels: Models<World> = {
  CommandLineCheck: () => false,
  ...same(["CommandLineFloat", "CommandLineInt", "CommandLineStr"], (_, __: string, usual: unknown) => usual),
};
