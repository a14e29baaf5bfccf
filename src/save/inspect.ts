import type { NamedText } from "../text/position";
import { runToEnd } from "./job";
import { saveReader } from "./read";

/** Reads a save away from its game. What needs a class or a codec stays a plain table, and is saved as it was. */
export function inspect(source: NamedText): unknown {
  return runToEnd(saveReader(source, true, true));
}
