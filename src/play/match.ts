// A whole match with nobody at the keyboard.
import type { Addon } from "../addon/addon";
import { ownedBy } from "../game/abilities/ability";
import { issue } from "../game/combat/commands";
import { dealDamage } from "../game/combat/damage";
import { DamageType, OrderType, Phase, Team } from "../game/engine/constants";
import { guarded } from "../game/engine/failures";
import { ownState } from "../game/engine/own-state";
import type { World } from "../game/engine/world";
import { isCreep } from "../game/entities/kinds";
import type { Player, Unit } from "../game/entities/records";
import { unitsOf } from "../game/entities/roster";
import { wait } from "../game/match/driving";
import { leavePhaseAfter, matchOf, setWinner, teamLimit } from "../game/match/phases";
import { randomHero, say, setConnected } from "../game/match/players";
import { hasState } from "../game/stats/states";
import { awardExperience, canLearn, experienceTable } from "../game/units/heroes";
import { type PlayOptions, loadAddon, seat } from "./new-game";

export interface Match {
  world: World;
  /** Loading and Activate had no error, and the match began. */
  started: boolean;
  seconds: number;
}

export interface MatchOptions extends PlayOptions {
  minutes: number;
  players?: number;
  onProgress?: (seconds: number) => void;
}

const USUAL_PLAYERS = 10;
/** How long anything may hold the game up that waits for a click, in seconds. */
const PATIENCE = 120;
const LONGEST_PAUSE = 30;
const MOST_CREEPS = 40;
const TEAMS = [
  Team.GOODGUYS,
  Team.BADGUYS,
  ...([1, 2, 3, 4, 5, 6, 7, 8] as const).map((number) => Team[`CUSTOM_${number}`]),
];

/** One player to each team in turn, while it has room. */
function seatPlayers(world: World, wanted: number | undefined): Player[] {
  const seats = Array.from({ length: 24 }, (_, round) => TEAMS.filter((team) => round < teamLimit(world, team))).flat();
  const listed =
    world.addon.load("addoninfo.txt")?.root.block(world.options.map)?.number("MaxPlayers") || USUAL_PLAYERS;
  const count = wanted ?? Math.max(1, Math.min(USUAL_PLAYERS, listed, seats.length));
  return Array.from({ length: count }, (_, index) => seat(world, seats[index % seats.length] ?? Team.GOODGUYS));
}

const pauseOf = ownState(() => ({ seconds: 0 }));

function passSecond(world: World): void {
  wait(world, 1);
  const match = matchOf(world);
  const pause = pauseOf(world);
  pause.seconds = match.isPaused ? pause.seconds + 1 : 0;
  if (pause.seconds > LONGEST_PAUSE) match.isPaused = false;
}

function reachMatch(world: World, players: Player[]): void {
  for (let second = 0; second < 10 * PATIENCE && matchOf(world).phase < Phase.GAME_IN_PROGRESS; second++) {
    passSecond(world);
    const waited = world.gameClock.time - matchOf(world).phaseBeganAt;
    if (matchOf(world).phase >= Phase.HERO_SELECTION)
      for (const player of players) player.heroName ??= randomHero(world);
    // Selection ends early once everyone has picked.
    if (waited > (matchOf(world).phase === Phase.HERO_SELECTION ? 5 : PATIENCE)) leavePhaseAfter(world, 0);
  }
}

function slay(attacker: Unit, victim: Unit | undefined): void {
  if (victim) dealDamage({ attacker, victim, amount: 10 * victim.maxHealth, type: DamageType.PURE });
}

function grow(hero: Unit): void {
  const table = experienceTable(hero.world);
  if (hero.level < table.length) awardExperience(hero, table[hero.level] - hero.experience, 0);
  const ability = hero.world.dice.pick(
    ownedBy(hero).filter((each) => !each.isItem && !each.isHidden && canLearn(hero, each)),
  );
  if (ability) issue(hero, { type: OrderType.TRAIN_ABILITY, ability, issuer: hero.player?.id });
}

/** What the players do in this second of the match. */
function playSecond(world: World, players: Player[], second: number, total: number): void {
  const { dice } = world;
  const player = dice.pick(players);
  const last = players.at(-1);
  if (last && (second === Math.floor(0.4 * total) || second === Math.floor(0.5 * total)))
    setConnected(last, !last.isConnected);
  if (!player?.isConnected) return;
  if (second % 45 === 1) say(player, dice.pick(["hello", "gg", "-help"]) ?? "");
  const { hero } = player;
  if (!hero?.isAlive) return;
  const enemies = () => [...unitsOf(world)].filter((unit) => unit.isAlive && unit.team !== hero.team);
  if (second % 6 === 0) grow(hero);
  if (second % 30 === 15) {
    const itemName = dice.pick(world.addon.own("npc_items_custom").blocks())?.[0] ?? "item_branches";
    issue(hero, { type: OrderType.PURCHASE_ITEM, itemName, issuer: player.id });
  }
  if (second % 20 === 10) slay(hero, dice.pick(enemies().filter(({ isHero }) => isHero)));
  if (second % 2 === 0) return;
  // The players keep up with the waves, the oldest creeps first.
  const creeps = enemies().filter((unit) => isCreep(unit) && !hasState(unit, "INVULNERABLE"));
  for (const creep of [dice.pick(creeps), ...creeps.slice(0, -MOST_CREEPS)]) slay(hero, creep);
}

export function playMatch(addon: Addon, options: MatchOptions): Match {
  const world = loadAddon(addon, options, true);
  const hasLoaded = world.errors.length === 0;
  const players = seatPlayers(world, options.players);
  reachMatch(world, players);
  const started = hasLoaded && matchOf(world).startedAt !== undefined;
  const total = Math.round(60 * options.minutes);
  let seconds = 0;
  for (; seconds < total && matchOf(world).phase === Phase.GAME_IN_PROGRESS; seconds++) {
    guarded(world, () => playSecond(world, players, seconds, total));
    passSecond(world);
    options.onProgress?.(seconds);
  }
  setWinner(world, players.at(0)?.team ?? Team.GOODGUYS);
  wait(world, 5);
  return { world, started, seconds };
}
