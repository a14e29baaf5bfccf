import { Team } from "../engine/constants";
import { fire } from "../engine/events";
import { setting } from "../engine/settings";
import type { World } from "../engine/world";
import { newEntity } from "../entities/entity";
import { addGold, setGold } from "../entities/gold";
import type { Player, Unit } from "../entities/records";
import { playersOf } from "../entities/roster";
import { Vec } from "../lua/geometry";
import { addExperience } from "../units/heroes";
import { removeEntity } from "../units/removal";
import { spawnUnit } from "../units/spawning";

export const FIRST_STEAM_ID = 76561197960265728n;

export interface PlayerOptions {
  name?: string;
  /** The 64-bit id as a string, or the 32-bit account id. */
  steamId?: string | number | bigint;
  /** DOTA_TEAM_GOODGUYS by default. */
  team?: number;
  /** Spawns when the match starts, or at once if it has. */
  hero?: string;
}

export function newPlayer(world: World, options: PlayerOptions, isBot = false): Player {
  const id = playersOf(world).length;
  const player = newEntity<Player>(world, "CDOTAPlayerController", "dota_player_controller", {
    kind: "player",
    id,
    name: options.name ?? `Player ${id}`,
    team: options.team ?? Team.GOODGUYS,
    heroName: options.hero,
    accountId: isBot ? 0 : Number(BigInt(options.steamId ?? 1000 + id) % FIRST_STEAM_ID),
    isBot,
    isConnected: true,
    reliableGold: 0,
    unreliableGold: 0,
    hasSpawned: false,
    hasRandomed: false,
  });
  playersOf(world).push(player);
  return player;
}

/** The fields by which events name a player. */
const identityOf = ({ id, name, accountId }: Player) => ({
  PlayerID: id,
  userid: id,
  name,
  networkid: `[U:1:${accountId}]`,
});

export function connect(player: Player): void {
  fire(player.world, "player_connect_full", { ...identityOf(player), index: player.index - 1 });
}

export function setConnected(player: Player, isConnected: boolean): void {
  player.isConnected = isConnected;
  fire(
    player.world,
    isConnected ? "player_reconnected" : "player_disconnect",
    isConnected ? identityOf(player) : { ...identityOf(player), reason: 2 },
  );
  if (isConnected) connect(player);
}

export function say(player: Player, text: string): void {
  fire(player.world, "player_chat", { playerid: player.id, userid: player.id, teamonly: 0, text });
}

export function spawnHero(player: Player, name: string, position = new Vec()): Unit {
  const { world, team, id } = player;
  const prepare = (hero: Unit) => {
    hero.controller = id;
    hero.respawnPosition = position;
    Object.assign(player, { hero, heroName: name });
  };
  const hero = spawnUnit(world, name, { position, team, owner: player, prepare });
  if (hero.removedAt === undefined)
    fire(world, "dota_player_pick_hero", { player: player.index, heroindex: hero.index, hero: name });
  world.realClock.after(
    0,
    () =>
      hero.removedAt === undefined && fire(world, "dota_on_hero_finish_spawn", { heroindex: hero.index, hero: name }),
  );
  return hero;
}

export function spawnFirstHero(player: Player): void {
  const name = setting(player.world, "SetCustomGameForceHero", "") || player.heroName;
  if (!name || player.hasSpawned) return;
  player.hasSpawned = true;
  addGold(player, setting(player.world, "SetStartingGold", 0), false);
  spawnHero(player, name.startsWith("npc_") ? name : `npc_dota_hero_${name}`, player.position);
}

export function replaceHero(player: Player, name: string, gold: number, experience: number): Unit {
  const { world, hero: old } = player;
  player.hasSpawned = true;
  const hero = spawnHero(player, name, old?.position);
  setGold(player, 0, true);
  setGold(player, gold, false);
  addExperience(hero, experience);
  if (old !== undefined) fire(world, "npc_replaced", { old_entindex: old.index, new_entindex: hero.index });
  // Addons go on using the old hero, and most remove it themselves.
  if (old !== undefined) world.realClock.after(5, () => removeEntity(old));
  return hero;
}

/** A hero that nobody has, out of those that the addon allows. */
export function randomHero(world: World): string {
  const { addon, dice } = world;
  const players = playersOf(world);
  const listed = ["herolist", "activelist"]
    .flatMap((file) => addon.own(file).entries)
    .filter(({ value }) => value !== "0")
    .map(({ key }) => key);
  const allowed = listed.filter((name) => name.startsWith("npc_dota_hero_"));
  const all = allowed.length > 0 ? allowed : addon.heroNames();
  return dice.pick(all.filter((name) => !players.some(({ heroName }) => heroName === name))) ?? all[0];
}
