// The part of a game's surface that sets up fights and reads what happened.
import { findAbility } from "./abilities/ability";
import { keepCombatLog } from "./combat-log";
import { issue } from "./combat/commands";
import { recordedCallsOf } from "./engine/calls";
import { OrderType, Team } from "./engine/constants";
import type { World } from "./engine/world";
import { isAbility, isEntity, isUnit } from "./entities/kinds";
import type { Unit } from "./entities/records";
import type { Entrance } from "./entrance";
import { Vec } from "./lua/geometry";
import { fieldsOf } from "./lua/values";
import type { Views } from "./lua/views";
import { castNow, castOrder, give } from "./match/driving";
import type { Fights, LogLine } from "./types";
import { spawnUnit } from "./units/spawning";

export function fightsOf(world: World, views: Views, enter: Entrance): Fights {
  const log = keepCombatLog(world);
  const view = (value: unknown): unknown => views.toTest(value);
  const unitOf = (handle: unknown): Unit => {
    const unit = views.toLua(handle);
    if (!isUnit(unit) || unit.removedAt !== undefined) throw new TypeError("this is not a unit that is in the game");
    return unit;
  };
  const pointOf = (given: unknown): Vec => {
    const value = views.toLua(given);
    const { x, y, z } = value instanceof Vec ? value : fieldsOf<Vec>(value);
    return new Vec(x, y, z);
  };
  return {
    spawn: (name, { at, team = Team.BADGUYS } = {}) =>
      enter(() => view(spawnUnit(world, name, { position: pointOf(at), team }))) as never,
    give: (unit, name, level) => enter(() => view(give(unitOf(unit), name, level))) as never,
    cast: (handle, which, target) =>
      enter(() => {
        const unit = unitOf(handle);
        const ability =
          typeof which === "string"
            ? (findAbility(unit, which) ?? unit.items.find((item) => item?.name === which))
            : views.toLua(which);
        if (!isAbility(ability))
          throw new Error(`${unit.unitName} has no such ability or item; give it with game.give`);
        const aimed = views.toLua(target);
        const refusal = castNow(
          unit,
          ability,
          castOrder(ability, aimed === undefined || isEntity(aimed) ? aimed : pointOf(target)),
        );
        if (refusal !== undefined && world.errors.length === 0)
          throw new Error(`${ability.name} was not cast: ${refusal}`);
      }),
    attack: (unit, target) => {
      enter(() => issue(unitOf(unit), { type: OrderType.ATTACK_TARGET, target: unitOf(target) }));
    },
    get log() {
      return log.map((entry) => ({ ...entry, unit: view(entry.unit), source: view(entry.source) }) as LogLine);
    },
    calls: (name) =>
      recordedCallsOf(world)
        .filter((call) => call.name === name || call.name.endsWith(`:${name}`))
        .map(({ values }) => values.map(view)),
  };
}
