// One ability, through every situation that applies to it.
import { isScripted } from "../../addon/addon";
import { guarded } from "../../game/engine/failures";
import type { Ability } from "../../game/entities/records";
import { wait } from "../../game/match/driving";
import type { Scene } from "../../game/recording/scene";
import type { Checkpoints } from "../checkpoints/checkpoints";
import { type Doubt, hasDoubt } from "../evidence/doubt";
import type { Observation, Replay } from "../jobs";
import type { Game } from "../new-game";
import { SITUATIONS, type SituationName } from "../situation-names";
import { type Sighting, identityOf, unsupported } from "../witness";
import { type Arena, regroup } from "./arena";
import { Blame } from "./blame";
import { arenaFor, equip } from "./equipping";
import type { Family } from "./family";
import { Fight } from "./fight";
import { PLAYS } from "./situations";
import { expectOwnFields } from "./unplayed";

/** One playing of a situation. */
interface Take {
  fight: Fight;
  sightings: Sighting[];
  scene?: Scene;
}

const ALWAYS_SHOWN: SituationName[] = ["plain", "highest-level"];
const UNUSUAL_TARGETS: SituationName[] = [
  "ally",
  "target-dies",
  "building",
  "ward",
  "illusion",
  "magic-immune",
  "spell-block",
];
const HIDDEN = "the ability is hidden, and nothing was found that shows it";

export class Trial {
  readonly replays: Replay[] = [];
  private readonly place: { file?: string; line: number };
  private readonly blame: Blame;
  private readonly seen = new Map<string, Sighting>();
  private readonly refusals: (string | undefined)[] = [];

  constructor(
    private readonly game: Game,
    private readonly checkpoints: Checkpoints,
    private readonly family: Family,
    private readonly name: string,
  ) {
    this.blame = new Blame(game.world.addon, family, name, game.hasLoaded);
    this.place = { file: this.blame.definition.file, line: this.blame.definition.line };
  }

  /** `atSpawn` is what came as the arena was built. */
  run(empty: Arena | undefined, atSpawn: Sighting[], only: SituationName | undefined): Observation[] {
    const { world } = this.game;
    if (!isScripted(world.addon.ability(this.name))) return [this.notUsed("Dota's own abilities do nothing here")];
    const ready = empty && guarded(world, () => this.prepare(empty));
    const first = only ?? "plain";
    // A hero's own abilities load as it spawns, before their trials.
    const loading = atSpawn
      .filter((sighting) => this.blame.involves(sighting))
      .map((sighting) => ({ ...sighting, situation: first }));
    this.keep(this.judged([...loading, ...this.game.witness.take({ situation: first })]));
    if (ready === undefined) this.refusals.push("the fight could not be staged");
    else this.playAll(ready.arena, ready.ability, only);

    const observations: Observation[] = [...this.seen.values()];
    const [refusal] = this.refusals;
    const isExplained = observations.some(({ rule }) => rule === "script-error");
    if (refusal !== undefined && !this.refusals.includes(undefined) && !isExplained)
      observations.push(this.notUsed(refusal));
    return observations;
  }

  private prepare(empty: Arena): { arena: Arena; ability: Ability } {
    expectOwnFields(empty.world, this.family, this.name);
    const arena = arenaFor(empty, this.family, this.name);
    const ability = equip(arena.caster, this.family, this.name);
    wait(arena.world, 0.5);
    regroup(arena);
    return { arena, ability };
  }

  private playAll(arena: Arena, ability: Ability, only: SituationName | undefined): void {
    const names = only === undefined ? (Object.keys(SITUATIONS) as SituationName[]) : [only];
    const applying = names.filter((name) => PLAYS[name].applies?.(ability, this.family) ?? true);
    this.checkpoints.push();
    for (const situation of applying) {
      const hurried = this.play(situation, arena, ability, false);
      const { fight, sightings, scene } = this.needsPatience(hurried)
        ? this.play(situation, arena, ability, true)
        : hurried;
      const isNew = sightings.some((sighting) => !this.seen.has(identityOf(sighting)));
      if (scene !== undefined && (isNew || ALWAYS_SHOWN.includes(situation)))
        this.replays.push({ ability: this.name, situation, scene });
      this.keep(sightings);
      this.refusals.push(...fight.refusals);
    }
    if (applying.length === 0) this.refusals.push(`the situation ${only} does not apply to it`);
    this.checkpoints.pop();
  }

  private play(situation: SituationName, arena: Arena, ability: Ability, isPatient: boolean): Take {
    const { witness, recorder } = this.game;
    this.checkpoints.restore();
    recorder?.begin(ability);
    const fight = new Fight(arena, ability, this.family, isPatient);
    guarded(arena.world, () => PLAYS[situation].play(fight));
    const sightings = this.judged(
      witness.take({ situation }, (doubt, sighting) => this.settles(situation, doubt, sighting)),
    );
    return {
      fight,
      scene: recorder?.end(),
      sightings: fight.wasHidden ? sightings.map((each) => unsupported(each, HIDDEN)) : sightings,
    };
  }

  /** A search that fails only for an unusual target fails because of that target. */
  private settles(situation: SituationName, { isSettledBy }: Doubt, sighting: Sighting): boolean {
    const wasDoubted = this.seen.has(identityOf({ ...sighting, rule: "unsupported" }));
    return isSettledBy === "another-target" && UNUSUAL_TARGETS.includes(situation) && !wasDoubted;
  }

  /** No player can cut an effect short as we do, so an error that came after that must come without it too. */
  private needsPatience({ fight: { hurriedAt = Infinity }, sightings }: Take): boolean {
    return sightings.some(
      (each) =>
        (each.rule === "script-error" || hasDoubt(each.message)) &&
        each.time >= hurriedAt &&
        !this.seen.has(identityOf(each)),
    );
  }

  private judged(sightings: Sighting[]): Sighting[] {
    const judged = sightings.flatMap((sighting) => this.blame.judge(sighting) ?? []);
    return judged.map((sighting) => (sighting.file === undefined ? { ...sighting, ...this.place } : sighting));
  }

  private keep(sightings: Sighting[]): void {
    for (const sighting of sightings) {
      const earlier = this.seen.get(identityOf(sighting));
      if (earlier === undefined) this.seen.set(identityOf(sighting), sighting);
      else earlier.count += sighting.count;
    }
  }

  private notUsed(reason: string): Observation {
    return {
      rule: "unsupported",
      message: `${this.name} could not be used: ${reason}`,
      ...this.place,
      traceback: "",
      time: 0,
      count: 1,
    };
  }
}
