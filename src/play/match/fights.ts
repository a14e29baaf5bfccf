// Who kills whom. The killers that we stage never die, since the addon may count on having spawned whatever does.
import { isScripted } from "../../addon/addon";
import { textsIn } from "../../addon/block";
import { DamageType, OrderType, Team } from "../../game/engine/constants";
import { isBuilding, isCreep, isRealHero, opposingTeam } from "../../game/entities/kinds";
import type { Unit } from "../../game/entities/records";
import { unitsOf } from "../../game/entities/roster";
import { isMapWhole, mapEntitiesOf } from "../../game/match/map/loading";
import { makeIllusion } from "../../game/units/illusions";
import { removeEntity } from "../../game/units/removal";
import { strike } from "../blows";
import { isExtra, spawnExtra } from "../extras";
import type { Move } from "./explorer";
import { approach } from "./orders";
import { type Party, canAttack, isInSight, isVulnerable, order } from "./party";

/** A staged killer stays this long, for scripts that look at it a little later. */
const STAY_SECONDS = 10;
const BUYBACK_SAVINGS = 3000;
const DECIDES_THE_MATCH = /fort|ancient_|throne|castle|king|final|nexus|core/i;

/** The last of many blows. Gives true, as a move that was made. */
export function slay(attacker: Unit, victim: Unit): true {
  strike(attacker, victim, 100 * victim.maxHealth, DamageType.PHYSICAL);
  return true;
}

function forAWhile(unit: Unit): Unit {
  unit.world.gameClock.after(STAY_SECONDS, () => removeEntity(unit));
  return unit;
}

/** Whether it has abilities of Dota's own, among which are many that make illusions and summons. */
function hasStockAbilities({ world: { addon }, unitName, definition }: Unit): boolean {
  const isChanged = addon.customUnits().some(([name, unit]) => (unit.text("override_hero") ?? name) === unitName);
  const abilities = textsIn(definition, /^Ability[1-6]$/i).filter((name) => !/^$|hidden|empty/.test(name));
  return !isChanged || abilities.some((name) => !isScripted(addon.ability(name)));
}

const enemyHeroOf = (party: Party, victim: Unit) =>
  party.anyHero((hero) => hero.team !== victim.team && canAttack(hero));

function enemyUnitOf(party: Party, victim: Unit, fits: (unit: Unit) => boolean): Unit | undefined {
  return party.anyUnit((unit) => unit.team !== victim.team && fits(unit) && canAttack(unit) && isInSight(unit));
}

function towerAgainst(party: Party, victim: Unit): Unit | undefined {
  const { world } = party;
  const standing = enemyUnitOf(party, victim, isBuilding);
  if (standing !== undefined || isMapWhole(world)) return standing;
  return forAWhile(
    spawnExtra(world, "tower", { position: victim.position, team: opposingTeam(victim.team), isUnannounced: true }),
  );
}

function neutralAgainst(party: Party, victim: Unit): Unit | undefined {
  const { world } = party;
  const roaming = enemyUnitOf(party, victim, (unit) => isCreep(unit) && unit.player === undefined);
  const hasNoCamps = isMapWhole(world) && mapEntitiesOf(world, /^npc_dota_neutral_spawner/).length === 0;
  if (roaming !== undefined || hasNoCamps) return roaming;
  return forAWhile(
    spawnExtra(world, "neutral", { position: victim.position, team: Team.NEUTRALS, isUnannounced: true }),
  );
}

function illusionAgainst(party: Party, victim: Unit): Unit | undefined {
  const made = enemyUnitOf(party, victim, ({ isIllusion }) => isIllusion);
  const hero = enemyHeroOf(party, victim);
  if (made !== undefined || hero === undefined || !hasStockAbilities(hero)) return made;
  return makeIllusion(hero, hero, { duration: STAY_SECONDS });
}

