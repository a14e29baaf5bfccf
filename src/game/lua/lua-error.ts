import type { NilOrigin } from "./internals";
import type { StandIn } from "./stand-ins";
import type { Call } from "./traceback";
import { Unsupported } from "./values";

/** An error on its way up through Lua. */
export class LuaError extends Error {
  override name = "LuaError";
  calls: Call[] = [];
  /** What a native function threw. */
  thrown?: unknown;
  isOnClient = false;
  /** What we made up, that the error follows from. */
  standIn?: StandIn;
  /** Where the nil that it is about came from, if that is known. */
  nil?: NilOrigin;
  /** A table with an id from this one on was made by the callback that failed, or for it. */
  firstNewTable = 0;
  /** For a gap: the fields and globals that the functions which it ended would still have set. */
  namesLeftUnset: string[] = [];
  /** The flag that a function which it ended had set, and would have cleared. */
  flagLeftOn?: string;

  /** Whether it shows a gap of the desktop game's, and not a mistake in a script. */
  get isGap(): boolean {
    return this.standIn !== undefined || this.thrown instanceof Unsupported || this.thrown instanceof TypeError;
  }
}
