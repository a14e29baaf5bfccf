// Who is in the game.
import { ownState } from "../engine/own-state";
import type { Entity, Player, Unit } from "./records";

/** By index, oldest first. */
export const entitiesOf = ownState(() => new Map<number, Entity>());

export const unitsOf = ownState(() => new Set<Unit>());

/** By id. */
export const playersOf = ownState((): Player[] => []);
