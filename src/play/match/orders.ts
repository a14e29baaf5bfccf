// Every kind of order that a player can give, each with what the game's own interface would put in it.
import { ownedBy } from "../../game/abilities/ability";
import { castRefusal } from "../../game/abilities/cast-checks";
import { CARRIED_SLOTS } from "../../game/abilities/items";
import { behaves } from "../../game/abilities/values";
import { OrderType } from "../../game/engine/constants";
import { addGold, goldOf } from "../../game/entities/gold";
import type { Ability, Unit } from "../../game/entities/records";
import { entitiesOf } from "../../game/entities/roster";
import { place } from "../../game/entities/space";
import { Vec } from "../../game/lua/geometry";
import { castOrder } from "../../game/match/driving";
import { awardExperience, canLearn, experienceTable } from "../../game/units/heroes";
import { isActive } from "../abilities";
import type { Move } from "./explorer";
import { type Party, isInSight, isVulnerable, order } from "./party";

type OrderName = keyof typeof OrderType;

const WITH_NOTHING: OrderName[] = ["STOP", "HOLD_POSITION", "GLYPH", "CONTINUE", "TAUNT"];
const WITH_A_POINT: OrderName[] = ["MOVE_TO_POSITION", "ATTACK_MOVE", "MOVE_TO_DIRECTION", "PATROL", "RADAR"];
const WITH_AN_ITEM: OrderName[] = [
  "DISASSEMBLE_ITEM",
  "SET_ITEM_COMBINE_LOCK",
  "SET_ITEM_MARK_FOR_SELL",
  "DROP_ITEM_AT_FOUNTAIN",
];
const A_STEP = new Vec(100, 0);

const nameOf = (type: OrderName) => `a player orders ${type}`;

function pointNear({ dice }: Party, { position }: Unit): Vec {
  return position.plus(new Vec(dice.integer(-400, 400), dice.integer(-400, 400)));
}

/** One of the hero's items that does not have this key of its KV turned off. */
function anyItem({ dice }: Party, hero: Unit, allowedBy: "ItemDroppable" | "ItemSellable"): Ability | undefined {
  return dice.pick(ownedBy(hero).filter(({ isItem, definition }) => isItem && definition.number(allowedBy, 1) !== 0));
}

/** The player has saved up for it. */
export function buy({ world, dice, wares }: Party, hero: Unit, issuer = hero.player?.id): boolean {
  const itemName = dice.pick(wares) ?? "";
  const lacking = (world.addon.ability(itemName)?.number("ItemCost") ?? 0) - goldOf(hero.player);
  if (lacking > 0) addGold(hero.player, lacking, false);
  return order(hero, { type: OrderType.PURCHASE_ITEM, itemName, issuer });
}

export function sell(party: Party, hero: Unit, issuer = hero.player?.id): boolean {
  const ability = anyItem(party, hero, "ItemSellable");
  return ability !== undefined && order(hero, { type: OrderType.SELL_ITEM, ability, issuer });
}

function grow({ dice }: Party, hero: Unit): boolean {
  const table = experienceTable(hero.world);
  if (hero.level < table.length) awardExperience(hero, table[hero.level] - hero.experience, 0);
  const ability = dice.pick(ownedBy(hero).filter((each) => !each.isItem && !each.isHidden && canLearn(hero, each)));
  if (ability !== undefined) order(hero, { type: OrderType.TRAIN_ABILITY, ability });
  return true;
}

/** The hero has walked up to the other. */
export function approach(hero: Unit, other: { position: Vec }): void {
  place(hero, other.position.minus(A_STEP));
}

function cast(party: Party, hero: Unit, isItem: boolean): boolean {
  const ability = party.dice.pick(
    ownedBy(hero).filter((each) => each.isItem === isItem && each.level > 0 && !each.isHidden && isActive(each)),
  );
  if (ability === undefined) return false;
  const isAimed = behaves(ability, "UNIT_TARGET");
  const target = party.anyUnit(
    (unit) =>
      isInSight(unit) &&
      (isAimed ? castRefusal(hero, ability, castOrder(ability, unit)) === undefined : unit.team !== hero.team),
  );
  if (target === undefined && isAimed) return false;
  if (target !== undefined && target !== hero && isVulnerable(target)) approach(hero, target);
  const aim = castOrder(ability, target ?? (behaves(ability, "POINT") ? pointNear(party, hero) : undefined));
  if (behaves(ability, "VECTOR_TARGETING"))
    order(hero, { type: OrderType.VECTOR_TARGET_POSITION, ability, position: pointNear(party, hero) });
  return order(hero, aim);
}

