// The fields that a sender gives a table, and those that its receiver reads.
import { remembered } from "../../remembered";
import type { Word } from "../span";
import type { Call, Field, Read, Routine, Usage } from "./code";
import { type Program, routinesAmong } from "./program";
import { type Route, byArgument, directRoute, resolveArgument, routesByArgument } from "./routes";

export interface Payload {
  fields: Field[];
  /** Whether it may have other fields. */
  isOpen: boolean;
}

export interface ReadByReceiver extends Read {
  /** Whether its function has other callers, whose tables cannot be told. */
  mayBeForOthers: boolean;
}

export interface Reading {
  reads: ReadByReceiver[];
  /** Fields that the receiver sets itself, or that another caller of its functions gives. */
  supplied: Set<string>;
  /** The tables that those other callers give. */
  ofOtherCallers: Payload[];
  /** Whether it may read fields that `reads` lacks. */
  isOpen: boolean;
  /** Whether the listener is one of several functions of its name. */
  hasNamesakes?: boolean;
}

/** Functions of the engine and the language that add nothing to a table that they are given. */
const ADDS_NOTHING =
  /^(Send|SetTableValue$|FireGameEvent|Msg$|print$|DeepPrint|i?pairs$|next$|type$|keys$|stringify$|encode$|log$)/;
/** Those that make no use of its fields either. */
const ONLY_PRINTS = /^(Msg|print|DeepPrint\w*|type|log)$/;
const MOST_FUNCTIONS = 30;

interface Reached {
  usage: Usage;
  /** The parameter that holds the value there, if it was passed on. */
  parameter?: { routine: Routine; index: number };
}

interface Reach {
  all: Reached[];
  calls: Set<Call>;
  /** Whether the value may get fields out of sight. */
  escapes: boolean;
  /** Whether its fields may be read out of sight. */
  readsAny: boolean;
}

/** Follows a value into the functions that it is passed to. */
function reachedFrom({ program, bindings }: Route, first: Reached[]): Reach {
  const all = [...first];
  const calls = new Set<Call>();
  let escapes = false;
  let readsAny = first.length === 0;
  for (const { usage } of all) {
    escapes ||= usage.escapes;
    readsAny ||= usage.escapes || usage.readsAny;
    for (const { call, index } of usage.passes) {
      calls.add(call);
      const routines = routinesAmong(program.resolve(call.callee(), bindings));
      if (routines.length !== 1 || all.length > MOST_FUNCTIONS) {
        escapes ||= !ADDS_NOTHING.test(call.name);
        readsAny ||= !ONLY_PRINTS.test(call.name);
      } else if (!all.some(({ parameter }) => parameter?.routine === routines[0] && parameter.index === index)) {
        all.push({ usage: routines[0].usageOf(index), parameter: { routine: routines[0], index } });
      }
    }
  }
  return { all, calls, escapes, readsAny };
}

/** The table at `index` of one route. */
export function payloadOn(route: Route, index: number): Payload {
  const payload: Payload = { fields: [], isOpen: false };
  for (const value of resolveArgument(route, index)) {
    if (value.kind === "nothing") continue;
    if (value.kind !== "table") {
      payload.isOpen = true;
      continue;
    }
    const { all, escapes } = reachedFrom(route, [{ usage: value.usage() }]);
    payload.fields.push(...value.fields, ...all.flatMap(({ usage }) => usage.writes));
    payload.isOpen ||= value.isOpen || escapes;
  }
  return payload;
}

/** The tables at `index` together, whichever caller gives them. */
export const payloadAt = byArgument((route, index): Payload => {
  const payloads = routesByArgument(route, index).map((each) => payloadOn(each, index));
  return { fields: payloads.flatMap(({ fields }) => fields), isOpen: payloads.some(({ isOpen }) => isOpen) };
});

/** The tables that a function's other callers give it, or nothing if they cannot be told. */
function givenByOthers(
  program: Program,
  { routine, index }: Required<Reached>["parameter"],
  own: Set<Call>,
): Payload[] | undefined {
  const payloads: Payload[] = [];
  for (const call of program.callersOf(routine).filter((caller) => !own.has(caller))) {
    const payload = payloadOn(directRoute(program, call), index);
    if (payload.isOpen) return undefined;
    payloads.push(payload);
  }
  return payloads;
}

function readingOf(route: Route, first: Reached[]): Reading {
  const { all, calls, readsAny } = reachedFrom(route, first);
  const reading: Reading = { reads: [], supplied: new Set(), ofOtherCallers: [], isOpen: readsAny };
  for (const { usage, parameter } of all) {
    const given = parameter ? givenByOthers(route.program, parameter, calls) : [];
    reading.ofOtherCallers.push(...(given ?? []));
    for (const { name } of [...usage.writes, ...(given ?? []).flatMap(({ fields }) => fields)]) {
      if (name) reading.supplied.add(name.text);
    }
    reading.reads.push(...usage.reads.map((read) => ({ ...read, mayBeForOthers: given === undefined })));
  }
  return reading;
}

/** Several routines are a guess by name. */
function parameterOfOnly(routines: Routine[], index: number): Reached[] {
  return routines.length === 1
    ? [{ usage: routines[0].usageOf(index), parameter: { routine: routines[0], index } }]
    : [];
}

function freshReadingByListener(route: Route, argument: number, index: number): Reading {
  const routines = routinesAmong(resolveArgument(route, argument));
  const hasNamesakes = routines.length > 1;
  // An old copy of a library often lies beside it, and each copy means its own functions.
  const meant = hasNamesakes ? routines.filter(({ span }) => span.path === route.origin.span.path) : routines;
  return { ...readingOf(route, parameterOfOnly(meant, index)), hasNamesakes };
}

const readings = remembered<Route, Reading[]>(() => []);

/** What the function at `argument` reads of its parameter at `index`. A route has one listener. */
export function readingByListener(route: Route, argument: number, index: number): Reading {
  return (readings(route)[index] ??= freshReadingByListener(route, argument, index));
}

/** The strings with which the function at `argument` compares its parameter at `index`. */
export function comparisonsByListener(route: Route, argument: number, index: number): Word[] {
  const routines = routinesAmong(resolveArgument(route, argument));
  return parameterOfOnly(routines, index).flatMap(({ usage }) => usage.comparisons);
}

/** What is read of the call's result. */
export const readingOfResult = remembered((route: Route): Reading => readingOf(route, [{ usage: route.call.usage() }]));
