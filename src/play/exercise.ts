// What the trial of one ability consists of.
import { findAbility, ownedBy, setLevel } from "../game/abilities/ability";
import { behaves } from "../game/abilities/values";
import { issue } from "../game/combat/commands";
import { OrderType } from "../game/engine/constants";
import { ownState } from "../game/engine/own-state";
import type { Ability } from "../game/entities/records";
import { give, wait } from "../game/match/driving";
import { type Arena, brawl, finishChannel, regroup, settle, slay, use } from "./arena";

/** Whether the ability was cast while no player could have. */
export const trialOf = ownState(() => ({ wasHidden: false }));

const isActive = (ability: Ability) =>
  !behaves(ability, "PASSIVE") &&
  (["NO_TARGET", "UNIT_TARGET", "POINT", "TOGGLE"] as const).some((way) => behaves(ability, way));

/** A hidden ability is most often shown by another, which must come first. */
function reveal(arena: Arena, ability: Ability, parents: string[]): void {
  for (const name of parents) {
    const parent = findAbility(arena.caster, name);
    if (parent === undefined || (!ability.isHidden && ability.isActivated && parent.level > 0)) continue;
    setLevel(parent, Math.max(1, parent.level));
    if ((ability.isHidden || !ability.isActivated) && isActive(parent) && !parent.isHidden) use(arena, parent);
    wait(arena.world, 0.2);
  }
}

/** Gives the reason if the ability was never used. */
export function exercise(arena: Arena, name: string, level: number | undefined, parents: string[]): string | undefined {
  const { world, caster, others } = arena;
  const refusals: (string | undefined)[] = [];
  let ability = give(caster, name, level);
  const tryUse = (prefersAllies = false) => {
    regroup(arena);
    // A consumable may be gone.
    if (!ownedBy(caster).includes(ability) && caster.removedAt === undefined) ability = give(caster, name, level);
    if (!isActive(ability)) return others[0];
    reveal(arena, ability, parents);
    ability.readyAt = 0;
    // No player could cast it now. Once is worth a try, but then its errors prove nothing.
    if (ability.isHidden && refusals.includes(undefined) && !trialOf(world).wasHidden) return others[0];
    if (ability.isHidden) trialOf(world).wasHidden = true;
    const { target, refusal } = use(arena, ability, prefersAllies);
    refusals.push(refusal);
    return target;
  };
  wait(world, 0.5);
  if (behaves(ability, "AUTOCAST") && !ability.isAutoCast) issue(caster, { type: OrderType.CAST_TOGGLE_AUTO, ability });
  tryUse();
  finishChannel(arena);
  brawl(arena);
  settle(arena);
  tryUse(true);
  wait(world, 1);
  const target = tryUse();
  wait(world, 0.5);
  if (target !== caster) slay(target, caster);
  wait(world, 2);
  tryUse();
  wait(world, 0.2);
  slay(caster, others[1]);
  // Long enough for a dead creature to be removed.
  wait(world, caster.isHero ? 3 : 6);
  settle(arena);
  return refusals.includes(undefined) ? undefined : refusals[0];
}