function withAbility(party: Party, type: OrderName, fits: (ability: Ability) => boolean): Move {
  return party.heroMove(nameOf(type), (hero) => {
    const ability = party.dice.pick(ownedBy(hero).filter((each) => !each.isHidden && fits(each)));
    return ability !== undefined && order(hero, { type: OrderType[type], ability });
  });
}

function withTarget(party: Party, type: OrderName, fits: (hero: Unit, unit: Unit) => boolean, habit?: number): Move {
  const make = (hero: Unit) => {
    const target = party.anyUnit((unit) => unit !== hero && fits(hero, unit));
    if (target !== undefined) approach(hero, target);
    return target !== undefined && order(hero, { type: OrderType[type], target });
  };
  return party.heroMove(nameOf(type), make, habit);
}

function pickingUp(party: Party, type: OrderName, classname: RegExp): Move {
  const make = (hero: Unit) => {
    const target = party.dice.pick(
      [...entitiesOf(party.world).values()].filter((entity) => classname.test(entity.classname)),
    );
    if (target !== undefined) approach(hero, target);
    return target !== undefined && order(hero, { type: OrderType[type], target });
  };
  return party.heroMove(nameOf(type), make, 1);
}

/** A move for which the hero must have an item that it may part with. */
function withItem(party: Party, type: OrderName, make: (hero: Unit, item: Ability) => boolean): Move {
  return {
    name: nameOf(type),
    make: () => {
      const hero = party.anyHero(({ items }) => items.some((item) => item !== undefined));
      const item = hero && anyItem(party, hero, "ItemDroppable");
      return hero !== undefined && item !== undefined && make(hero, item);
    },
  };
}

function giveAway(party: Party, hero: Unit, ability: Ability): boolean {
  const target = party.anyHero((other) => other !== hero && other.team === hero.team);
  if (target !== undefined) approach(hero, target);
  return target !== undefined && order(hero, { type: OrderType.GIVE_ITEM, ability, target });
}

function itemMoves(party: Party): Move[] {
  const anySlot = () => party.dice.integer(0, CARRIED_SLOTS - 1);
  return [
    party.heroMove(nameOf("PURCHASE_ITEM"), (hero) => buy(party, hero), 2),
    { ...withItem(party, "SELL_ITEM", (hero) => sell(party, hero)), habit: 0.5 },
    withItem(party, "DROP_ITEM", (hero, ability) =>
      order(hero, { type: OrderType.DROP_ITEM, ability, position: hero.position }),
    ),
    withItem(party, "GIVE_ITEM", (hero, ability) => giveAway(party, hero, ability)),
    withItem(party, "MOVE_ITEM", (hero, ability) =>
      order(hero, { type: OrderType.MOVE_ITEM, ability, slot: anySlot() }),
    ),
    ...WITH_AN_ITEM.map((type) =>
      withItem(party, type, (hero, ability) => order(hero, { type: OrderType[type], ability })),
    ),
    withAbility(party, "EJECT_ITEM_FROM_STASH", (item) => (item.caster?.items.indexOf(item) ?? 0) >= CARRIED_SLOTS),
    pickingUp(party, "PICKUP_ITEM", /^dota_item_drop$/),
    pickingUp(party, "PICKUP_RUNE", /^dota_item_rune$/),
    party.heroMove("a player uses an item", (hero) => cast(party, hero, true), 0.5),
  ];
}

export function orderMoves(party: Party): Move[] {
  return [
    ...WITH_NOTHING.map((type) => party.heroMove(nameOf(type), (hero) => order(hero, { type: OrderType[type] }))),
    ...WITH_A_POINT.map((type) =>
      party.heroMove(nameOf(type), (hero) => order(hero, { type: OrderType[type], position: pointNear(party, hero) })),
    ),
    party.heroMove("a player queues an order", (hero) =>
      order(hero, { type: OrderType.MOVE_TO_POSITION, position: pointNear(party, hero), isQueued: true }),
    ),
    withTarget(party, "MOVE_TO_TARGET", (_, unit) => isInSight(unit)),
    withTarget(party, "ATTACK_TARGET", (hero, unit) => unit.team !== hero.team && isVulnerable(unit), 0.3),
    withAbility(party, "PING_ABILITY", () => true),
    withAbility(party, "CAST_TOGGLE_AUTO", (ability) => ability.level > 0 && behaves(ability, "AUTOCAST")),
    party.heroMove("a hero gains a level, and learns an ability", (hero) => grow(party, hero), 4),
    party.heroMove("a player casts an ability", (hero) => cast(party, hero, false), 1),
    ...itemMoves(party),
  ];
}
