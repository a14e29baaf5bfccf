// Finds converted values that lead back to themselves. `load` must have its data before it can give the value, so
// one link of such a ring would be nil at that moment, and a `load` that copies its data would lose it.
import { type Lookup, type Table, newLookup } from "#host/table";
import { codecFor } from "./codecs";
import { type OpenBlocks, type Place, placeOf } from "./open-blocks";

interface Link {
  to: Converted;
  /** Absent where the value is written in place. */
  place?: Place;
}

interface Converted {
  value: object;
  /** To the converted values in its data. */
  links: Link[];
  /** For the search: how many links are followed, and whether all that they lead to is searched. */
  followed?: number;
  isSearched?: boolean;
  /** The tables in the value's own fields. */
  parts?: Lookup<object, boolean>;
}

/** Says of a block whose data it is. */
export interface Owner {
  converted: Converted;
  /** Whether it lies in a table of the value's own, which `load` can keep, rather than in one that `save` made. */
  isInOwnTable: boolean;
}

export interface Conversions {
  all: Converted[];
  byValue: Lookup<object, Converted>;
}

export const newConversions = (): Conversions => ({ all: [], byValue: newLookup() });

function isOwnTable(converted: Converted, table: object): boolean {
  if (converted.parts === undefined) {
    converted.parts = newLookup();
    const fields = converted.value as Table;
    if (typeof fields === "object") {
      for (const key in fields) {
        const field = fields[key];
        if (typeof field === "object") converted.parts.set(field as object, true);
      }
    }
  }
  // One that a codec accepts, given as data, is written unconverted: a copy of it would load.
  return converted.parts.has(table) && codecFor(table) === undefined;
}

/** The owner of the block of a converted value, which is met for the first time. */
export function noteConverted({ all, byValue }: Conversions, outer: Owner | undefined, value: object): Owner {
  const converted: Converted = { value, links: [] };
  all.push(converted);
  byValue.set(value, converted);
  outer?.converted.links.push({ to: converted });
  return { converted, isInOwnTable: false };
}

/** The owner of the block of any other table. */
export function ownerInside(outer: Owner, table: object): Owner {
  const { converted } = outer;
  return outer.isInOwnTable || !isOwnTable(converted, table) ? outer : { converted, isInOwnTable: true };
}

/** Notes that the data of `owner` refers to a table which is written elsewhere. */
export function noteReference({ byValue }: Conversions, owner: Owner, table: object, open: OpenBlocks): void {
  const to = byValue.get(table);
  if (to === undefined || (to === owner.converted && owner.isInOwnTable)) return;
  owner.converted.links.push({ to, place: placeOf(open) });
}

/** The place of a reference in the ring that the last link followed has closed. Every ring has one. */
function placeInRing(path: Converted[]): Place | undefined {
  for (let index = path.length - 1; index >= 0; index--) {
    const { links, followed } = path[index];
    const { place } = links[(followed as number) - 1];
    if (place !== undefined) return place;
  }
  return undefined;
}

/** Where a ring of converted values closes, if there is one. */
export function findRing({ all }: Conversions): Place | undefined {
  for (const first of all) {
    const path = first.isSearched === true ? [] : [first];
    while (path.length > 0) {
      const last = path[path.length - 1];
      const followed = last.followed ?? 0;
      last.followed = followed + 1;
      const next = (last.links[followed] as Link | undefined)?.to;
      if (next === undefined) {
        last.isSearched = true;
        path.pop();
      } else if (next.followed === undefined) path.push(next);
      else if (next.isSearched !== true) return placeInRing(path);
    }
  }
  return undefined;
}
