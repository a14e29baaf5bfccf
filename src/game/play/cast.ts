// Tries each custom ability and item in a game of its own.
import { type Addon, isScripted } from "../../addon/addon";
import { addAbility, findAbility, ownedBy, setLevel } from "../abilities/ability";
import { behaves, maxLevel } from "../abilities/values";
import { guarded } from "../callbacks";
import { issue } from "../combat/commands";
import { OrderType } from "../constants";
import { give, wait } from "../staging";
import type { Ability, World } from "../state";
import { type Arena, brawl, buildArena, finishChannel, regroup, settle, slay, use } from "./arena";
import { Relatives } from "./relatives";
import { type PlayOptions, loadAddon } from "./stage";

export interface Trial {
  name: string;
  /** Why it could not be used, if it was not. */
  refusal?: string;
  errors: World["errors"];
}

export function customAbilityNames(addon: Addon): string[] {
  const scripted = addon
    .customAbilities()
    .filter(([, definition]) => isScripted(definition) && definition.number("ItemRecipe") === 0);
  return scripted.map(([name]) => name);
}

const isActive = (ability: Ability) =>
  !behaves(ability, "PASSIVE") && ["NO_TARGET", "UNIT_TARGET", "POINT", "TOGGLE"].some((way) => behaves(ability, way));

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
function exercise(arena: Arena, name: string, level: number | undefined, parents: string[]): string | undefined {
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
    if (ability.isHidden && refusals.includes(undefined) && !world.notes.has("was hidden")) return others[0];
    if (ability.isHidden) world.notes.set("was hidden", true);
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

export class Trials {
  private readonly relatives: Relatives;

  constructor(
    private readonly addon: Addon,
    private readonly options: PlayOptions,
  ) {
    this.relatives = new Relatives(addon);
  }

  /** The same fight with no ability, whose errors are none of any ability's. */
  background(): { started: boolean; errors: World["errors"] } {
    const world = loadAddon(this.addon, this.options, false);
    const started = world.errors.length === 0;
    guarded(world, () => {
      const arena = buildArena(world, undefined);
      regroup(arena);
      brawl(arena);
      for (const unit of arena.others) slay(unit, arena.caster);
      slay(arena.caster, arena.others[0]);
      wait(world, 60);
      regroup(arena);
    });
    return { started, errors: world.errors };
  }

  of(name: string): Trial {
    const definition = this.addon.ability(name);
    if (definition === undefined || !isScripted(definition))
      return { name, refusal: "Dota's own abilities do nothing here", errors: [] };
    const { relatives } = this;
    const world = loadAddon(this.addon, this.options, false);
    const parents = relatives.naming(name).slice(0, 4);
    let refusal: string | undefined = "the fight could not be staged";
    guarded(world, () => {
      let arena = buildArena(world, relatives.ownerOf(name));
      const highest = name.startsWith("item_") ? 1 : maxLevel({ definition, name, isItem: false });
      for (const level of name.startsWith("item_") ? [undefined] : new Set([1, highest])) {
        if (arena.caster.removedAt !== undefined) arena = buildArena(world, relatives.ownerOf(name));
        const { caster } = arena;
        const kin = name.startsWith("item_")
          ? []
          : [
              name,
              ...relatives.namedBy(name).slice(0, 12),
              ...parents.flatMap((parent) => [parent, ...relatives.namedBy(parent).slice(0, 6)]),
            ];
        for (const other of kin) if (!findAbility(caster, other)) addAbility(caster, other);
        const outcome = exercise(arena, name, level, parents);
        refusal &&= outcome;
      }
    });
    const errors = world.errors.filter(
      ({ error }) =>
        !this.isAnothers(
          name,
          error.calls.map(({ file }) => file),
        ),
    );
    if (world.notes.has("was hidden") && errors.length > 0)
      return { name, refusal: "it is hidden, and nothing was found that shows it", errors: [] };
    return { name, refusal, errors };
  }

  /** Whether an error lies in the scripts of other abilities, which have trials of their own. */
  private isAnothers(name: string, files: (string | undefined)[]): boolean {
    const isIn = (ability: string) => this.relatives.scriptsOf(ability).some((script) => files.includes(script));
    return !isIn(name) && this.addon.customAbilities().some(([other]) => isIn(other));
  }
}
