// Tallies what each ability does at each level.
import type { Ability } from "../entities/records";
import { type Measure, type Use, widened } from "./scene";

export class Uses {
  private readonly byAbility = new Map<string, Map<number, Use>>();

  get all(): Use[] {
    return [...this.byAbility.values()].flatMap((byLevel) => [...byLevel.values()]);
  }

  countCast(ability: Ability): void {
    this.useOf(ability).casts++;
  }

  measure(ability: Ability | undefined, measure: Measure, amount: number): void {
    if (ability === undefined || !(amount > 0 && amount < Infinity)) return;
    const { seen } = this.useOf(ability);
    seen[measure] = widened(seen[measure], [amount, amount]);
  }

  private useOf({ name, level }: Ability): Use {
    const byLevel = this.byAbility.get(name) ?? new Map<number, Use>();
    const use = byLevel.get(level) ?? { ability: name, level, casts: 0, seen: {} };
    this.byAbility.set(name, byLevel.set(level, use));
    return use;
  }
}
