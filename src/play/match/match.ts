// A whole match with nobody at the keyboard.
import { ticksFor } from "../../game/engine/clock";
import { Phase, Team } from "../../game/engine/constants";
import { Dice } from "../../game/engine/dice";
import { guarded } from "../../game/engine/failures";
import type { World } from "../../game/engine/world";
import type { Coverage } from "../../game/lua/coverage";
import { placeholdersOf } from "../../game/match/map/placeholders";
import { leavePhaseAfter, matchOf, setWinner } from "../../game/match/phases";
import { afterFailedStart } from "../aftermath";
import { letCrowdDoze } from "../crowd";
import type { Doubt } from "../evidence/doubt";
import { tick } from "../../game/match/tick";
import type { MatchJob, Observation, Tell } from "../jobs";
import type { Game, GameMaker } from "../new-game";
import type { Sighting } from "../witness";
import { absenceMoves, excusingRespawn } from "./absences";
import { chatMoves } from "./chat";
import { Doubts } from "./doubts";
import { Explorer, type Move } from "./explorer";
import { killMoves, unitMoves } from "./fights";
import { InterfacePlayer, isHudUp } from "./interface";
import { Lobby } from "./lobby";
import { orderMoves } from "./orders";
import { Party } from "./party";
import { keepUpWithWaves, triggerMoves } from "./roaming";

const MOVES_A_SECOND = 3;
/** How long anything may hold the game up that waits for a click, in seconds. */
const PATIENCE = 120;
const AFTERMATH_SECONDS = 4;
const LONGEST_PAUSE = 30;
/** How often the players look around for something new to do, and the match tells how far it is. */
const LOOK_SECONDS = 5;
/** From this part of the match on, the players do what may end it. */
const ENDGAME = 0.85;

class Match {
  private readonly world: World;
  private readonly party: Party;
  private readonly lobby: Lobby;
  private readonly screens: InterfacePlayer;
  private readonly explorer: Explorer;
  private readonly doubts = new Doubts();
  private observations: Observation[] = [];
  private pausedSeconds = 0;

  constructor(
    private readonly game: Game,
    private readonly job: MatchJob,
    maker: GameMaker,
    private readonly coverage: Coverage,
  ) {
    // The players have dice of their own, so that what they do changes no roll of the addon's.
    const dice = new Dice(maker.setup.seed + 0.5);
    this.world = game.world;
    this.party = new Party(game.world, dice);
    this.lobby = new Lobby(this.party, job, maker.setup.project.players);
    this.screens = new InterfacePlayer(this.party, maker.sentEvents());
    this.explorer = new Explorer(dice, () => coverage.reached());
  }

  play(tell: Tell): void {
    const { world, explorer, party } = this;
    this.reachStart(tell);
    tell({ hasStarted: matchOf(world).startedAt !== undefined });
    explorer.add([
      ...orderMoves(party),
      ...killMoves(party),
      ...absenceMoves(party),
      ...triggerMoves(party),
      ...chatMoves(party),
    ]);
    const total = Math.round(60 * this.job.minutes);
    let seconds = 0;
    for (; seconds < total && matchOf(world).phase === Phase.GAME_IN_PROGRESS; seconds++) {
      party.isEndgame = seconds >= ENDGAME * total;
      if (seconds % LOOK_SECONDS === 0) this.lookAround(tell, seconds);
      this.passSecond();
    }
    for (const move of this.doubts.failing()) this.make(move);
    this.during("the match ends", () => setWinner(world, party.players.at(0)?.team ?? Team.GOODGUYS));
    this.idle(1);
    for (const move of this.screens.newMoves()) this.make(move);
    this.idle(AFTERMATH_SECONDS);
    // A short match may end before a click's time has come.
    if (this.job.lineup === "match" && this.job.map === undefined) this.observations.push(...this.doubts.settle());
    this.report(tell, seconds);
    tell({ placeholders: [...placeholdersOf(world)], unsent: this.screens.unsent() });
  }

