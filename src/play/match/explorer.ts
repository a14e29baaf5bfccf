// Chooses what the players do next: first all that has not been tried, then most often what has reached new code.
import type { Dice } from "../../game/lua/random";

export interface Move {
  /** What a finding says of it, such as `a player types "-gold"`. */
  name: string;
  /** Says whether it could be done just now. */
  make(): boolean;
}

interface Record {
  move: Move;
  weight: number;
}

/** A move that has never been made comes before nearly all that have. */
const UNTRIED = 64;
const FRUITFUL = 16;
/** Even a barren move is made again now and then: the match moves on. */
const LEAST = 0.25;
const ATTEMPTS = 4;

export class Explorer {
  private readonly records: Record[] = [];
  private readonly names = new Set<string>();

  /** `reached` counts the code that has run so far. */
  constructor(
    private readonly dice: Dice,
    private readonly reached: () => number,
  ) {}

  /** A move whose name is known already is passed over. */
  add(moves: Move[]): void {
    for (const move of moves) {
      if (!this.names.has(move.name)) this.records.push({ move, weight: UNTRIED });
      this.names.add(move.name);
    }
  }

  /** Makes one move through `perform`, which lets its effects show, and says whether it could be made. */
  step(perform: (move: Move) => boolean): void {
    for (let attempt = 0; attempt < ATTEMPTS && this.records.length > 0; attempt++) {
      const record = this.choose();
      const before = this.reached();
      const isMade = perform(record.move);
      if (!isMade) record.weight = Math.max(LEAST, record.weight / 2);
      else if (this.reached() > before) record.weight = FRUITFUL;
      else record.weight = Math.max(LEAST, Math.min(record.weight, FRUITFUL) / 4);
      if (isMade) return;
    }
  }

  private choose(): Record {
    const total = this.records.reduce((sum, { weight }) => sum + weight, 0);
    let left = this.dice.next() * total;
    for (const record of this.records) {
      left -= record.weight;
      if (left < 0) return record;
    }
    return this.records[0];
  }
}
