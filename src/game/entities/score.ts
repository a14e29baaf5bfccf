// What the scoreboard counts for each player.
import { ownState } from "../engine/own-state";
import type { World } from "../engine/world";
import type { Player } from "./records";
import { playersOf } from "./roster";

/** Each under the name that follows Get in PlayerResource's functions. */
export const SCORES = [
  "Assists",
  "Deaths",
  "Denies",
  "Kills",
  "LastHits",
  "LastHitStreak",
  "LastHitMultikill",
  "Streak",
  "Misses",
  "NearbyCreepDeaths",
  "Healing",
  "Stuns",
  "RawPlayerDamage",
  "CreepDamageTaken",
  "HeroDamageTaken",
  "TowerDamageTaken",
  "TowerKills",
  "RoshanKills",
  "RunePickups",
  "AegisPickups",
  "TotalEarnedGold",
  "TotalEarnedXP",
  "TotalGoldSpent",
  "GoldSpentOnItems",
  "GoldSpentOnSupport",
  "GoldSpentOnBuybacks",
  "GoldSpentOnConsumables",
  "GoldLostToDeath",
  "NumItemsPurchased",
  "NumConsumablesPurchased",
] as const;

/** The last two are counted for each victim, by player id. */
export type Score = (typeof SCORES)[number] | `${"DamageDoneToHero" | "KillsDoneToHero"} ${number}`;

const scoresOf = ownState(() => new Map<Score, number>());

export function scoreOf(player: Player | undefined, score: Score): number {
  return player === undefined ? 0 : (scoresOf(player).get(score) ?? 0);
}

export function addScore(player: Player | undefined, score: Score, amount = 1): void {
  if (player !== undefined) scoresOf(player).set(score, scoreOf(player, score) + amount);
}

export function clearScore(player: Player | undefined, score: Score): void {
  if (player !== undefined) scoresOf(player).delete(score);
}

export function teamKills(world: World, team: number): number {
  const members = playersOf(world).filter((player) => player.team === team);
  return members.reduce((total, player) => total + scoreOf(player, "Kills"), 0);
}
