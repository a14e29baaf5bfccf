// How the engine compares an entity's name with one that is asked for.
import type { Entity } from "../../entities/records";
import { wiringOf } from "./entities";

/** Hammer may put the numbers of the prefabs around an entity before its name. */
const PREFAB_PREFIX = /^(\*_|(\d+_)+)/;

/** A test of names. Letter case does not count, and `*` at either end of `wanted` stands for any text. */
export function nameTest(wanted: string): (name: string) => boolean {
  const stem = wanted.toLowerCase().replace(/^\*|\*$/g, "");
  const hasOpenStart = wanted.startsWith("*");
  const hasOpenEnd = wanted.endsWith("*");
  return (name) => {
    if (name === "" || name.length < stem.length) return false;
    if (hasOpenStart && hasOpenEnd) return name.toLowerCase().includes(stem);
    if (hasOpenStart) return name.toLowerCase().endsWith(stem);
    if (hasOpenEnd) return name.toLowerCase().startsWith(stem);
    return name.length === stem.length && name.toLowerCase() === stem;
  };
}

/** The same for what may have come with a prefab, which answers to its name with such a prefix too. */
export function placedNameTest(wanted: string): (name: string, isInPrefab: () => boolean) => boolean {
  const matches = nameTest(wanted);
  if (!PREFAB_PREFIX.test(wanted)) return matches;
  const matchesBare = nameTest(wanted.replace(PREFAB_PREFIX, ""));
  return (name, isInPrefab) => matches(name) || (matchesBare(name) && isInPrefab());
}

export function named(entities: Iterable<Entity>, wanted: string): Entity[] {
  const matches = placedNameTest(wanted);
  return [...entities].filter((entity) => matches(entity.name, () => wiringOf(entity).prefab > 0));
}
