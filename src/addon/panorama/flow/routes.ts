// From a call of the engine's function outward through the wrappers around it, to the places that name things.
import { remembered } from "../../remembered";
import type { Word } from "../span";
import type { Call, Value } from "./code";
import { type Name, certainAmong, namesOf, parameterIn } from "./names";
import { type Bindings, NO_BINDINGS, type Program, type Resolved } from "./program";

/** One way in which a call is reached. */
export interface Route {
  program: Program;
  call: Call;
  /** The call of the outermost wrapper, or else `call`. */
  origin: Call;
  bindings: Bindings;
  /** Whether a call on the way goes by a name that several functions have, and so may mean another. */
  isGuess: boolean;
  hasTakenPart?: true;
}

const MOST_WRAPPERS = 5;
const MOST_ROUTES = 3000;
/** A name that more functions have, such as `constructor`, says nothing of which is called. */
const MOST_NAMESAKES = 4;

/** The values whose parameters are to be followed to the callers. */
type Wanted = (route: Route) => Value[];

export function directRoute(program: Program, call: Call): Route {
  return { program, call, origin: call, bindings: NO_BINDINGS, isGuess: false };
}

/** `workOut`, run once for each argument of each route. */
export function byArgument<Answer>(
  workOut: (route: Route, index: number) => Answer,
): (route: Route, index: number) => Answer {
  const answersOf = remembered<Route, Answer[]>(() => []);
  return (route, index) => (answersOf(route)[index] ??= workOut(route, index));
}

export const resolveArgument = byArgument(({ program, call, bindings }, index): Resolved[] =>
  program.resolve(call.argument(index), bindings),
);

export const namesAt = byArgument((route, index): Name[] => namesOf(resolveArgument(route, index)));

/** The names that are certain, and not one of several that a guess has led to. */
export function wordsAt(route: Route, index: number): Word[] {
  return route.isGuess ? [] : certainAmong(namesAt(route, index));
}

/**
 * A parameter that is still unbound in a route is unknown. A wrapper that nothing calls has no routes,
 * unless `keepsUncalled` says that the route tells something even so.
 */
export function routesFrom(first: Route, wanted: Wanted, keepsUncalled = false): Route[] {
  const { program } = first;
  const routes: Route[] = [];
  const pending = [first];
  const isVague = (call: Call) => program.routinesCalledBy(call).length > MOST_NAMESAKES;
  for (const route of pending) {
    const parameter = route.bindings.size < MOST_WRAPPERS ? parameterIn(wanted(route)) : undefined;
    // A member of an argument is followed one call up: further on it is data, and no wrapper's name.
    const wrapper = parameter?.isPart && (route.hasTakenPart || route.isGuess) ? undefined : parameter?.routine;
    const callers = wrapper ? program.callersOf(wrapper) : [];
    if (
      wrapper === undefined ||
      route.bindings.has(wrapper) ||
      callers.some(isVague) ||
      pending.length + callers.length > MOST_ROUTES
    ) {
      routes.push(route);
      continue;
    }
    // The engine calls functions too, and gives them tables.
    const mayBeCallback = callers.length === 0 && (keepsUncalled || parameter?.isPart);
    if (mayBeCallback || program.hasHiddenCallers(wrapper)) routes.push(route);
    for (const origin of callers) {
      const isGuess = route.isGuess || program.routinesCalledBy(origin).length > 1;
      pending.push({
        ...route,
        origin,
        isGuess,
        hasTakenPart: route.hasTakenPart ?? parameter?.isPart,
        bindings: new Map([...route.bindings, [wrapper, origin]]),
      });
    }
  }
  return routes;
}

const routesByProgram = remembered<Program, Map<string, Route[]>>(() => new Map());

/** The routes to `calls` that tell the argument at `index` apart. They are the same objects for as long as the program lasts. */
function routesAmong(program: Program, name: string, index: number, calls: () => Call[]): Route[] {
  const known = routesByProgram(program);
  const key = `${name} ${index}`;
  const routes =
    known.get(key) ??
    calls().flatMap((call) => routesFrom(directRoute(program, call), (route) => resolveArgument(route, index)));
  known.set(key, routes);
  return routes;
}

/** To one of the engine's functions, such as `GameEvents.Subscribe`. */
export function routesTo(program: Program, engineFunction: string, index: number): Route[] {
  return routesAmong(program, engineFunction, index, () => program.callsOfEngine(engineFunction));
}

/** To a method, on whatever object it is called. */
export function routesToMethod(program: Program, method: string, index: number): Route[] {
  return routesAmong(program, `.${method}`, index, () => program.callsNamed(method));
}

/** The route again, once for each caller that gives the argument at `index`. */
export const routesByArgument = byArgument((route, index) =>
  routesFrom(route, (each) => resolveArgument(each, index), true),
);