  private reachStart(tell: Tell): void {
    const { world, lobby } = this;
    const match = matchOf(world);
    this.during("the players connect", () => lobby.open());
    for (let second = 0; second < 10 * PATIENCE && match.phase < Phase.GAME_IN_PROGRESS; second++) {
      this.passSecond();
      if (world.gameClock.time - match.phaseBeganAt > (lobby.isWaitingInVain() ? 0 : PATIENCE))
        leavePhaseAfter(world, 0);
      if (second % LOOK_SECONDS === 0) this.lookAround(tell, 0);
    }
  }

  private lookAround(tell: Tell, seconds: number): void {
    if (matchOf(this.world).phase >= Phase.PRE_GAME)
      this.during("the players keep up with the creeps", () => keepUpWithWaves(this.party));
    if (seconds > 0) this.explorer.add(unitMoves(this.party));
    this.report(tell, seconds);
  }

  private passSecond(): void {
    const { world, explorer } = this;
    letCrowdDoze(world);
    const clicks = this.screens.newMoves();
    explorer.add(clicks);
    // The screens before and after the match are up too briefly to leave their buttons to chance.
    if (!isHudUp(world)) clicks.forEach((move) => this.make(move));
    for (let turn = 0; turn < MOVES_A_SECOND; turn++) {
      const hasMoved = explorer.step((move) => this.perform(move));
      if (!hasMoved) this.idle(1 / MOVES_A_SECOND);
    }
    const match = matchOf(world);
    this.pausedSeconds = match.isPaused ? this.pausedSeconds + 1 : 0;
    if (this.pausedSeconds > LONGEST_PAUSE) match.isPaused = false;
  }

  /** A layout speaks up in the tick in which it loads, since scripts may count on that a moment later. */
  private idle(seconds: number): void {
    for (let left = ticksFor(seconds); left > 0; left--) {
      for (const move of this.screens.loadMoves()) this.make(move);
      this.during(undefined, () => {
        tick(this.world);
        this.lobby.act();
      });
    }
  }

  private perform(move: Move): boolean {
    const isMade = this.make(move);
    if (isMade) this.idle(1 / MOVES_A_SECOND);
    return isMade;
  }

  private make(move: Move): boolean {
    const before = this.coverage.reached();
    const isMade = guarded(this.world, () => move.make()) ?? true;
    const sightings = this.sightings(move.name);
    this.observations.push(
      ...(isMade ? this.doubts.weigh(move, sightings, this.coverage.reached() > before) : sightings),
    );
    return isMade;
  }

  private during(cause: string | undefined, work: () => void): void {
    guarded(this.world, work);
    this.observations.push(...this.sightings(cause));
  }

  private sightings(cause: string | undefined): Sighting[] {
    const { witness, hasLoaded } = this.game;
    const { lineup } = this.job;
    // The other lineups skip a step on purpose. What the long match doubts too is dropped from them later.
    const settles = ({ isSettledBy }: Doubt) => lineup !== "match" && isSettledBy === "another-lineup";
    const sightings = witness.take({ situation: lineup, cause }, settles);
    if (!hasLoaded) return sightings.map((sighting) => afterFailedStart(sighting, this.world.addon.files));
    return sightings.map((sighting) => excusingRespawn(this.party, sighting));
  }

  private report(tell: Tell, seconds: number): void {
    tell({ observations: this.observations, seconds });
    this.observations = [];
  }
}

export function playMatch(maker: GameMaker, job: MatchJob, coverage: Coverage, tell: Tell): void {
  const game = maker.start(true, coverage);
  const { witness, recorder, hasLoaded } = game;
  tell({ hasLoaded, observations: witness.take() });
  // Once is enough to say that an addon does not load.
  if (!hasLoaded && job.lineup !== "match") return;
  new Match(game, job, maker, coverage).play(tell);
  if (recorder !== undefined) tell({ replays: [{ situation: job.lineup, scene: recorder.end() }] });
}
