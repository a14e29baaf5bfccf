import { Team } from "../engine/constants";
import { fire, listenersOf } from "../engine/events";
import { ownState } from "../engine/own-state";
import { setting } from "../engine/settings";
import type { World } from "../engine/world";
import { PLAYER_SLOTS, newEntity } from "../entities/entity";
import { addGold, setGold } from "../entities/gold";
import type { Player, Unit } from "../entities/records";
import { playersOf } from "../entities/roster";
import { Vec } from "../lua/geometry";
import { MadeUp, standIn } from "../lua/stand-ins";
import { addExperience } from "../units/heroes";
import { removeEntity } from "../units/removal";
import { spawnUnit } from "../units/spawning";
import { connectIndexOf } from "./connect-index";
import { spawnPointOf } from "./map/loading";

export const FIRST_STEAM_ID = 76561197960265728n;

/** Nobody can pick it, but addons with a selection of their own force it on everyone. */
const TARGET_DUMMY = "npc_dota_hero_target_dummy";
const DISCONNECTED_BY_USER = 2;

const latecomersOf = ownState(() => new Set<Player>());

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
    ...(id < PLAYER_SLOTS && { index: id + 1 }),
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
  if (latecomersOf(player.world).delete(player)) player.isConnected = true;
  const isHeard = [...listenersOf(player.world, "player_connect_full", false)].length > 0;
  if (isHeard) fire(player.world, "player_connect_full", { ...identityOf(player), index: connectIndexOf(player) });
}

/** The engine makes a new entity, in the same slot, for a player who comes back. A handle of the old one is then null. */
function renewEntity(player: Player): void {
  const gone: Player = { ...player, removedAt: player.world.realClock.ticks - 1 };
  for (const handle of player.handles) {
    if (handle !== undefined) handle.owner = gone;
  }
  player.handles = [];
}

export function setConnected(player: Player, isConnected: boolean): void {
  const { world } = player;
  const wasConnected = player.isConnected;
  player.isConnected = isConnected;
  if (!isConnected) return fire(world, "player_disconnect", { ...identityOf(player), reason: DISCONNECTED_BY_USER });
  if (!wasConnected) renewEntity(player);
  fire(world, "player_reconnected", identityOf(player));
  connect(player);
}

/** Has the match begin while this player, who is in its lobby, is still loading. `connect` ends that. */
export function holdBack(player: Player): void {
  player.isConnected = false;
  latecomersOf(player.world).add(player);
}

export const isLoading = (player: Player): boolean => latecomersOf(player.world).has(player);

export function say(player: Player, text: string): void {
  fire(player.world, "player_chat", { playerid: player.id, userid: player.id, teamonly: 0, text });
}

const pickingOf = ownState(() => ({ isFirst: false }));

const NOT_YET_SELECTED = standIn(
  "our guess that a player has no selected hero yet while dota_player_pick_hero tells of the first",
  "The event's heroindex gives the hero in any case.",
);

/** Addons tell a player's first hero from its illusions by the nil. */
export function selectedHeroOf(player: Player): Unit | MadeUp | undefined {
  const isTooEarly = player.world.options.makesPlaceholders && pickingOf(player).isFirst;
  return isTooEarly ? new MadeUp(undefined, NOT_YET_SELECTED) : player.hero;
}

export function spawnHero(player: Player, name: string, position = new Vec()): Unit {
  const { world, team, id } = player;
  const isFirst = player.hero === undefined;
  const prepare = (hero: Unit) => {
    hero.controller = id;
    hero.respawnPosition = position;
    Object.assign(player, { hero, heroName: name });
  };
  const hero = spawnUnit(world, name, { position, team, owner: player, prepare });
  pickingOf(player).isFirst = isFirst;
  if (hero.removedAt === undefined)
    fire(world, "dota_player_pick_hero", { player: player.index, heroindex: hero.index, hero: name });
  pickingOf(player).isFirst = false;
  world.realClock.after(
    0,
    () =>
      hero.removedAt === undefined && fire(world, "dota_on_hero_finish_spawn", { heroindex: hero.index, hero: name }),
  );
  return hero;
}

const fullHeroName = (name: string) => (name.startsWith("npc_") ? name : `npc_dota_hero_${name}`);

/** Whether players can have it. The name of a block that overrides a hero is no hero's. */
export function isHeroName({ addon }: World, given: string): boolean {
  const name = fullHeroName(given).toLowerCase();
  if (addon.heroNames().includes(name) || name === TARGET_DUMMY) return true;
  return addon.unit(name) !== undefined && !addon.own("npc_heroes_custom").block(name)?.text("override_hero");
}

function firstHeroOf({ world, heroName }: Player): string | undefined {
  const forced = setting(world, "SetCustomGameForceHero", "");
  if (forced === "") return heroName;
  return isHeroName(world, forced) ? forced : randomHero(world);
}

export function spawnFirstHero(player: Player): void {
  if (player.hasSpawned || isLoading(player)) return;
  const { world, team } = player;
  const name = firstHeroOf(player);
  if (!name) return;
  player.hasSpawned = true;
  addGold(player, setting(world, "SetStartingGold", 0), false);
  const seat = playersOf(world).filter((other) => other.team === team && other.id < player.id).length;
  spawnHero(player, fullHeroName(name), spawnPointOf(world, team, seat) ?? player.position);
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

export function allowedHeroes({ addon }: World): string[] {
  const listed = ["herolist", "activelist"]
    .flatMap((file) => addon.own(file).entries)
    .filter(({ key, value }) => value !== "0" && key.startsWith("npc_dota_hero_"));
  return listed.length > 0 ? listed.map(({ key }) => key) : addon.heroNames();
}

/** A hero that nobody has, out of those that the addon allows. */
export function randomHero(world: World): string {
  const players = playersOf(world);
  const all = allowedHeroes(world);
  return world.dice.pick(all.filter((name) => !players.some(({ heroName }) => heroName === name))) ?? all[0];
}
