// What a recorder has seen of one game, as plain data. Times are game time in seconds. The report's page reads these
// types too, so this file imports nothing.

export type Point = [x: number, y: number];

/** A unit's place in `Scene.actors`. */
export type ActorId = number;

export type Pose = [time: number, x: number, y: number, health: number, maxHealth: number, mana: number];

export type ActorKind = "hero" | "illusion" | "building" | "thinker" | "unit";

export interface Actor {
  name: string;
  /** Its entity index. */
  index: number;
  team: number;
  kind: ActorKind;
  /** When it was removed. */
  until?: number;
  /** One for each step in which something changed. The first is from when it appeared. */
  poses: Pose[];
  /** Null from when the value is no longer known. */
  figures: [time: number, name: string, value: number | null][];
}

/** A modifier's life. */
export interface Effect {
  actor: ActorId;
  name: string;
  from: number;
  until?: number;
  stacks: [time: number, count: number][];
}

export interface Flight {
  name: string;
  radius: number;
  path: [time: number, x: number, y: number][];
}

/** All within `radius` of the way from `start` to `end`. */
export interface Search {
  time: number;
  start: Point;
  end: Point;
  radius: number;
  found: number;
}

/** A trigger of the map. */
export interface Zone {
  name: string;
  outlines: Point[][];
}

export type EntryKind = "cast" | "hit" | "heal" | "modifier" | "death" | "trigger" | "print";

/** A line of the log, which reads: subject, verb, object, name. */
export interface Entry {
  time: number;
  kind: EntryKind;
  subject?: ActorId;
  verb: string;
  object?: ActorId;
  /** Of the ability, modifier or trigger; or what was printed. */
  name?: string;
  /** The health that was lost or gained. */
  amount?: number;
  damageType?: string;
  /** Of a hit: what was dealt, and the amount after each step that changed it. */
  steps?: [step: string, amount: number][];
}

/** The least and the most. */
export type Range = [number, number];

export type Measure = "damage" | "healing" | "duration" | "cost" | "cooldown";

/** What one ability did at one level. */
export interface Use {
  ability: string;
  level: number;
  casts: number;
  seen: Partial<Record<Measure, Range>>;
}

export interface Scene {
  start: number;
  end: number;
  /** The time between two poses. It grows as the scene is thinned. */
  step: number;
  actors: Actor[];
  effects: Effect[];
  flights: Flight[];
  searches: Search[];
  zones: Zone[];
  log: Entry[];
  uses: Use[];
  /** What did not fit. */
  leftOut: { entries: number; units: number };
}

export const FIRST_STEP = 0.1;

export function widened(range: Range | undefined, [least, most]: Range): Range {
  return range === undefined ? [least, most] : [Math.min(range[0], least), Math.max(range[1], most)];
}
