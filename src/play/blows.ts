// Damage that `play` deals by itself, to spare a long fight.
import { dealDamage } from "../game/combat/damage";
import type { Unit } from "../game/entities/records";
import { standIn } from "../game/lua/stand-ins";

const STAGED = standIn(
  "our dealing damage that is neither an attack's nor an ability's",
  "A test for nil settles that.",
);

export function strike(attacker: Unit, victim: Unit, amount: number, type: number): void {
  dealDamage({ attacker, victim, amount, type, standIn: STAGED });
}
