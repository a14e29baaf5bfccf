// Console variables, custom events and net tables.
import { Refusal } from "../../lua/values";
import { listen } from "../../engine/events";
import { netTable, networked, setNetValue } from "../../match/network";
import type { Player, World } from "../../entities/records";
import { type Models, same } from "./model";

const numberIn = ({ convars }: World, name: string) =>
  convars.has(name) ? Number.parseFloat(convars.get(name) ?? "") || 0 : undefined;
const whole = (value: number | undefined) => value && Math.trunc(value);

export const convarModels: Models<World> = {
  RegisterCommand: ({ commands }, name: string, command: unknown) => commands.set(name.toLowerCase(), command),
  RegisterConvar: ({ convars }, name: string, initial: string) => convars.set(name, convars.get(name) ?? initial),
  ...same("GetCommandClient GetDOTACommandClient", ({ players }) => players[0]),
  GetStr: ({ convars }, name: string) => convars.get(name),
  GetFloat: numberIn,
  GetInt: (world, name: string) => whole(numberIn(world, name)),
  GetBool: (world, name: string) => (world.convars.has(name) ? whole(numberIn(world, name)) !== 0 : undefined),
  ...same("SetStr SetFloat SetInt", ({ convars }, name: string, value: string | number) =>
    convars.set(name, String(value)),
  ),
  SetBool: ({ convars }, name: string, value: boolean) => convars.set(name, String(Number(value))),
};

function send(world: World, name: string, data: unknown, to: object): void {
  const event = { name, data: networked(data), ...to };
  if (world.options.keepsLogs) world.sentEvents.push(event);
}

export const customEventModels: Models<World> = {
  RegisterListener: (world, name: string, handler: unknown) => listen(world, { name, handler, isCustom: true }),
  UnregisterListener: ({ listeners }, id: number) => listeners.delete(id),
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
  GetTableValue: (world, name: string, key: unknown) => netTable(world, name).get(String(key)),
};
