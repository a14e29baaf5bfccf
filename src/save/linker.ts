// Finishes what a block could not while it was being read: references, the entries of collections, and codecs.
// A codec must get its data whole, so each block is finished after all that it holds or refers to.
import { assign } from "#host/objects";
import { newLookup } from "#host/table";
import type { Failure } from "../host/failure";

export interface Reference {
  key: unknown;
  /** The block's `@id`, or the block itself. */
  id?: unknown;
  target?: Part;
  at: number;
}

/** A block with something left to do, or that others refer to. */
export interface Part {
  at: number;
  /** What a reference to it gives. */
  value: unknown;
  /** The table that its own references go into. */
  holder: object;
  references: Reference[];
  fill?: (this: void) => void;
  /** Gives the value of a codec's block. */
  convert?: (this: void) => unknown;
  /** The nearest parts inside it, and once linking has begun the parts that it refers to. */
  needs?: Part[];
  visited?: number;
  isDone?: boolean;
  /** In a cycle it, or a part inside it, still lacks a converted value. */
  isWaiting?: boolean;
}

/** @noSelf */
export interface Linker {
  /** Takes parts in the order in which their blocks close. Says no to an id that is taken. */
  add: (part: Part, id: number | undefined) => boolean;
  link: () => void;
}

export function newLinker(damaged: (at: number, what: string) => Failure): Linker {
  const byId = newLookup<number, Part>();
  const parts: Part[] = [];
  const outermost: Part[] = [];
  const late: (() => void)[] = [];

  const resolve = (part: Part) => {
    for (const reference of part.references) {
      const target = reference.target ?? (typeof reference.id === "number" ? byId.get(reference.id) : undefined);
      if (target === undefined) {
        throw damaged(reference.at, "no block has this @id; a string that starts with @ needs a ' before it");
      }
      reference.target = target;
      part.needs?.push(target);
      assign(part.holder, reference.key, target.convert === undefined ? target.value : undefined);
    }
  };

  const finish = (part: Part) => {
    for (const { key, target } of part.references) {
      if (target?.convert !== undefined) {
        const place = () => assign(part.holder, key, target.value);
        if (target.isDone === true) place();
        else {
          late.push(place);
          part.isWaiting = true;
        }
      }
    }
    for (const needed of part.needs ?? []) if (needed.isWaiting === true) part.isWaiting = true;
    if (part.convert !== undefined) part.value = part.convert();
    if (part.fill !== undefined && part.isWaiting === true) late.push(part.fill);
    else if (part.fill !== undefined) part.fill();
    part.isDone = true;
  };

  const finishFrom = (first: Part) => {
    const stack = [first];
    first.visited = 0;
    while (stack.length > 0) {
      const part = stack[stack.length - 1];
      const next = part.needs?.[part.visited ?? 0];
      part.visited = (part.visited ?? 0) + 1;
      if (next === undefined) finish(stack.pop() as Part);
      else if (next.visited === undefined) {
        next.visited = 0;
        stack.push(next);
      }
    }
  };

  return {
    add: (part, id) => {
      if (id !== undefined && byId.has(id)) return false;
      if (id !== undefined) byId.set(id, part);
      let first = outermost.length;
      while (first > 0 && outermost[first - 1].at > part.at) first--;
      part.needs = outermost.slice(first);
      while (outermost.length > first) outermost.pop();
      outermost.push(part);
      parts.push(part);
      return true;
    },
    link: () => {
      for (const part of parts) resolve(part);
      // From the outside in, so that the entries of a collection are finished before the collection.
      for (const part of outermost) if (part.visited === undefined) finishFrom(part);
      for (const step of late) step();
    },
  };
}
