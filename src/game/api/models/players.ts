import { netWorthOf } from "../../abilities/shop";
import { ConnectionState, Team } from "../../engine/constants";
import { ownState } from "../../engine/own-state";
import type { EngineObject, World } from "../../engine/world";
import { addGold, goldOf, setGold } from "../../entities/gold";
import type { Player, Unit } from "../../entities/records";
import { playersOf } from "../../entities/roster";
import { SCORES, addScore, clearScore, scoreOf, teamKills } from "../../entities/score";
import { haveHeroesSpawned, matchOf } from "../../match/phases";
import {
  FIRST_STEAM_ID,
  isLoading,
  randomHero,
  replaceHero,
  selectedHeroOf,
  spawnFirstHero,
} from "../../match/players";
import { type Models, same } from "./model";

interface Uint64 extends EngineObject {
  digits: bigint;
}

export const uint64 = (world: World, digits: bigint): Uint64 => ({ world, apiClass: "Uint64", handles: [], digits });

const digitsOf = (value: Uint64 | number) => (typeof value === "number" ? BigInt(value) : value.digits);

export const uint64Models: Models<Uint64> = {
  __tostring: ({ digits }) => String(digits),
  __eq: ({ digits }, other: Uint64) => digits === other.digits,
  ToHexString: ({ digits }) => `0x${digits.toString(16)}`,
  BitwiseAnd: ({ world, digits }, other: Uint64) => uint64(world, digits & digitsOf(other)),
  BitwiseOr: ({ world, digits }, other: Uint64) => uint64(world, digits | digitsOf(other)),
  BitwiseXor: ({ world, digits }, other: Uint64) => uint64(world, digits ^ digitsOf(other)),
};

export function selectHero(player: Player, name: string): void {
  player.heroName = name;
  if (haveHeroesSpawned(player.world)) player.world.realClock.after(0, () => spawnFirstHero(player));
}

export const playerModels: Models<Player> = {
  GetPlayerID: ({ id }) => id,
  GetAssignedHero: ({ hero }) => hero,
  SetAssignedHeroEntity: (player, hero?: Unit) => (player.hero = hero),
  SetSelectedHero: selectHero,
  MakeRandomHeroSelection: (player) => {
    player.hasRandomed = true;
    selectHero(player, randomHero(player.world));
  },
};

const onTeam = (world: World, team: number) => playersOf(world).filter((player) => player.team === team);
const at = (world: World, id: number): Player | undefined => playersOf(world)[id];
const perMinute = (world: World, amount = 0) =>
  (60 * amount) / Math.max(60, world.gameClock.time - (matchOf(world).startedAt ?? 0));

/** A model that has nothing to say of a player who is not there. */
const ofPlayer =
  <Values extends unknown[]>(absent: unknown, answer: (player: Player, ...values: Values) => unknown) =>
  (world: World, id: number, ...values: Values) => {
    const player = at(world, id);
    return player === undefined ? absent : (answer(player, ...values) ?? absent);
  };

const COUNTED_BY_SCRIPTS = [
  "Assists",
  "Deaths",
  "Denies",
  "Kills",
  "LastHitMultikill",
  "LastHits",
  "LastHitStreak",
  "Misses",
  "NearbyCreepDeaths",
  "Streak",
  "TotalEarnedXP",
] as const;

function scoreModels(): Models<World> {
  const models: Models<World> = {};
  for (const score of SCORES) models[`Get${score}`] = ofPlayer(0, (player) => scoreOf(player, score));
  for (const score of COUNTED_BY_SCRIPTS)
    models[`Increment${score}`] = ofPlayer(undefined, (player) => addScore(player, score));
  for (const score of ["LastHitMultikill", "LastHitStreak", "Streak"] as const) {
    models[`Clear${score}`] = ofPlayer(undefined, (player) => clearScore(player, score));
  }
  for (const score of ["DamageDoneToHero", "KillsDoneToHero"] as const) {
    models[`Get${score}`] = ofPlayer(0, (player, victim: number) => scoreOf(player, `${score} ${victim}`));
  }
  return models;
}

function connectionStateOf(player: Player): number {
  if (player.isBot || isLoading(player)) return ConnectionState.NOT_YET_CONNECTED;
  return player.isConnected ? ConnectionState.CONNECTED : ConnectionState.DISCONNECTED;
}

/** What a player shares with each other one, by id. */
const shareMasksOf = ownState(() => new Map<number, number>());

const selector = (world: World, name: string) => playersOf(world).find(({ heroName }) => heroName === name);

