// Tries each custom ability and item in a game of its own.
import { type Addon, isScripted } from "../addon/addon";
import { addAbility, findAbility } from "../game/abilities/ability";
import { maxLevel } from "../game/abilities/values";
import { guarded } from "../game/engine/failures";
import type { World } from "../game/engine/world";
import { playersOf, unitsOf } from "../game/entities/roster";
import { give, wait } from "../game/match/driving";
import { removeEntity } from "../game/units/removal";
import { lendAbilitiesOf } from "../game/units/spawning";
import { type Arena, brawl, buildArena, regroup, slay, use } from "./arena";
import { exercise, trialOf } from "./exercise";
import { type PlayOptions, loadAddon } from "./new-game";
import { Relatives } from "./relatives";

export interface Trial {
  name: string;
  /** Why it could not be used, if it was not. */
  refusal?: string;
  errors: World["errors"];
}

const NIL_FIELD = /attempt to (?:index|perform arithmetic on|concatenate) a nil value \(field '(\w+)'\)/;

export function customAbilityNames(addon: Addon): string[] {
  const scripted = addon
    .customAbilities()
    .filter(([, definition]) => isScripted(definition) && definition.number("ItemRecipe") === 0);
  return scripted.map(([name]) => name);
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
      let arena = this.stage(world, name);
      const highest = name.startsWith("item_") ? 1 : maxLevel({ definition, name, isItem: false });
      for (const level of name.startsWith("item_") ? [undefined] : new Set([1, highest])) {
        if (arena.caster.removedAt !== undefined) arena = this.stage(world, name);
        const { caster } = arena;
        const kin = name.startsWith("item_")
          ? []
          : [
              name,
              ...relatives.namedBy(name).slice(0, 12),
              ...parents.flatMap((parent) => [parent, ...relatives.namedBy(parent).slice(0, 6)]),
            ];
        for (const other of kin) if (!findAbility(caster, other)) addAbility(caster, other);
        lendAbilitiesOf(caster);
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
    if (trialOf(world).wasHidden && errors.length > 0)
      return { name, refusal: "it is hidden, and nothing was found that shows it", errors: [] };
    return this.withoutMatchState({ name, refusal, errors });
  }

  /** A summoned unit comes from its summoner, who may give it what its abilities need. */
  private stage(world: World, name: string): Arena {
    const owner = this.relatives.ownerOf(name);
    const arena = buildArena(world, owner);
    const summoner = owner === undefined || arena.caster.isHero ? undefined : this.relatives.summonerOf(owner);
    const hero = playersOf(world)[0].hero;
    if (summoner === undefined || hero === undefined) return arena;
    const [earlier, errorCount] = [new Set(unitsOf(world)), world.errors.length];
    const summoned = () =>
      [...unitsOf(world)].find((unit) => !earlier.has(unit) && unit.isAlive && findAbility(unit, name));
    guarded(world, () => {
      regroup({ ...arena, caster: hero });
      use({ ...arena, caster: hero }, give(hero, summoner, undefined));
      wait(world, 3, () => summoned() !== undefined);
      wait(world, 0.2);
    });
    const caster = summoned();
    // The summoner has a trial of its own.
    if (caster === undefined) world.errors.length = errorCount;
    else removeEntity(arena.caster);
    return { ...arena, caster: caster ?? arena.caster };
  }

  /** A field that is nil because only the match or another ability sets it is no fault of this one. */
  private withoutMatchState({ name, refusal, errors }: Trial): Trial {
    const needs = errors.map(({ error }) => {
      const field = error.isOnClient ? undefined : NIL_FIELD.exec(error.message)?.[1];
      const setter = field && this.relatives.otherSetterOf(field, name);
      return setter && `it needs the field ${field}, which ${setter} sets at another time`;
    });
    return { name, refusal: needs.find(Boolean) ?? refusal, errors: errors.filter((_, index) => !needs[index]) };
  }

  /** Whether an error lies in the scripts of other abilities, which have trials of their own. */
  private isAnothers(name: string, files: (string | undefined)[]): boolean {
    const isIn = (ability: string) => this.relatives.scriptsOf(ability).some((script) => files.includes(script));
    return !isIn(name) && this.addon.customAbilities().some(([other]) => isIn(other));
  }
}
