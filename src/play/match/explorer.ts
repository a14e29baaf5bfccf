// Chooses what the players do next: first all that has not been tried, then most often what has reached new code.
import type { Dice } from "../../game/engine/dice";

export interface Move {
  /** What a finding says of it, such as `a player types "-gold"`. */
  name: string;
  /** Says whether it could be made just now. */
  make(): boolean;
  /** For what players do all the time: how often it is made even when it reaches nothing new, beside `REST`. */
  habit?: number;
  isOfInterface?: boolean;
  /** Why a player perhaps could not have made it as we last did. */
  doubt?: string;
  /** A word of it that we made up. */
  guess?: string;
}

interface Choice {
  move: Move;
  weight: number;
}

const UNTRIED = 400;
const FRUITFUL = 20;
/** Even a barren move is made again now and then, since the match moves on. */
const BARREN = 0.05;
/** One that could not be made is asked again soon, which costs little. */
const WAITING = 0.5;
/** The weight of doing nothing. */
const REST = 20;
const ATTEMPTS = 8;

export class Explorer {
  private readonly choices = new Map<string, Choice>();

  /** `reached` counts the code that has run so far. */
  constructor(
    private readonly dice: Dice,
    private readonly reached: () => number,
  ) {}

  /** A move whose name is known already is passed over. */
  add(moves: Move[]): void {
    for (const move of moves) {
      if (!this.choices.has(move.name)) this.choices.set(move.name, { move, weight: UNTRIED });
    }
  }

  /** Makes at most one move through `perform`, which lets its effects show. Both say whether one was made. */
  step(perform: (move: Move) => boolean): boolean {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const choice = this.choose();
      if (choice === undefined) return false;
      const before = this.reached();
      const { move, weight } = choice;
      if (!perform(move)) {
        choice.weight = Math.max(move.habit ?? Math.min(weight, WAITING), weight / 4);
        continue;
      }
      choice.weight =
        this.reached() > before ? FRUITFUL : Math.max(move.habit ?? BARREN, Math.min(weight, FRUITFUL) / 8);
      return true;
    }
    return false;
  }

  private choose(): Choice | undefined {
    let total = REST;
    for (const { weight } of this.choices.values()) total += weight;
    let left = this.dice.next() * total;
    for (const choice of this.choices.values()) {
      left -= choice.weight;
      if (left < 0) return choice;
    }
    return undefined;
  }
}
