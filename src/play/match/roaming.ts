// Where the players go on the map, and the creeps that they clear on the way.
import { middleOf } from "../../addon/map/outline";
import { OrderType } from "../../game/engine/constants";
import { isCreep } from "../../game/entities/kinds";
import type { Entity } from "../../game/entities/records";
import { unitsOf } from "../../game/entities/roster";
import { place } from "../../game/entities/space";
import { Vec } from "../../game/lua/geometry";
import { wiringOf } from "../../game/match/map/entities";
import { hasOutputs, isTouching, notices, triggersOf } from "../../game/match/map/triggers";
import { sendToSleep } from "../crowd";
import { isExtra } from "../extras";
import type { Move } from "./explorer";
import { isBoss, slay } from "./fights";
import { type Party, canAttack, isVulnerable, order } from "./party";

const MOST_CREEPS = 40;
const KILLS_AT_ONCE = 20;
/** A new unit's first thoughts may set it up. */
const SETTLING_SECONDS = 3;
const VISIT_SECONDS = 2;

/** The oldest creeps fall first. Where more come than players could clear, the oldest of the rest go to sleep. */
export function keepUpWithWaves(party: Party): void {
  const { world } = party;
  const creeps = [...unitsOf(world)].filter(
    (unit) => unit.isAlive && isCreep(unit) && !isExtra(unit) && unit.player === undefined,
  );
  const surplus = creeps
    .slice(0, -MOST_CREEPS)
    .filter(({ createdAt }) => createdAt <= world.gameClock.time - SETTLING_SECONDS);
  let kills = 0;
  for (const creep of surplus) {
    const mayFall = kills < KILLS_AT_ONCE && creep.createdAt > 0 && !isBoss(creep) && isVulnerable(creep);
    const hero = mayFall ? party.anyHero((each) => each.team !== creep.team && canAttack(each)) : undefined;
    if (hero !== undefined) {
      slay(hero, creep);
      kills++;
    } else if (creep.base.AttackCapabilities > 0) sendToSleep(creep);
  }
}

/** A hero steps in, and back out unless the trigger has sent it elsewhere. */
function visit(party: Party, trigger: Entity): boolean {
  const hero = party.anyHero((each) => notices(trigger, each) && !isTouching(trigger, each));
  const outline = party.dice.pick(wiringOf(trigger).outlines);
  if (hero === undefined || outline === undefined || outline.length === 0 || trigger.removedAt !== undefined)
    return false;
  const { position } = hero;
  order(hero, { type: OrderType.STOP });
  place(hero, Vec.from(middleOf(outline)));
  party.world.gameClock.after(VISIT_SECONDS, () => {
    if (isTouching(trigger, hero)) place(hero, position);
  });
  return true;
}

export function triggerMoves(party: Party): Move[] {
  const triggers = triggersOf(party.world).map(({ entity }) => entity);
  return triggers
    .filter((trigger) => hasOutputs(trigger) || trigger.name !== "")
    .map((trigger) => {
      const { x, y } = trigger.position;
      return {
        name: `a hero walks into ${trigger.name || trigger.classname} at (${Math.round(x)}, ${Math.round(y)})`,
        make: () => visit(party, trigger),
      };
    });
}
