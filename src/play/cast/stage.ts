// One game in which a thread holds all its trials. It goes back to a checkpoint for each.
import { DamageType } from "../../game/engine/constants";
import { guarded } from "../../game/engine/failures";
import { Coverage, type LineCounts } from "../../game/lua/coverage";
import { wait } from "../../game/match/driving";
import { strike } from "../blows";
import { Checkpoints } from "../checkpoints/checkpoints";
import type { Observation, Tell, TrialsJob } from "../jobs";
import type { Game, GameMaker } from "../new-game";
import { type Sighting, unsupported } from "../witness";
import { type Arena, buildArena } from "./arena";
import { Family } from "./family";
import { Trial } from "./trial";
import { excuseUnloaded } from "./unloaded";
import { excuseEmptyTables, excuseUnplayed } from "./unplayed";

const STAGED = "this came as the fight was staged, with no lobby before it; `play` without --cast judges the game mode";

/** An arena, and what came of building it. */
interface Built {
  hero: string | undefined;
  arena: Arena | undefined;
  observations: Sighting[];
}

export class Stage {
  private readonly coverage: Coverage | undefined;
  private readonly game: Game;
  private readonly startsAlike: () => boolean;
  private family: Family;
  private readonly checkpoints: Checkpoints;
  private readonly atStart: { observations: Observation[]; lines?: LineCounts };
  private built?: Built;

  constructor(private readonly maker: GameMaker) {
    this.coverage = maker.setup.countsLines ? new Coverage() : undefined;
    const { result, isUnchanged } = maker.files.noting(() => {
      const game = maker.start(false, this.coverage);
      game.recorder?.end();
      // Started now, the client is part of the checkpoint.
      game.world.client();
      return game;
    });
    this.game = result;
    this.startsAlike = isUnchanged;
    this.family = new Family(maker.addon);
    excuseUnloaded(this.game.world, this.family.index);
    excuseUnplayed(this.game.world, this.family);
    this.atStart = { observations: this.game.witness.take(), lines: this.coverage?.take() };
    this.checkpoints = new Checkpoints(this.game.world);
    this.checkpoints.push();
  }

  /** After files have changed. Says whether the stage can go on, as it can unless the addon read one of them as it started. */
  catchUp(): boolean {
    const { addon } = this.maker;
    addon.forgetFiles();
    if (!this.startsAlike()) return false;
    this.family = new Family(addon);
    this.game.witness.forgetScripts();
    if (this.built !== undefined) this.checkpoints.pop();
    this.built = undefined;
    return true;
  }

  /** Tells how the addon started, and what fails in a fight without any ability. */
  rehearse(tell: Tell): void {
    const { world, witness, hasLoaded } = this.game;
    tell({ hasLoaded, ...this.atStart });
    const { arena, observations } = this.build(undefined);
    guarded(world, () => {
      if (arena !== undefined) strike(arena.caster, arena.enemy, 100, DamageType.PHYSICAL);
      wait(world, 1);
    });
    tell({
      observations: [...observations, ...witness.take()].map((each) => unsupported(each, STAGED)),
      lines: this.coverage?.take(),
    });
  }

  tryAll({ hero, names, situation }: TrialsJob, tell: Tell): void {
    const { arena, observations } = this.build(hero);
    for (const name of names) {
      this.checkpoints.restore();
      const trial = new Trial(this.game, this.checkpoints, this.family, name);
      const own = trial.run(arena, observations, situation);
      tell({ tried: name, observations: own, replays: trial.replays, lines: this.coverage?.take() });
    }
  }

  /** The arena becomes the newest checkpoint. One that stands is used again, unless its lines are to be counted. */
  private build(hero: string | undefined): Built {
    const { world, witness } = this.game;
    if (this.built !== undefined && this.built.hero === hero && this.coverage === undefined) {
      this.checkpoints.restore();
      return this.built;
    }
    if (this.built !== undefined) this.checkpoints.pop();
    const arena = guarded(world, () => buildArena(world, hero, this.maker.setup.project.players));
    excuseEmptyTables(world);
    this.built = { hero, arena, observations: witness.take() };
    this.checkpoints.push();
    return this.built;
  }
}