function summonAgainst(party: Party, victim: Unit): Unit | undefined {
  const made = enemyUnitOf(party, victim, (unit) => isCreep(unit) && unit.player !== undefined);
  const owner = enemyHeroOf(party, victim);
  if (made !== undefined || owner === undefined || !hasStockAbilities(owner)) return made;
  return forAWhile(spawnExtra(party.world, "summon", { position: victim.position, team: owner.team, owner }));
}

type KillerOf = (party: Party, victim: Unit) => Unit | undefined;

const KILLERS: Record<string, KillerOf> = {
  "a tower": towerAgainst,
  "a neutral": neutralAgainst,
  "an illusion": illusionAgainst,
  "a summoned unit": summonAgainst,
};

/** Whoever is at hand. */
export function killerOf(party: Party, victim: Unit): Unit {
  return enemyHeroOf(party, victim) ?? neutralAgainst(party, victim) ?? victim;
}

export function buyBack(hero: Unit, issuer = hero.player?.id): boolean {
  if (hero.isAlive || hero.player === undefined) return false;
  hero.player.unreliableGold += BUYBACK_SAVINGS;
  return order(hero, { type: OrderType.BUYBACK, issuer });
}

function killing(
  party: Party,
  name: string,
  findVictim: () => Unit | undefined,
  findKiller: KillerOf,
  habit?: number,
): Move {
  const make = () => {
    const victim = findVictim();
    const killer = victim && findKiller(party, victim);
    return victim !== undefined && killer?.isAlive === true && slay(killer, victim);
  };
  return { name, make, habit };
}

/** Only heroes bring one down. */
export const isBoss = ({ unitName, base }: Unit): boolean => base.IsBossMonster > 0 || /boss|roshan/i.test(unitName);

function mayFall(party: Party, unit: Unit): boolean {
  return (party.isEndgame || !(isBuilding(unit) || DECIDES_THE_MATCH.test(unit.unitName))) && isVulnerable(unit);
}

export function killMoves(party: Party): Move[] {
  const anyHero = () => party.anyHero(isVulnerable);
  const anyCreep = () =>
    party.anyUnit((unit) => isCreep(unit) && !isExtra(unit) && !isBoss(unit) && mayFall(party, unit));
  const buyBackAny = () => party.present().some(({ hero }) => hero !== undefined && buyBack(hero));
  return [
    killing(party, "a hero kills a hero", anyHero, enemyHeroOf, 0.3),
    killing(party, "a hero kills itself", anyHero, (_, victim) => victim),
    ...Object.entries(KILLERS).flatMap(([killer, find]) => [
      killing(party, `${killer} kills a hero`, anyHero, find),
      killing(party, `${killer} kills a creep`, anyCreep, find),
    ]),
    killing(party, "a hero kills a creep", anyCreep, enemyHeroOf, 3),
    { name: "a player buys back", make: buyBackAny },
  ];
}

/** A hero fights it for a while, and then kills it: a boss may act by how much health it has left. */
function fight(party: Party, unitName: string): boolean {
  const victim = party.anyUnit((unit) => unit.unitName === unitName && mayFall(party, unit));
  const attacker = victim && enemyHeroOf(party, victim);
  if (victim === undefined || attacker === undefined) return false;
  approach(attacker, victim);
  order(attacker, { type: OrderType.ATTACK_TARGET, target: victim });
  if (victim.health < victim.maxHealth / 2) return slay(attacker, victim);
  strike(attacker, victim, 0.3 * victim.maxHealth, DamageType.PURE);
  party.world.gameClock.after(STAY_SECONDS, () => {
    if (attacker.isAlive && victim.removedAt === undefined && isVulnerable(victim)) slay(attacker, victim);
  });
  return true;
}

/** A move for each kind of unit that the addon has spawned by now. */
export function unitMoves(party: Party): Move[] {
  const others = [...unitsOf(party.world)].filter(
    (unit) => !isExtra(unit) && !(isRealHero(unit) && unit.player?.hero === unit),
  );
  return [...new Set(others.map(({ unitName }) => unitName))].map((unitName) => ({
    name: `a hero fights ${unitName}`,
    make: () => fight(party, unitName),
  }));
}
