// What is in doubt about a unit that `play` has put into the game itself.
import type { StandIn } from "../lua/stand-ins";
import { ownState } from "./own-state";

interface Staging {
  /** The addon might have given it more: an owner, a context, abilities or modifiers. */
  setUp?: StandIn;
  /** The addon's games may never hold a unit of this name. */
  name?: StandIn;
}

export const stagingOf = ownState((): Staging => ({}));
