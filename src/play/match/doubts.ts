// We cannot see when the interface shows a button. So a click's error is the addon's only if that click does not also work.
import { type Sighting, unsupported } from "../witness";
import type { Move } from "./explorer";

const OUT_OF_TURN = "the same click works at another time, and the interface may not offer it at this one";

/** Dota raises no error where a chat command names a unit that does not exist. */
function excusingGuess({ guess }: Move, sighting: Sighting): Sighting {
  const isOurs = guess !== undefined && sighting.message.endsWith(`${guess} is not in the addon's KV`);
  const isWholeName = isOurs && (guess !== "" || /[ _] is not/.test(sighting.message));
  return isWholeName ? unsupported(sighting, "we made that name up") : sighting;
}

export class Doubts {
  /** The errors of the clicks that have never worked. */
  private readonly pending = new Map<Move, Sighting[]>();
  private readonly working = new Set<Move>();

  /** Gives what can be reported now. `isNewCode` says that the click went where nothing had gone before. */
  weigh(move: Move, sightings: Sighting[], isNewCode: boolean): Sighting[] {
    if (!move.isOfInterface) return sightings.map((sighting) => excusingGuess(move, sighting));
    const { doubt } = move;
    if (doubt !== undefined) return sightings.map((sighting) => unsupported(sighting, doubt));
    const errors = sightings.filter(({ rule }) => rule === "script-error");
    const others = sightings.filter((sighting) => !errors.includes(sighting));
    const earlier = this.pending.get(move) ?? [];
    if (errors.length === 0) {
      this.working.add(move);
      this.pending.delete(move);
      return [...others, ...earlier.map((sighting) => unsupported(sighting, OUT_OF_TURN))];
    }
    if (!this.working.has(move)) {
      this.pending.set(move, [...earlier, ...errors]);
      return others;
    }
    return isNewCode ? sightings : sightings.map((sighting) => unsupported(sighting, OUT_OF_TURN));
  }

  /** The clicks that deserve a last try. */
  failing(): Move[] {
    return [...this.pending.keys()];
  }

  /** At the end: the errors of the clicks that never worked. */
  settle(): Sighting[] {
    const errors = [...this.pending.values()].flat();
    this.pending.clear();
    return errors;
  }
}
