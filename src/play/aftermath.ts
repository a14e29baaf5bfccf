// A game mode that did not load has left much unset, and errors that come of that are not faults of their own.
import { type Sighting, unsupported } from "./witness";

/** A client never runs the game mode. */
const FINDS_NOTHING = /^(?!.*on a client).*(\bnil\b| is not there$|LinkLuaModifier)/;

export function afterFailedStart(sighting: Sighting): Sighting {
  return FINDS_NOTHING.test(sighting.message)
    ? unsupported(sighting, "the game mode, which did not load, may set that up")
    : sighting;
}