export const playerResourceModels: Models<World> = {
  ...scoreModels(),
  ...same(
    ["IsValidPlayer", "IsValidPlayerID", "IsValidTeamPlayer", "IsValidTeamPlayerID"],
    (world, id: number) => at(world, id) !== undefined,
  ),
  ...same(["GetPlayerCount", "NumPlayers", "GetTeamPlayerCount", "NumTeamPlayers"], (world) => playersOf(world).length),
  GetPlayerLoadedCompletely: ofPlayer(false, (player) => !isLoading(player)),
  GetNumConnectedHumanPlayers: (world) =>
    playersOf(world).filter(({ isBot, isConnected }) => isConnected && !isBot).length,
  HaveAllPlayersJoined: (world) => !playersOf(world).some(isLoading),
  IsFakeClient: ofPlayer(false, ({ isBot }) => isBot),
  // Every player here plays alone.
  ...same(["IsBroadcaster", "IsDisableHelpSetForPlayerID", "HasCustomGameTicketForPlayerID"], () => false),
  GetPartyID: (world) => uint64(world, 0n),
  GetPlayer: ofPlayer(undefined, (player) => (player.isConnected ? player : undefined)),
  GetPlayerName: ofPlayer("", ({ name }) => name),
  GetSteamAccountID: ofPlayer(0, ({ accountId }) => accountId),
  GetSteamID: (world, id: number) =>
    uint64(world, at(world, id)?.accountId ? FIRST_STEAM_ID + BigInt(at(world, id)?.accountId ?? 0) : 0n),
  GetConnectionState: ofPlayer(0, connectionStateOf),
  ...same(
    ["GetTeam", "GetCustomTeamAssignment"],
    ofPlayer(Team.NOTEAM, ({ team }) => team),
  ),
  ...same(
    ["SetCustomTeamAssignment", "UpdateTeamSlot"],
    ofPlayer(undefined, (player, team: number) => (player.team = team)),
  ),
  GetPlayerCountForTeam: (world, team: number) => onTeam(world, team).length,
  GetNthPlayerIDOnTeam: (world, team: number, place: number) =>
    (onTeam(world, team)[place - 1] as Player | undefined)?.id ?? -1,
  GetTeamKills: teamKills,
  SetUnitShareMaskForPlayer: ofPlayer(undefined, (player, other: number, flag: number, isOn: boolean) => {
    const mask = shareMasksOf(player).get(other) ?? 0;
    shareMasksOf(player).set(other, isOn ? mask | flag : mask & ~flag);
  }),
  GetUnitShareMaskForPlayer: ofPlayer(0, (player, other: number) => shareMasksOf(player).get(other)),

  HasSelectedHero: ofPlayer(false, ({ heroName }) => heroName !== undefined),
  GetSelectedHeroEntity: ofPlayer(undefined, selectedHeroOf),
  GetSelectedHeroName: ofPlayer("", ({ heroName }) => heroName),
  GetSelectedHeroID: ofPlayer(-1, ({ world, heroName }) => world.addon.unit(heroName ?? "")?.number("HeroID")),
  IsHeroSelected: (world, name: string) => selector(world, name) !== undefined,
  WhoSelectedHero: (world, name: string) => selector(world, name)?.id ?? -1,
  HasRandomed: ofPlayer(false, ({ hasRandomed }) => hasRandomed),
  SetHasRandomed: ofPlayer(undefined, (player) => (player.hasRandomed = true)),
  ...same(["ReplaceHeroWith", "ReplaceHeroWithNoTransfer"], ofPlayer(undefined, replaceHero)),
  GetLevel: ofPlayer(0, ({ hero }) => hero?.level),
  GetRespawnSeconds: ofPlayer(
    0,
    ({ world, hero }) => hero?.respawn && Math.ceil(hero.respawn.at - world.gameClock.time),
  ),

  GetGold: ofPlayer(0, goldOf),
  GetReliableGold: ofPlayer(0, ({ reliableGold }) => reliableGold),
  GetUnreliableGold: ofPlayer(0, ({ unreliableGold }) => unreliableGold),
  SetGold: ofPlayer(undefined, setGold),
  ModifyGold: ofPlayer(0, addGold),
  SpendGold: ofPlayer(undefined, (player, cost: number) => addGold(player, -cost, false)),
  GetNetWorth: ofPlayer(0, netWorthOf),
  GetGoldPerMin: ofPlayer(0, (player) => perMinute(player.world, scoreOf(player, "TotalEarnedGold"))),
  GetXPPerMin: ofPlayer(0, (player) => perMinute(player.world, scoreOf(player, "TotalEarnedXP"))),
};
