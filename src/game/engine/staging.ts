// What is in doubt about an entity that `play` has put into the game itself, or about a whole game that it has staged.
import type { StandIn } from "../lua/stand-ins";
import { ownState } from "./own-state";

interface Staging {
  /** The addon might have given it more: a unit an owner, a context or abilities; a game heroes or net tables. */
  setUp?: StandIn;
  /** The addon's games may never hold an entity of this name. */
  name?: StandIn;
}

export const stagingOf = ownState((): Staging => ({}));
