// Gives the ability to a caster that has what the ability expects around it.
import { addAbility, findAbility, setLevel } from "../../game/abilities/ability";
import { addItem, dropItem, newItem } from "../../game/abilities/items";
import { behaves } from "../../game/abilities/values";
import { issue } from "../../game/combat/commands";
import { OrderType } from "../../game/engine/constants";
import { guarded } from "../../game/engine/failures";
import { stagingOf } from "../../game/engine/staging";
import type { Ability, Unit } from "../../game/entities/records";
import { unitsOf } from "../../game/entities/roster";
import { Vec } from "../../game/lua/geometry";
import { standIn } from "../../game/lua/stand-ins";
import { give, wait } from "../../game/match/driving";
import { lendAbilitiesOf, spawnUnit } from "../../game/units/spawning";
import { isActive } from "../abilities";
import { type Arena, toughen } from "./arena";
import { use } from "./casting";
import { type Family, isItemName } from "./family";
import { isHeroName } from "./owners";
import { excuseFieldsOf } from "./unplayed";

const MOST_PARENTS = 4;
const SOME_CHARGES = 3;
const MOST_KIN = 12;
const OWN_TEST = "A test of your own can make it as the addon does.";

/** A summoned unit comes from its summoner, who may give it what its abilities need. */
function summon(arena: Arena, summoner: string, name: string): Unit | undefined {
  const { world, caster: hero } = arena;
  const earlier = new Set(unitsOf(world));
  const errorCount = world.errors.length;
  let summonersErrors = 0;
  const summoned = () =>
    [...unitsOf(world)].find((unit) => !earlier.has(unit) && unit.isAlive && findAbility(unit, name));
  guarded(world, () => {
    use(arena, hero, give(hero, summoner, undefined));
    wait(world, 3, () => {
      const hasCome = summoned() !== undefined;
      if (!hasCome) summonersErrors = world.errors.length - errorCount;
      return hasCome;
    });
    wait(world, 0.2);
  });
  // The summoner has a trial of its own.
  world.errors.splice(errorCount, summoned() === undefined ? Infinity : summonersErrors);
  return summoned();
}

/** For a creature that we have spawned: a real one may come with modifiers or fields from the script that makes it. */
export function doubtStaging(creature: Unit, family: Family): Unit {
  const { unitName } = creature;
  const doubt = standIn(`our staging of ${unitName} without the script that makes it`, OWN_TEST);
  stagingOf(creature).setUp = doubt;
  if (family.index.spawns(unitName) || family.summonerOf(unitName) !== undefined) creature.standIn = doubt;
  return creature;
}

/** The arena with the creature that has this ability as its caster, if it is a creature's. */
export function arenaFor(arena: Arena, family: Family, name: string): Arena {
  const owner = family.ownerOf(name);
  if (owner === undefined || isHeroName(owner)) return arena;
  const { world, caster: hero } = arena;
  const summoner = family.summonerOf(owner);
  const summoned = summoner === undefined ? undefined : summon(arena, summoner, name);
  const caster = summoned ?? spawnUnit(world, owner, { position: new Vec(), team: hero.team, owner: hero });
  if (summoned === undefined) doubtStaging(caster, family);
  caster.controller = hero.player?.id;
  hero.standIn = standIn(`our choice of a hero to own ${owner}`, OWN_TEST);
  return { ...arena, caster: toughen(caster) };
}

/** The abilities that name it, as a spell names the one that ends it. */
export const parentsOf = (family: Family, name: string): string[] => family.naming(name).slice(0, MOST_PARENTS);

/** An item that is cast on pickup lies on the ground first, and its script may ask where. */
function fromGround(caster: Unit, name: string): Ability | undefined {
  const { world } = caster;
  const item = world.addon.ability(name)?.number("ItemCastOnPickup") ? newItem(world, name) : undefined;
  if (item === undefined) return undefined;
  dropItem(world, item, caster.position);
  return addItem(caster, item);
}

/** With the abilities that it names, and those that name it. */
export function equip(caster: Unit, family: Family, name: string): Ability {
  const ofParents = parentsOf(family, name).flatMap((parent) => [
    parent,
    ...family.namedBy(parent).slice(0, MOST_KIN / 2),
  ]);
  const kin = isItemName(name) ? [] : [name, ...family.namedBy(name).slice(0, MOST_KIN), ...ofParents];
  for (const other of kin) {
    // A ward's ability may name its hero's, which the ward never has.
    const isAnothers = other !== name && family.ownerOf(name) !== undefined && family.ownerOf(other) !== undefined;
    if (!isAnothers && findAbility(caster, other) === undefined) addAbility(caster, other);
  }
  // What the ability reads from another of the caster's may be set only once that one has been used.
  for (const other of family.namedBy(name)) {
    const sibling = findAbility(caster, other);
    if (sibling !== undefined) excuseFieldsOf(sibling, family, name);
  }
  lendAbilitiesOf(caster);
  if (family.ownerOf(name) === undefined)
    stagingOf(caster).setUp = standIn(`our giving ${name}, which no unit's KV has, to a hero`, OWN_TEST);
  // A creature keeps the level that it came with: the addon may never have meant a lower one.
  const ability = fromGround(caster, name) ?? give(caster, name, isItemName(name) || !caster.isHero ? undefined : 1);
  // A player would have earned some.
  if (ability.itemCharges === 0 && ability.definition.number("ItemRequiresCharges") > 0)
    ability.itemCharges = SOME_CHARGES;
  if (behaves(ability, "AUTOCAST") && !ability.isAutoCast)
    issue(caster, { type: OrderType.CAST_TOGGLE_AUTO, ability, issuer: caster.player?.id });
  return ability;
}

/** A hidden ability is most often shown by another, which must come first. */
export function reveal(arena: Arena, caster: Unit, ability: Ability, parents: string[]): void {
  const isLocked = () => ability.isHidden || !ability.isActivated;
  for (const name of parents) {
    const parent = findAbility(caster, name);
    if (parent === undefined || (!isLocked() && parent.level > 0)) continue;
    setLevel(parent, Math.max(1, parent.level));
    if (isLocked() && isActive(parent) && !parent.isHidden) use(arena, caster, parent);
    wait(arena.world, 0.2);
  }
}
