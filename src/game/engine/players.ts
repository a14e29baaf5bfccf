import { Entity } from "./entity";
import { Hero } from "./units";
import { type World, constant } from "./world";

const FIRST_STEAM_ID = 76561197960265728n;

export interface PlayerOptions {
  name?: string;
  /** The 64-bit id as a string, or the 32-bit account id. */
  steamId?: string | number | bigint;
  /** DOTA_TEAM_GOODGUYS by default. */
  team?: number;
  /** Spawns when the match starts, or at once if it has. */
  hero?: string;
}

export class Player extends Entity {
  readonly id: number;
  readonly accountId: number;
  readonly heroName?: string;
  hero?: Hero;
  isConnected = true;
  kills = 0;
  deaths = 0;
  reliableGold = 0;
  unreliableGold = 0;

  constructor(world: World, options: PlayerOptions) {
    super(world, "CDOTAPlayerController", "dota_player_controller");
    this.id = world.players.push(this) - 1;
    this.name = options.name ?? `Player ${this.id}`;
    this.accountId = Number(BigInt(options.steamId ?? 1000 + this.id) % FIRST_STEAM_ID);
    this.team = options.team ?? constant("DOTA_TEAM_GOODGUYS");
    this.heroName = options.hero;
  }

  get gold(): number {
    return this.reliableGold + this.unreliableGold;
  }

  setGold(gold: number, isReliable: boolean): void {
    this[isReliable ? "reliableGold" : "unreliableGold"] = Math.max(0, Math.trunc(gold));
  }

  /** A loss takes unreliable gold first. Gives the change that was made. */
  addGold(amount: number, isReliable: boolean): number {
    const change = Math.max(Math.trunc(amount), -this.gold);
    if (change >= 0 && isReliable) this.reliableGold += change;
    else this.unreliableGold += change;
    this.reliableGold += Math.min(0, this.unreliableGold);
    this.unreliableGold = Math.max(0, this.unreliableGold);
    return change + 0;
  }

  /** The fields by which events name a player. */
  get identity(): object {
    return { PlayerID: this.id, userid: this.id, name: this.name };
  }

  connect(): void {
    this.world.events.fire("player_connect_full", { ...this.identity, index: this.index - 1 });
  }

  spawnHero(name: string): Hero {
    if (!this.hero) this.addGold(Number(this.world.settings.SetStartingGold?.[0] ?? 0), false);
    const hero = Object.assign(new Hero(this.world, name), { player: this, owner: this, team: this.team });
    this.hero = hero;
    hero.announce();
    this.world.events.fire("dota_player_pick_hero", { player: this.index, heroindex: hero.index, hero: name });
    return hero;
  }

  override IsPlayer = () => true;
  GetPlayerID = () => this.id;
  GetAssignedHero = () => this.hero;
}

export function playerResource(world: World): object {
  const { players } = world;
  const at = (id: number) => players[id] as Player | undefined;
  const onTeam = (team: number) => players.filter((player) => player.team === team);
  const isValid = (id: number) => at(id) !== undefined;
  const steamId = (id: number) => {
    const digits = String(FIRST_STEAM_ID + BigInt(at(id)?.accountId ?? -FIRST_STEAM_ID));
    const text = (handle: unknown) => (world.api.objectOf(handle) as { digits: string }).digits;
    const operators = { __tostring: text, __eq: (a: unknown, b: unknown) => text(a) === text(b) };
    return world.api.adopt({ digits, ToHexString: () => "0x" + BigInt(digits).toString(16) }, "Uint64", operators);
  };
  return {
    IsValidPlayer: isValid,
    IsValidPlayerID: isValid,
    IsValidTeamPlayer: isValid,
    IsValidTeamPlayerID: isValid,
    IsFakeClient: () => false,
    IsBroadcaster: () => false,
    GetPlayerCount: () => players.length,
    NumPlayers: () => players.length,
    GetTeamPlayerCount: () => players.length,
    GetPlayerCountForTeam: (team: number) => onTeam(team).length,
    GetNthPlayerIDOnTeam: (team: number, place: number) =>
      onTeam(team).find((_, index) => index === place - 1)?.id ?? -1,
    GetPlayer: (id: number) => (at(id)?.isConnected ? at(id) : undefined),
    GetConnectionState: (id: number) =>
      constant(`DOTA_CONNECTION_STATE_${!at(id) ? "UNKNOWN" : at(id)?.isConnected ? "CONNECTED" : "DISCONNECTED"}`),
    GetPlayerName: (id: number) => at(id)?.name ?? "",
    GetSteamAccountID: (id: number) => at(id)?.accountId ?? 0,
    GetSteamID: steamId,
    GetTeam: (id: number) => at(id)?.team ?? constant("DOTA_TEAM_NOTEAM"),
    SetCustomTeamAssignment: (id: number, team: number) => at(id)?.SetTeam(team),
    HasSelectedHero: (id: number) => (at(id)?.hero ?? at(id)?.heroName) !== undefined,
    GetSelectedHeroEntity: (id: number) => at(id)?.hero,
    GetSelectedHeroName: (id: number) => at(id)?.hero?.name ?? at(id)?.heroName ?? "",
    GetLevel: (id: number) => at(id)?.hero?.level ?? 0,
    GetKills: (id: number) => at(id)?.kills ?? 0,
    GetDeaths: (id: number) => at(id)?.deaths ?? 0,
    GetTeamKills: (team: number) => onTeam(team).reduce((sum, { kills }) => sum + kills, 0),
    GetGold: (id: number) => at(id)?.gold ?? 0,
    GetReliableGold: (id: number) => at(id)?.reliableGold ?? 0,
    GetUnreliableGold: (id: number) => at(id)?.unreliableGold ?? 0,
    SetGold: (id: number, gold: number, isReliable: boolean) => at(id)?.setGold(gold, isReliable),
    ModifyGold: (id: number, change: number, isReliable: boolean) => at(id)?.addGold(change, isReliable) ?? 0,
    SpendGold: (id: number, cost: number) => void at(id)?.addGold(-cost, false),
  };
}
