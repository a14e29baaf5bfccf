// The players of a match, and what they can see and reach.
import { issue } from "../../game/combat/commands";
import type { Command } from "../../game/combat/instant-orders";
import type { Dice } from "../../game/engine/dice";
import type { World } from "../../game/engine/world";
import { isThinker } from "../../game/entities/kinds";
import type { Player, Unit } from "../../game/entities/records";
import { unitsOf } from "../../game/entities/roster";
import { hasState, reportsState } from "../../game/stats/states";
import type { Move } from "./explorer";
import { itemsOnSale } from "./wares";

/** Helpers of scripts, which some stock ability that does nothing here would hide. */
const DUMMY = /dummy|thinker|invisible|companion/i;

/** Whether a player could click on it. */
export function isInSight(unit: Unit): boolean {
  const isHidden = reportsState(unit, "UNSELECTABLE") || hasState(unit, "OUT_OF_GAME");
  return unit.isAlive && !isThinker(unit) && !unit.isPlaceholder && !DUMMY.test(unit.unitName) && !isHidden;
}

export const isVulnerable = (unit: Unit): boolean =>
  isInSight(unit) && !hasState(unit, "INVULNERABLE") && !hasState(unit, "ATTACK_IMMUNE");

export function canAct(unit: Unit): boolean {
  return isInSight(unit) && !hasState(unit, "COMMAND_RESTRICTED") && !hasState(unit, "STUNNED");
}

export const canAttack = (unit: Unit): boolean => unit.base.AttackCapabilities > 0 && !hasState(unit, "DISARMED");

export class Party {
  /** Without the bots that the addon adds. */
  readonly players: Player[] = [];
  /** The one who leaves the interface alone, so as to get no hero from it. */
  idler?: Player;
  /** The one who has disconnected, and will come back. */
  absentee?: Player;
  isEndgame = false;
  readonly wares: string[];

  constructor(
    readonly world: World,
    readonly dice: Dice,
  ) {
    this.wares = itemsOnSale(world.addon);
  }

  /** Those who are at their keyboards. */
  present(): Player[] {
    return this.players.filter((player) => player.isConnected && player !== this.idler);
  }

  /** The hero of one of them, who can take orders. */
  anyHero(fits: (hero: Unit) => boolean = () => true): Unit | undefined {
    const heroes = this.present().map(({ hero }) => hero);
    return this.pickFitting(
      heroes.filter((hero) => hero !== undefined),
      (hero) => fits(hero) && canAct(hero),
    );
  }

  anyUnit(fits: (unit: Unit) => boolean): Unit | undefined {
    return this.pickFitting([...unitsOf(this.world)], fits);
  }

  /** A move that needs a hero who can act. `make` says whether it found all else that it needs. */
  heroMove(name: string, make: (hero: Unit) => boolean, habit?: number): Move {
    return {
      name,
      habit,
      make: () => {
        const hero = this.anyHero();
        return hero !== undefined && make(hero);
      },
    };
  }

  /** Asks `fits` of as few as it can, since that may run scripts. */
  private pickFitting<Item>(items: Item[], fits: (item: Item) => boolean): Item | undefined {
    const start = this.dice.integer(0, items.length - 1);
    return [...items.slice(start), ...items.slice(0, start)].find(fits);
  }
}

/** An order from the unit's own player, unless it names another. It counts as made even if a filter refuses it. */
export function order(unit: Unit, command: Command): true {
  issue(unit, { issuer: unit.player?.id, ...command });
  return true;
}
