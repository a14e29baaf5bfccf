// Where a nil came from. It travels in the nil itself, as a stand-in's mark does, so that an error can be traced back.
import { type Code, NilOrigin, type Slot } from "./internals";
import type { LuaTable } from "./table";

/** The instruction `at` looked for a key that the table lacked. */
export class Missing extends NilOrigin {
  constructor(
    readonly code: Code,
    readonly at: number,
    readonly table: LuaTable,
    readonly key: unknown,
  ) {
    super();
  }
}

/** A function of the engine's gave it. `asked` is its first argument after `self`. */
export class Answered extends NilOrigin {
  constructor(
    readonly name: string,
    readonly self: unknown,
    readonly asked: unknown,
  ) {
    super();
  }
}

/** The instruction `at` put it into a register: the script says `nil` there, or declares a local with no value. */
export class Written extends NilOrigin {
  constructor(
    readonly code: Code,
    readonly at: number,
    readonly register: number,
  ) {
    super();
  }
}

/** A script's function gave fewer results than its caller took. */
export class Returned extends NilOrigin {
  constructor(readonly code: Code) {
    super();
  }
}

export const originOf = ({ value }: Slot): NilOrigin | undefined => (value instanceof NilOrigin ? value : undefined);
