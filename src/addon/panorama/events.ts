// Where custom events are sent and heard, on both sides.
import { remembered } from "../remembered";
import { panoramaDescription } from "./description";
import { type Name, NameSet, nameOfWord } from "./flow/names";
import type { Program } from "./flow/program";
import { type Route, namesAt, routesTo } from "./flow/routes";
import type { Panorama } from "./panorama";
import type { Word } from "./span";
import type { Unread } from "./unread";

export type Side = "server" | "interface";

/** One of the engine's functions. Before a Lua colon stands argument 0. */
export interface EventFunction {
  name: string;
  side: Side;
  role: "send" | "listen";
  /** The side whose listeners get the event. */
  heardOn: Side;
  nameAt: number;
  /** The argument that is the table to send, or the listener. */
  dataAt: number;
  /** Whether it also serves the engine's own events, and listeners that are not the interface's. */
  isGeneral?: true;
}

const ENGINE_FUNCTIONS: EventFunction[] = [
  {
    name: "GameEvents.SendCustomGameEventToServer",
    side: "interface",
    role: "send",
    heardOn: "server",
    nameAt: 0,
    dataAt: 1,
  },
  {
    name: "GameEvents.SendCustomGameEventToAllClients",
    side: "interface",
    role: "send",
    heardOn: "interface",
    nameAt: 0,
    dataAt: 1,
  },
  {
    name: "GameEvents.SendCustomGameEventToClient",
    side: "interface",
    role: "send",
    heardOn: "interface",
    nameAt: 0,
    dataAt: 2,
  },
  {
    name: "GameEvents.SendEventClientSide",
    side: "interface",
    role: "send",
    heardOn: "interface",
    nameAt: 0,
    dataAt: 1,
    isGeneral: true,
  },
  { name: "GameEvents.Subscribe", side: "interface", role: "listen", heardOn: "interface", nameAt: 0, dataAt: 1 },
  {
    name: "CustomGameEventManager.RegisterListener",
    side: "server",
    role: "listen",
    heardOn: "server",
    nameAt: 1,
    dataAt: 2,
  },
  {
    name: "CustomGameEventManager.Send_ServerToAllClients",
    side: "server",
    role: "send",
    heardOn: "interface",
    nameAt: 1,
    dataAt: 2,
  },
  {
    name: "CustomGameEventManager.Send_ServerToPlayer",
    side: "server",
    role: "send",
    heardOn: "interface",
    nameAt: 2,
    dataAt: 3,
  },
  {
    name: "CustomGameEventManager.Send_ServerToTeam",
    side: "server",
    role: "send",
    heardOn: "interface",
    nameAt: 2,
    dataAt: 3,
  },
  { name: "FireGameEvent", side: "server", role: "send", heardOn: "interface", nameAt: 0, dataAt: 1, isGeneral: true },
  {
    name: "FireGameEventLocal",
    side: "server",
    role: "send",
    heardOn: "interface",
    nameAt: 0,
    dataAt: 1,
    isGeneral: true,
  },
];

export interface EventUse {
  by: EventFunction;
  name: Name;
  /** Absent in code that is not parsed. */
  route?: Route;
}

function usesIn(program: Program, unread: Unread[], by: EventFunction): EventUse[] {
  const parsed = routesTo(program, by.name, by.nameAt).flatMap((route) =>
    namesAt(route, by.nameAt).map((name) => ({ by, name, route })),
  );
  const found = unread.flatMap(({ strings }) => strings.filter(({ givenTo }) => givenTo === by.name));
  return [...parsed, ...found.map((word) => ({ by, name: nameOfWord(word) }))];
}

/** Every string of code that is not parsed, and whatever it could put together. */
function namesInUnread(unread: Unread[]): NameSet {
  const names = new NameSet(unread.flatMap(({ shapes }) => shapes));
  for (const { strings } of unread) {
    for (const { text } of strings) names.exact.add(text);
  }
  return names;
}

function usesOn(panorama: Panorama, side: Side): EventUse[] {
  const { program, unread } = side === "server" ? panorama.server : panorama;
  return ENGINE_FUNCTIONS.filter((by) => by.side === side).flatMap((by) => usesIn(program, unread, by));
}

export const eventUsesOfInterface = remembered((panorama: Panorama) => usesOn(panorama, "interface"));

/** Of both sides. */
export const eventUsesOf = remembered((panorama: Panorama) => [
  ...eventUsesOfInterface(panorama),
  ...usesOn(panorama, "server"),
]);

/** The senders or the listeners of the events that go to one side. */
export function usesAmong(uses: EventUse[], role: EventFunction["role"], heardOn: Side): EventUse[] {
  return uses.filter(({ by }) => by.role === role && by.heardOn === heardOn);
}

/** Names that each side may use in ways that cannot be followed. */
export const unfollowedNamesOf = remembered((panorama: Panorama): Record<Side, NameSet> => {
  const inInterface = namesInUnread(panorama.unread);
  inInterface.hasAny = panorama.hasCompiledParts;
  for (const { name, arguments: given } of panorama.firedEvents) {
    if (name.text.startsWith("FireCustomGameEvent") && given.length > 0) inInterface.exact.add(given[0].text);
  }
  for (const name of panorama.facts.flatMap(({ eventsInStrings }) => eventsInStrings)) {
    if (name === undefined) inInterface.hasAny = true;
    else inInterface.exact.add(name);
  }
  return { server: namesInUnread(panorama.server.unread), interface: inInterface };
});

/** Whether a script that puts its own function in the place of the engine's sets the field, as addons do to sign their events. */
export function isAddedTo({ program, server }: Panorama, { name, side }: EventFunction, field: string): boolean {
  const [object, method] = name.split(".") as [string, string?];
  if (method === undefined) return false;
  return (side === "server" ? server : program).setsBeside(field, object, method);
}

/** The engine's events, and those that the addon declares for it to carry. */
export const gameEventsOf = remembered(({ source }: Panorama): Set<string> => {
  const declared = source.addon.files.text("scripts/custom.gameevents") ?? "";
  const names = Array.from(declared.matchAll(/^\s*"?(\w+)"?\s*(?:\/\/.*\s*)*\{/gm), ([, name]) => name);
  return new Set([...panoramaDescription().gameEvents, ...names]);
});

/** Its name, where it is certain and in code that runs. */
export function certainName(panorama: Panorama, { by, name, route }: EventUse): Word | undefined {
  if (name.kind !== "exact" || !name.isCertain || by.isGeneral || route?.isGuess) return undefined;
  return by.side === "interface" || panorama.server.runs(route?.origin.span.path ?? name.span.path) ? name : undefined;
}
