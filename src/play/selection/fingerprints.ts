// What a change touches: an ability is tried again when anything that it is made of differs.
import { createHash } from "node:crypto";
import type { Addon } from "../../addon/addon";
import type { Block } from "../../addon/block";
import { Family, closureOf } from "../cast/family";
import { customAbilityNames } from "../cast/owners";
import { remembering } from "../remembering";

/** From each ability to a hash of its KV, the units that it names, its scripts and the helpers that they use. */
export type Fingerprints = Map<string, string>;

const hashOf = (text: string) => createHash("sha1").update(text).digest("base64");

/** A block's keys and values, without their places in the file. */
function contentOf(block: Block | undefined): unknown[] {
  return (block?.entries ?? []).map(({ key, value }) => [key, typeof value === "string" ? value : contentOf(value)]);
}

export function fingerprintsOf(addon: Addon): Fingerprints {
  const family = new Family(addon);
  const { index } = family;
  const names = customAbilityNames(addon);
  const scripts = new Map(names.map((name) => [name, family.scriptsOf(name)]));
  // Every ability defines OnSpellStart and the like, and calling one's own makes the others no helpers.
  const ofAbilities = new Set([...scripts.values()].flatMap((files) => [...files]));
  const helpersOf = remembering((file) => index.helpersOf(file).filter((helper) => !ofAbilities.has(helper)));
  const loadedBy = remembering((file) => index.loadedBy(file));
  const hashOfScript = remembering((file) => hashOf(file + index.code(file)));
  const hashOfUnit = remembering((unit) => hashOf(JSON.stringify(contentOf(addon.unit(unit)))));
  const units = new Map(addon.customUnits());

  const fingerprints: Fingerprints = new Map();
  for (const [name, own] of scripts) {
    const loaded = [...closureOf([...own], loadedBy)];
    const files = [...new Set([...loaded, ...loaded.flatMap(helpersOf)])].sort();
    const unitNames = [family.ownerOf(name) ?? "", ...family.wordsOf(name).filter((word) => units.has(word))];
    const parts = [contentOf(addon.ability(name)), unitNames.map(hashOfUnit), files.map(hashOfScript)];
    fingerprints.set(name, hashOf(JSON.stringify(parts)));
  }
  return fingerprints;
}

/** The abilities that are new or changed. */
export function touchedBetween(before: Fingerprints, now: Fingerprints): Set<string> {
  return new Set([...now.keys()].filter((name) => now.get(name) !== before.get(name)));
}
