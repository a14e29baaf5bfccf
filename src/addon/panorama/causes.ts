// What makes a call in the interface run: a handler of a layout, an event from the server, or loading.
import { addTo } from "../groups";
import { remembered } from "../remembered";
import { eventUsesOfInterface, usesAmong } from "./events";
import type { Call, Routine } from "./flow/code";
import { routinesAmong } from "./flow/program";
import { resolveArgument } from "./flow/routes";
import type { Handler } from "./handlers";
import type { Panorama } from "./panorama";

export interface Causes {
  /** The nearest first. */
  handlers: Handler[];
  /** The events whose listeners lead to it, or to the making of its button. */
  events: Set<string>;
  /** Whether the top level of a script leads to it, or to the making of its button. */
  isFromTopLevel: boolean;
  /** Whether it runs when its layout loads, with no click. */
  isAtLoad: boolean;
}

const MOST_CALLS = 300;
/** They run the function that they are given without waiting for a player. */
const RUNS_BY_ITSELF = new Set(["", "Schedule", "forEach", "map", "Each", "each"]);

const eventsByListener = remembered((panorama: Panorama) => {
  const events = new Map<Routine, string[]>();
  for (const { name, route, by } of usesAmong(eventUsesOfInterface(panorama), "listen", "interface")) {
    if (name.kind !== "exact" || route === undefined) continue;
    for (const listener of routinesAmong(resolveArgument(route, by.dataAt))) addTo(events, listener, name.text);
  }
  return events;
});

function handlerAround(panorama: Panorama, { span }: Call): Handler | undefined {
  const handlers = panorama.contextsOf(span.path).find(({ layout }) => layout.path === span.path)?.layout.handlers;
  return handlers?.find(({ value }) => value.span.start <= span.start && span.start < value.span.end);
}

export function causesOf(panorama: Panorama, first: Call): Causes {
  const causes: Causes = { handlers: [], events: new Set(), isFromTopLevel: false, isAtLoad: false };
  /** For each call on the way, whether it leads to the first with nothing to wait for. */
  const calls = new Map([[first, true]]);
  const add = (call: Call, isDirect: boolean) => {
    if (calls.size < MOST_CALLS && !calls.has(call)) calls.set(call, isDirect);
  };
  for (const [call, isDirect] of calls) {
    const routine = call.within();
    const handler = handlerAround(panorama, call);
    if (handler) causes.handlers.push(handler);
    else if (routine === undefined) causes.isFromTopLevel = true;
    if (routine === undefined) {
      causes.isAtLoad ||= isDirect && (handler === undefined || handler.trigger === "onload");
      continue;
    }
    const events = eventsByListener(panorama).get(routine);
    for (const event of events ?? []) causes.events.add(event);
    const receiver = events ? undefined : routine.givenTo();
    if (receiver) add(receiver, isDirect && RUNS_BY_ITSELF.has(receiver.name));
    for (const caller of panorama.program.callersOf(routine)) add(caller, isDirect);
  }
  return causes;
}
