import type { Described, Validate } from "./standard";

/** Adds what other libraries look for on a schema. In Lua there are none. */
export const addStandard: (schema: Described, validate: Validate) => void = () => undefined;
