import { Team, constant } from "../../engine/constants";
import { costOf } from "../../abilities/items";
import { addGold, count, goldOf, setGold } from "../../entities/gold";
import { FIRST_STEAM_ID, randomHero, replaceHero, spawnFirstHero } from "../../match/players";
import { haveHeroesSpawned } from "../../match/phases";
import type { EngineObject, Player, Unit, World } from "../../entities/records";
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
  if (haveHeroesSpawned(player.world)) player.world.clock.after(0, () => spawnFirstHero(player));
}

export const playerModels: Models<Player> = {
  GetPlayerID: ({ id }) => id,
  GetAssignedHero: ({ hero }) => hero,
  SetAssignedHeroEntity: (player, hero?: Unit) => (player.hero = hero),
  SetSelectedHero: selectHero,
  MakeRandomHeroSelection: (player) => {
    player.notes.set("HasRandomed", true);
    selectHero(player, randomHero(player.world));
  },
};

const onTeam = ({ players }: World, team: number) => players.filter((player) => player.team === team);
const at = ({ players }: World, id: number): Player | undefined => players[id];
const perMinute = (world: World, amount = 0) => (60 * amount) / Math.max(60, world.game.time - (world.startedAt ?? 0));

export const teamKills = (world: World, team: number): number =>
  onTeam(world, team).reduce((total, { score }) => total + (score.Kills ?? 0), 0);

/** A model that has nothing to say of a player who is not there. */
const ofPlayer =
  <Values extends unknown[]>(absent: unknown, answer: (player: Player, ...values: Values) => unknown) =>
  (world: World, id: number, ...values: Values) => {
    const player = at(world, id);
    return player === undefined ? absent : (answer(player, ...values) ?? absent);
  };

/** Counted by the combat here, or by the addon itself. */
const SCORES =
  `Assists Deaths Denies Kills LastHits LastHitStreak LastHitMultikill Streak Misses NearbyCreepDeaths Healing Stuns RawPlayerDamage
  CreepDamageTaken HeroDamageTaken TowerDamageTaken TowerKills RoshanKills RunePickups AegisPickups TotalEarnedGold TotalEarnedXP
  TotalGoldSpent GoldSpentOnItems GoldSpentOnSupport GoldSpentOnBuybacks GoldSpentOnConsumables GoldLostToDeath`.split(
    /\s+/,
  );

function scoreModels(): Models<World> {
  const models: Models<World> = {};
  for (const what of SCORES) {
    models[`Get${what}`] = ofPlayer(0, ({ score }) => score[what]);
    models[`Increment${what}`] = ofPlayer(undefined, (player) => count(player, what));
    models[`Clear${what}`] = ofPlayer(undefined, ({ score }) => (score[what] = 0));
  }
  for (const what of ["DamageDoneToHero", "KillsDoneToHero"])
    models[`Get${what}`] = ofPlayer(0, ({ score }, victim: number) => score[`${what} ${victim}`]);
  return models;
}

const selector = ({ players }: World, name: string) => players.find(({ heroName }) => heroName === name);

