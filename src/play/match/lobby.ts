// Who plays, on which team, and how they come by their heroes.
import { Phase } from "../../game/engine/constants";
import type { World } from "../../game/engine/world";
import type { Player } from "../../game/entities/records";
import { haveHeroesSpawned, matchOf, teamLimit } from "../../game/match/phases";
import { type PlayerOptions, connect, holdBack, isLoading, randomHero, spawnFirstHero } from "../../game/match/players";
import { PLAYING_TEAMS, USUAL_PLAYERS, infoOfMap } from "../../game/match/seats";
import type { MatchJob } from "../jobs";
import { seat } from "../new-game";
import type { Party } from "./party";

const MOST_PLAYERS = 24;
const CHOOSING_SECONDS = 1;
const SELECTION_SECONDS = 5;
/** How long after the heroes' coming a late player connects. */
const LATE_SECONDS = 3;

/** The team of each seat: one to each team in turn, while it has room. */
function seatsOf(world: World): number[] {
  return Array.from({ length: MOST_PLAYERS }, (_, round) =>
    PLAYING_TEAMS.filter((team) => round < teamLimit(world, team)),
  ).flat();
}

export class Lobby {
  private readonly picks = new Map<Player, string | undefined>();
  private havePicked = false;

  /** `named` are the players of dotakv.json. */
  constructor(
    private readonly party: Party,
    private readonly job: MatchJob,
    private readonly named: PlayerOptions[] | undefined,
  ) {}

  open(): void {
    const { world, players } = this.party;
    const seats = seatsOf(world);
    const allowed = infoOfMap(world.addon, world.options.map)?.number("MaxPlayers") || USUAL_PLAYERS;
    const usual = Math.max(1, Math.min(USUAL_PLAYERS, allowed, seats.length));
    const count = this.job.players ?? this.named?.length ?? usual;
    for (let index = 0; index < count; index++) {
      const { hero, team = seats.at(index % Math.max(1, seats.length)), ...identity } = this.named?.at(index) ?? {};
      const player = seat(world, { ...identity, team });
      players.push(player);
      this.picks.set(player, hero);
    }
    // A game waits for its only player.
    const odd = count > 1 ? players[count - 1] : undefined;
    if (this.job.lineup === "never-picks") this.party.idler = odd;
    if (this.job.lineup === "joins-late" && odd !== undefined) holdBack(odd);
    players.filter((player) => !isLoading(player)).forEach(connect);
  }

  /** After each tick, since a state may last no longer. */
  act(): void {
    const { world, players } = this.party;
    const { phase } = matchOf(world);
    const latecomer = players.find(isLoading);
    const isLate = phase > Phase.PRE_GAME || (phase === Phase.PRE_GAME && this.secondsInPhase() >= LATE_SECONDS);
    if (latecomer !== undefined && isLate) {
      connect(latecomer);
      this.pickForAll();
      spawnFirstHero(latecomer);
    }
    // Nobody picks in the instant that the screen comes up, and scripts count on that.
    const haveChosen =
      phase > Phase.HERO_SELECTION || (phase === Phase.HERO_SELECTION && this.secondsInPhase() >= CHOOSING_SECONDS);
    if (haveChosen && !this.havePicked) {
      this.havePicked = true;
      this.pickForAll();
      if (haveHeroesSpawned(world)) players.forEach(spawnFirstHero);
    }
  }

  /** Selection ends early once everyone has picked who ever will. */
  isWaitingInVain(): boolean {
    return matchOf(this.party.world).phase === Phase.HERO_SELECTION && this.secondsInPhase() > SELECTION_SECONDS;
  }

  private secondsInPhase(): number {
    const { world } = this.party;
    return world.gameClock.time - matchOf(world).phaseBeganAt;
  }

  private pickForAll(): void {
    for (const player of this.party.present()) player.heroName ??= this.picks.get(player) ?? randomHero(player.world);
  }
}
