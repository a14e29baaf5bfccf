// The lines of `game.log`.
import type { World } from "./engine/world";
import { isUnit } from "./entities/kinds";
import { observe } from "./entities/observer";
import type { Unit } from "./entities/records";
import type { LogLine } from "./types";

/** Gives the list, which grows as the game goes on. */
export function keepCombatLog(world: World): LogLine<Unit>[] {
  const lines: LogLine<Unit>[] = [];
  const add = (line: Omit<LogLine<Unit>, "time">) => lines.push({ time: world.gameClock.time, ...line });
  observe(world, {
    cast: (source, { name }) =>
      add({ kind: "cast", unit: isUnit(source.cursorTarget) ? source.cursorTarget : source, source, name }),
    hit: ({ victim, attacker, ability, amount, type }) =>
      add({ kind: "damage", unit: victim, source: attacker, name: ability?.name, amount, damageType: type }),
    healed: (unit, amount, source, ability) => add({ kind: "heal", unit, source, name: ability?.name, amount }),
    died: (unit, source, ability) => add({ kind: "death", unit, source, name: ability?.name }),
    modifierAdded: ({ parent, caster, name }) => add({ kind: "modifier added", unit: parent, source: caster, name }),
    modifierRemoved: ({ parent, caster, name }) =>
      add({ kind: "modifier removed", unit: parent, source: caster, name }),
  });
  return lines;
}
