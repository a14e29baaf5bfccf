import { invoke } from "../engine/callbacks";
import { cancel } from "../engine/clock";
import { guarded } from "../engine/failures";
import type { World } from "../engine/world";
import { present } from "../entities/kinds";
import type { Modifier, Unit } from "../entities/records";
import { isTrue, toNumber } from "../lua/values";
import { findInRadius } from "../stats/targets";
import type { HookName } from "../support/callbacks";
import { addModifier, aurasOf, destroyModifier } from "./lifecycle";
import { modifiersNamed, says } from "./traits";

/** How often auras look for units. */
export const AURA_INTERVAL = 0.1;
const USUAL_LINGER = 0.5;
/** Auras cost their number times the units near them, so many of them take turns, within the usual linger. */
const AURAS_A_TURN = 100;
const MOST_TURNS = 4;

function give(source: Modifier, unit: Unit, name: string): Modifier | undefined {
  const keys = { isProvidedByAura: 1 };
  return addModifier(unit, { caster: present(source.caster), ability: present(source.ability), name, source, keys });
}

function spread(aura: Modifier, turns: number): void {
  const { world, parent } = aura;
  if (!says(aura, "IsAura", false) || (!parent.isAlive && !says(aura, "IsAuraActiveOnDeath", false))) return;
  const name = invoke(aura, "GetModifierAura");
  if (typeof name !== "string" || name === "") return;
  const ask = (callback: HookName, absent = 0) => toNumber(invoke(aura, callback), absent);
  const search = {
    team: parent.team,
    teams: ask("GetAuraSearchTeam"),
    types: ask("GetAuraSearchType"),
    flags: ask("GetAuraSearchFlags"),
  };
  const linger = Math.max(ask("GetAuraDuration", USUAL_LINGER), (turns + 0.5) * AURA_INTERVAL);
  for (const unit of findInRadius(world, parent.position, ask("GetAuraRadius"), search)) {
    if (aura.isEnded || isTrue(invoke(aura, "GetAuraEntityReject", unit))) continue;
    const given = modifiersNamed(unit, name).at(0) ?? give(aura, unit, name);
    if (given?.source === undefined || given.isEnded) continue;
    cancel(given.expiry);
    given.expiry = world.gameClock.after(linger, () => destroyModifier(given));
  }
}

export function spreadAuras(world: World): void {
  const auras = [...aurasOf(world)];
  const usualTurns = Math.min(MOST_TURNS, Math.ceil(auras.length / AURAS_A_TURN));
  const round = Math.round(world.gameClock.time / AURA_INTERVAL);
  for (const aura of auras) {
    const turns = aura.parent.isDozing ? MOST_TURNS : usualTurns;
    if (aura.parent.index % turns === round % turns) guarded(world, () => spread(aura, turns));
  }
}
