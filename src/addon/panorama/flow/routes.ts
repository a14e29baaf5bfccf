// From a call of the engine's function outward through the wrappers around it, to the places that name things.
import type { Call, Value } from "./code";
import { type Name, namesOf, parameterIn } from "./names";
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
export type Wanted = (route: Route) => Value[];

export function resolveArgument({ program, call, bindings }: Route, index: number): Resolved[] {
  return program.resolve(call.argument(index), bindings);
}

export function namesAt(route: Route, index: number): Name[] {
  return namesOf(resolveArgument(route, index));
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

/** Every route to one of the engine's functions that tells the argument at `index` apart. */
export function routesTo(program: Program, engineFunction: string, index: number): Route[] {
  return program.callsOfEngine(engineFunction).flatMap((call) => {
    const first: Route = { program, call, origin: call, bindings: NO_BINDINGS, isGuess: false };
    return routesFrom(first, (route) => resolveArgument(route, index));
  });
}
