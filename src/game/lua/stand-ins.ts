// What the desktop game makes up where it does not know, so that an error that follows is not laid on the addon.
// The mark travels in the value: a nil holds it, a number has its id in its tag, and a string, a vector or a table has a field for it.

export interface StandIn {
  readonly id: number;
  /** Completes "This follows from …". */
  readonly what: string;
  /** What the user can supply, as a sentence. */
  readonly remedy: string;
}

const all: StandIn[] = [];
const byWhat = new Map<string, StandIn>();

export function standIn(what: string, remedy: string): StandIn {
  let known = byWhat.get(what);
  if (known === undefined) {
    known = Object.freeze({ id: all.length + 1, what, remedy });
    all.push(known);
    byWhat.set(what, known);
  }
  return known;
}

export const standInWithId = (id: number): StandIn | undefined => all[id - 1];

/** A value on its way into Lua, as an answer or as a field of an event, that we made up. */
export class MadeUp {
  constructor(
    readonly value: unknown,
    readonly standIn: StandIn,
  ) {}
}
