import type { World } from "../engine/world";
import { newEntity } from "../entities/entity";
import type { Unit } from "../entities/records";
import { Vec } from "../lua/geometry";
import type { Definition, UnitKey } from "../support/keys";
import { apiClassOf, classnameOf, figuresOf, isHeroClass } from "./definition";

/** The record of a unit that is not yet on the map. */
export function newUnit(world: World, name: string, definition: Definition<UnitKey>): Unit {
  const classname = classnameOf(name, definition);
  const isHero = isHeroClass(classname);
  const dotasBase = isHero ? undefined : world.addon.stock("npc_units").block("npc_dota_units_base");
  const base = figuresOf(definition, classname, dotasBase);
  return newEntity<Unit>(world, apiClassOf(classname), classname, {
    kind: "unit",
    name: isHero ? classname : name,
    unitName: name,
    definition,
    base,
    isHero,
    isAlive: true,
    isIllusion: false,
    level: base.Level,
    experience: 0,
    abilityPoints: isHero ? 1 : 0,
    mana: 0,
    maxMana: 0,
    bonusAttributes: { Strength: 0, Agility: 0, Intelligence: 0 },
    abilities: [],
    items: [],
    modifiers: [],
    providers: new Map(),
    asking: new Set(),
    queue: [],
    motion: {},
    nextAttackAt: 0,
    attackedAt: 0,
    acquiresWhenIdle: definition.number("AutoAttacksByDefault", 1) !== 0,
    isDozing: false,
    isRested: false,
    areRespawnsDisabled: false,
    movedAt: -Infinity,
    cursorPosition: new Vec(),
    isReincarnating: false,
    // Every unit has the same fields from the start, which keeps a crowd fast.
    states: undefined,
    cell: undefined,
    order: undefined,
    goal: undefined,
    casting: undefined,
    channel: undefined,
    swing: undefined,
    player: undefined,
    controller: undefined,
    attackTarget: undefined,
    forcedTarget: undefined,
    cursorTarget: undefined,
  });
}
