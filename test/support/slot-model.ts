// Several matches load, save and update one key at random, through a store that fails in every way it can.
// Each change adds its own name to a list, so one that is lost or applied twice shows at the end.
import { type Failure, type Slot, type Store, slot } from "dotakv";
import { check, equal } from "./harness";
import { type Random, seeded } from "./random";

interface Log {
  names: string[];
}

interface Match {
  slot: Slot<Log>;
  /** What its game last got from the slot. */
  seen?: Log;
  keepsTrying: boolean;
}

/** @noSelf */
export interface Model {
  /** Does one random thing. The caller lets the store answer in between. */
  step: () => void;
  /** Ends all faults and asks every match to flush. */
  heal: () => void;
  isSettled: () => boolean;
  verify: (done: (this: void) => void) => void;
}

const DOWN = { code: "unavailable", message: "down" } as Failure;

function unreliable(
  inner: Store,
  random: Random,
  state: { isDown: boolean; isHealed: boolean; late: (() => void)[] },
): Store {
  const fault = () =>
    state.isHealed ? "" : state.isDown ? "lost" : random.pick(["", "", "", "", "slow", "mute", "late"]);
  return {
    read: (name, key, done) => {
      const kind = fault();
      if (kind === "lost") done(DOWN);
      else if (kind === "slow") state.late.push(() => inner.read(name, key, done));
      else inner.read(name, key, done);
    },
    write: (name, key, text, base, done) => {
      const kind = fault();
      if (kind === "late") state.late.push(() => inner.write(name, key, text, base, () => undefined));
      if (kind === "lost" || kind === "late") done(DOWN);
      else if (kind === "slow") state.late.push(() => inner.write(name, key, text, base, done));
      else inner.write(name, key, text, base, kind === "mute" ? () => done(DOWN) : done);
    },
  };
}

export function newModel(inner: Store, seed: number): Model {
  const random = seeded(seed);
  const state = { isDown: false, isHealed: false, late: [] as (() => void)[] };
  const store = unreliable(inner, random, state);
  const open = (from: Store, keepTrying: boolean) =>
    slot<Log>({ name: `model${seed}`, version: 1, store: from, defaults: { names: ["start"] }, keepTrying });
  const everyMatch: Match[] = [];
  const newMatch = () => {
    const keepsTrying = random.below(2) === 0;
    everyMatch.push({ slot: open(store, keepsTrying), keepsTrying });
    return everyMatch[everyMatch.length - 1];
  };
  const matches = [newMatch(), newMatch(), newMatch()];
  const owed: string[] = [];
  let count = 0;

  const act = (match: Match, name: string, kind: number) => {
    const answered = (error: Failure | undefined, value: Log) => {
      if (error === undefined) match.seen = value;
      if (error === undefined && kind !== 0) owed.push(name);
    };
    if (kind === 0) match.slot.load("k", answered);
    else if (kind === 1 && match.seen !== undefined && match.slot.pending() === 0) {
      match.slot.save("k", { names: [...match.seen.names, name] }, answered);
    } else if (kind === 2) {
      match.slot.update("k", () => check(false, "the change throws"), answered);
    } else {
      if (match.keepsTrying) owed.push(name);
      match.slot.update("k", (log) => void log.names.push(name), answered);
    }
  };

  const deliver = () => state.late.splice(random.below(state.late.length), 1)[0]();

  return {
    step: () => {
      const kind = random.below(12);
      const at = random.below(matches.length);
      count++;
      if (kind < 6) act(matches[at], `change ${count}`, kind);
      else if (kind === 6) state.isDown = !state.isDown && random.below(2) === 0;
      else if (kind === 7) matches[at] = random.below(4) === 0 ? newMatch() : matches[at];
      else if (state.late.length > 0) deliver();
    },
    heal: () => {
      state.isHealed = true;
      while (state.late.length > 0) deliver();
      for (const match of everyMatch) match.slot.flush(() => undefined);
    },
    isSettled: () => everyMatch.every((match) => match.slot.pending() === 0),
    verify: (done) =>
      open(inner, false).load("k", (error, { names }) => {
        equal(error, undefined);
        check(owed.length > 5, "too little happened");
        equal(
          names.filter((name, index) => names.indexOf(name) !== index),
          [],
          `twice with seed ${seed}`,
        );
        equal(
          owed.filter((name) => !names.includes(name)),
          [],
          `lost with seed ${seed}`,
        );
        done();
      }),
  };
}