export const playerResourceModels: Models<World> = {
  ...scoreModels(),
  ...same(
    "IsValidPlayer IsValidPlayerID IsValidTeamPlayer IsValidTeamPlayerID GetPlayerLoadedCompletely",
    (world, id: number) => at(world, id) !== undefined,
  ),
  ...same("GetPlayerCount NumPlayers GetTeamPlayerCount NumTeamPlayers", ({ players }) => players.length),
  GetNumConnectedHumanPlayers: ({ players }) =>
    players.filter(({ isBot, isConnected }) => isConnected && !isBot).length,
  HaveAllPlayersJoined: () => true,
  IsFakeClient: ofPlayer(false, ({ isBot }) => isBot),
  // Every player here plays alone, and has no courier.
  ...same("IsBroadcaster IsDisableHelpSetForPlayerID HasCustomGameTicketForPlayerID", () => false),
  GetPartyID: (world) => uint64(world, 0n),
  GetNumCouriersForTeam: () => 0,
  ...same("GetNthCourierForTeam GetPreferredCourierForPlayer", () => undefined),
  GetPlayer: ofPlayer(undefined, (player) => (player.isConnected ? player : undefined)),
  GetPlayerName: ofPlayer("", ({ name }) => name),
  GetSteamAccountID: ofPlayer(0, ({ accountId }) => accountId),
  GetSteamID: (world, id: number) =>
    uint64(world, at(world, id)?.accountId ? FIRST_STEAM_ID + BigInt(at(world, id)?.accountId ?? 0) : 0n),
  GetConnectionState: ofPlayer(0, ({ isBot, isConnected }) =>
    constant(`DOTA_CONNECTION_STATE_${isBot ? "NOT_YET_CONNECTED" : isConnected ? "CONNECTED" : "DISCONNECTED"}`),
  ),
  ...same(
    "GetTeam GetCustomTeamAssignment",
    ofPlayer(Team.NOTEAM, ({ team }) => team),
  ),
  ...same(
    "SetCustomTeamAssignment UpdateTeamSlot",
    ofPlayer(undefined, (player, team: number) => (player.team = team)),
  ),
  GetPlayerCountForTeam: (world, team: number) => onTeam(world, team).length,
  GetNthPlayerIDOnTeam: (world, team: number, place: number) =>
    (onTeam(world, team)[place - 1] as Player | undefined)?.id ?? -1,
  GetTeamKills: teamKills,
  SetUnitShareMaskForPlayer: ofPlayer(undefined, ({ notes }, other: number, flag: number, isOn: boolean) => {
    const mask = Number(notes.get(`shares ${other}`) ?? 0);
    notes.set(`shares ${other}`, isOn ? mask | flag : mask & ~flag);
  }),
  GetUnitShareMaskForPlayer: ofPlayer(0, ({ notes }, other: number) => notes.get(`shares ${other}`)),

  HasSelectedHero: ofPlayer(false, ({ heroName }) => heroName !== undefined),
  GetSelectedHeroEntity: ofPlayer(undefined, ({ hero }) => hero),
  GetSelectedHeroName: ofPlayer("", ({ heroName }) => heroName),
  GetSelectedHeroID: ofPlayer(-1, ({ world, heroName }) => world.addon.unit(heroName ?? "")?.number("HeroID")),
  IsHeroSelected: (world, name: string) => selector(world, name) !== undefined,
  WhoSelectedHero: (world, name: string) => selector(world, name)?.id ?? -1,
  HasRandomed: ofPlayer(false, ({ notes }) => notes.get("HasRandomed")),
  SetHasRandomed: ofPlayer(undefined, ({ notes }) => notes.set("HasRandomed", true)),
  ...same("ReplaceHeroWith ReplaceHeroWithNoTransfer", ofPlayer(undefined, replaceHero)),
  GetLevel: ofPlayer(0, ({ hero }) => hero?.level),
  GetRespawnSeconds: ofPlayer(0, ({ world, hero }) => hero?.respawn && Math.ceil(hero.respawn.at - world.game.time)),

  GetGold: ofPlayer(0, goldOf),
  GetReliableGold: ofPlayer(0, ({ reliableGold }) => reliableGold),
  GetUnreliableGold: ofPlayer(0, ({ unreliableGold }) => unreliableGold),
  SetGold: ofPlayer(undefined, setGold),
  ModifyGold: ofPlayer(0, addGold),
  SpendGold: ofPlayer(undefined, (player, cost: number) => addGold(player, -cost, false)),
  GetNetWorth: ofPlayer(0, (player) =>
    (player.hero?.items ?? []).reduce((total, item) => total + (item ? costOf(item) : 0), goldOf(player)),
  ),
  GetGoldPerMin: ofPlayer(0, ({ world, score }) => perMinute(world, score.TotalEarnedGold)),
  GetXPPerMin: ofPlayer(0, ({ world, score }) => perMinute(world, score.TotalEarnedXP)),
};
