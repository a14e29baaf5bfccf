// What death costs a player, and paying to come back.
import { netWorthOf } from "../abilities/shop";
import { fire } from "../engine/events";
import { ownState } from "../engine/own-state";
import { setting } from "../engine/settings";
import { addGold, goldOf } from "../entities/gold";
import { isRealHero } from "../entities/kinds";
import type { Player, Unit } from "../entities/records";
import { addScore } from "../entities/score";
import { respawn } from "./respawning";

const USUAL_COOLDOWN = 480;

interface Buyback {
  /** Game time. */
  readyAt: number;
  /** These count only where the game mode has turned them on. */
  customCost?: number;
  customCooldown?: number;
}

export const buybackOf = ownState((): Buyback => ({ readyAt: 0 }));

export function buybackCost(player: Player): number {
  const custom = setting(player.world, "SetCustomBuybackCostEnabled", false) ? buybackOf(player).customCost : undefined;
  return custom ?? 200 + Math.floor(netWorthOf(player) / 13);
}

export function deathGoldCost(player: Player): number {
  if (!setting(player.world, "SetLoseGoldOnDeath", true)) return 0;
  return Math.min(player.unreliableGold, Math.floor(netWorthOf(player) / 40));
}

/** Gives the reason if the hero cannot. */
export function buyBack(hero: Unit): string | undefined {
  const { world, player } = hero;
  if (player === undefined || hero.isAlive || hero.isReincarnating || !isRealHero(hero)) return "there is no dead hero";
  if (!setting(world, "SetBuybackEnabled", true) || hero.areRespawnsDisabled) return "buyback is turned off";
  const buyback = buybackOf(player);
  if (world.gameClock.time < buyback.readyAt) return "buyback is on cooldown";
  const cost = buybackCost(player);
  if (goldOf(player) < cost) return "there is not enough gold";
  addGold(player, -cost, false);
  addScore(player, "GoldSpentOnBuybacks", cost);
  const custom = setting(world, "SetCustomBuybackCooldownEnabled", false) ? buyback.customCooldown : undefined;
  buyback.readyAt = world.gameClock.time + (custom ?? USUAL_COOLDOWN);
  respawn(hero);
  fire(world, "dota_buyback", { entindex: hero.index, player_id: player.id });
  return undefined;
}

export function setBuybackCooldown(player: Player | undefined, seconds: number): void {
  if (player !== undefined) buybackOf(player).readyAt = player.world.gameClock.time + seconds;
}
