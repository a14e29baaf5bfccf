// A caster among allies and enemies, in a match that has just begun.
import { ownedBy } from "../../game/abilities/ability";
import { goldCostOf } from "../../game/abilities/costs";
import { maxCharges } from "../../game/abilities/values";
import { issue } from "../../game/combat/commands";
import { OrderType, Phase, Team } from "../../game/engine/constants";
import type { World } from "../../game/engine/world";
import { addGold, goldOf } from "../../game/entities/gold";
import type { Unit } from "../../game/entities/records";
import { unitsOf } from "../../game/entities/roster";
import { place } from "../../game/entities/space";
import { Vec } from "../../game/lua/geometry";
import { standIn } from "../../game/lua/stand-ins";
import { wait } from "../../game/match/driving";
import { enterPhase, matchOf } from "../../game/match/phases";
import { type PlayerOptions, connect, spawnHero } from "../../game/match/players";
import { setListed } from "../../game/modifiers/events";
import { recalculate } from "../../game/stats/figures";
import { respawn } from "../../game/units/respawning";
import { sendToSleep } from "../crowd";
import { spawnExtra } from "../extras";
import { seat } from "../new-game";

export interface Arena {
  world: World;
  caster: Unit;
  enemy: Unit;
  secondEnemy: Unit;
  enemyCreep: Unit;
  ally: Unit;
  allyCreep: Unit;
}

const STAND_INS = [
  "npc_dota_hero_lina",
  "npc_dota_hero_axe",
  "npc_dota_hero_sven",
  "npc_dota_hero_crystal_maiden",
  "npc_dota_hero_zuus",
];
const TEAMS = [Team.GOODGUYS, Team.BADGUYS, Team.BADGUYS, Team.GOODGUYS];
const BEFORE_HEROES = [
  Phase.WAIT_FOR_PLAYERS_TO_LOAD,
  Phase.CUSTOM_GAME_SETUP,
  Phase.HERO_SELECTION,
  Phase.STRATEGY_TIME,
  Phase.TEAM_SHOWCASE,
];
const NO_LOBBY = standIn("our staging a fight with no lobby before it", "`play` without --cast judges the game mode.");
const GOLD = 10_000;
const EXTRA_HEALTH = 3000;

/** Of the caster, and then of `othersIn`. */
const SPOTS = [
  new Vec(),
  new Vec(250, 0),
  new Vec(300, 120),
  new Vec(250, -120),
  new Vec(-100, 100),
  new Vec(-100, -100),
];
/** For a unit that joins the fight. */
export const FREE_SPOT = new Vec(150, -40);

/** Enemies first, and of each side the heroes first. */
export const othersIn = ({ enemy, secondEnemy, enemyCreep, ally, allyCreep }: Arena): Unit[] => [
  enemy,
  secondEnemy,
  enemyCreep,
  ally,
  allyCreep,
];

/** So that it outlasts a fight, and can pay for any spell. */
export function toughen(unit: Unit): Unit {
  unit.base.StatusHealth += EXTRA_HEALTH;
  unit.base.StatusMana += EXTRA_HEALTH;
  recalculate(unit);
  return unit;
}

/** What a listener that fails here leaves unset is then excused. */
function passPhase(world: World, phase: number, seconds: number): void {
  world.vm.doubt = NO_LOBBY;
  if (matchOf(world).phase < phase) enterPhase(world, phase);
  world.vm.doubt = undefined;
  wait(world, seconds);
}

/** The addon's own units would fight one another, and listen to every blow, through all the trials. */
function silence(unit: Unit): void {
  sendToSleep(unit);
  for (const modifier of unit.modifiers) setListed(modifier, false);
}

/** A unit that cannot fight may be a script's helper, whose modifiers serve the whole game. */
const isBystander = (unit: Unit) =>
  unit.base.AttackCapabilities > 0 && !unit.isHero && !/dummy|thinker/.test(unit.unitName);

/** The first player has `hero`, if that is given. `identities` are the players of dotakv.json. */
export function buildArena(world: World, hero: string | undefined, identities: PlayerOptions[] = []): Arena {
  const standIns = STAND_INS.filter((name) => name !== hero);
  const heroes = hero === undefined ? standIns : [hero, ...standIns];
  const players = TEAMS.map((team, id) => seat(world, { ...identities.at(id), team, hero: heroes[id] }));
  for (const player of players) {
    player.hasSpawned = true;
    addGold(player, GOLD, false);
    connect(player);
  }
  for (const phase of BEFORE_HEROES) passPhase(world, phase, 0.1);
  passPhase(world, Phase.PRE_GAME, 0);
  const first = players.map((player, id) => spawnHero(player, heroes[id]));
  wait(world, 0.5);
  passPhase(world, Phase.GAME_IN_PROGRESS, 1);
  // The addon may wait for a screen of its own, which nobody answers here.
  matchOf(world).isPaused = false;
  // The addon may have replaced them meanwhile.
  const [caster, ...others] = players.map((player, id) => toughen(player.hero ?? first[id]));
  [...unitsOf(world)].filter(isBystander).forEach(silence);
  const creepOf = (team: number) => toughen(spawnExtra(world, "creep", { position: new Vec(), team }));
  // An addon that puts all players into one team has only creeps for them to fight.
  const otherTeam = caster.team === Team.BADGUYS ? Team.GOODGUYS : Team.BADGUYS;
  const [enemy, secondEnemy] = others
    .slice(0, 2)
    .map((hero) => (hero.team === caster.team ? creepOf(otherTeam) : hero));
  const ally = others[2];
  const creeps = { enemyCreep: creepOf(enemy.team), allyCreep: creepOf(ally.team) };
  const arena = { world, caster, enemy, secondEnemy, ally, ...creeps };
  regroup(arena);
  return arena;
}

/** Puts everyone who is left back on their spot, alive and rested. */
export function regroup(arena: Arena): void {
  const { caster } = arena;
  for (const [index, unit] of [caster, ...othersIn(arena)].entries()) {
    if (unit.removedAt !== undefined) continue;
    if (!unit.isAlive && unit.isHero) respawn(unit);
    if (!unit.isAlive) continue;
    if (unit.order !== undefined) issue(unit, { type: OrderType.STOP, issuer: unit.player?.id });
    place(unit, SPOTS[index]);
    unit.health = 0.8 * unit.maxHealth;
    unit.mana = unit.maxMana;
  }
  for (const ability of ownedBy(caster)) {
    ability.readyAt = 0;
    ability.charges = maxCharges(ability);
    // The addon may have set the starting gold itself.
    if (caster.player !== undefined)
      addGold(caster.player, Math.max(0, goldCostOf(ability) - goldOf(caster.player)), false);
  }
}
