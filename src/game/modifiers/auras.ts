import { invoke } from "../engine/callbacks";
import { cancel } from "../engine/clock";
import { guarded } from "../engine/failures";
import type { World } from "../engine/world";
import { present } from "../entities/kinds";
import type { Modifier } from "../entities/records";
import { isTrue, toNumber } from "../lua/values";
import { findInRadius } from "../stats/targets";
import type { HookName } from "../support/callbacks";
import { addModifier, aurasOf, destroyModifier } from "./lifecycle";
import { modifiersNamed, says } from "./traits";

/** How often auras look for units. */
export const AURA_INTERVAL = 0.1;
const USUAL_LINGER = 0.5;

function spread(aura: Modifier): void {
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
  const linger = Math.max(ask("GetAuraDuration", USUAL_LINGER), 1.5 * AURA_INTERVAL);
  for (const unit of findInRadius(world, parent.position, ask("GetAuraRadius"), search)) {
    if (aura.isEnded || isTrue(invoke(aura, "GetAuraEntityReject", unit))) continue;
    const application = { caster: present(aura.caster), ability: present(aura.ability), name, source: aura };
    const given =
      modifiersNamed(unit, name).at(0) ?? addModifier(unit, { ...application, keys: { isProvidedByAura: 1 } });
    if (given?.source === undefined || given.isEnded) continue;
    cancel(given.expiry);
    given.expiry = world.gameClock.after(linger, () => destroyModifier(given));
  }
}

export function spreadAuras(world: World): void {
  for (const aura of [...aurasOf(world)]) guarded(world, () => spread(aura));
}
