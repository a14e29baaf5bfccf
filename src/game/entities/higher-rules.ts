// The one way in which a lower rule sets off a higher one. Making an ability or a modifier is a low rule, but what a
// data-driven or built-in one does may be anything: so the game is told, as it is put together, where to ask.
import { ownState } from "../engine/own-state";
import type { Hooks } from "../engine/world";
import type { Ability, Modifier } from "./records";

export interface HigherRules {
  /** Nothing for one that a script defines. */
  abilityHooks(ability: Ability): Hooks | undefined;
  modifierHooks(modifier: Modifier): Hooks | undefined;
  stockModifierHooks(modifier: Modifier): Hooks | undefined;
}

export const higherRulesOf = ownState((): HigherRules => ({
  abilityHooks: () => undefined,
  modifierHooks: () => undefined,
  stockModifierHooks: () => undefined,
}));
