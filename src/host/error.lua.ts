import type { Failure, FailureFields } from "./error";
import { lasting } from "./lasting.lua";

// Mods treat errors as strings: they print, join and search them.
const metatable = lasting("failure", {
  __tostring: (failure: Failure) => failure.message,
  __concat: (a: unknown, b: unknown) => tostring(a) + tostring(b),
  __index: (_: Failure, name: string) => {
    const method = (string as unknown as Record<string, ((...parts: unknown[]) => unknown) | undefined>)[name];
    return method && ((failure: Failure, ...rest: unknown[]) => method(failure.message, ...rest));
  },
});

export function newFailure(fields: FailureFields): Failure {
  return setmetatable(fields, metatable as unknown as LuaMetatable<FailureFields>);
}

export function isFailure(value: unknown): value is Failure {
  return getmetatable(value) === (metatable as unknown);
}

export const messageOf = tostring as (thrown: unknown) => string;
