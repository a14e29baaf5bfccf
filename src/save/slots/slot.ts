import { noPromise, promiseClass } from "#host/async";
import { newLookup, withMethods } from "#host/table";
import { type Failure, attempt, failure } from "../../host/failure";
import { isInteger } from "../../text/numbers";
import { keyText } from "../key";
import type { Stored } from "../stores/store";
import { deserialize, serialize } from "../values";
import { type Task, newQueue } from "./queue";
import type { Callback, Change, Slot, SlotOptions } from "./types";
import { fromText, toText } from "./versions";

const UPDATE_TRIES = 50;

/** What the slot knows of one key. */
interface Entry {
  key: string;
  enqueue: (this: void, task: Task) => void;
  revision?: string;
  loadError?: Failure;
  /** Texts whose write got no answer, and so may be what the store now holds. */
  unconfirmed: string[];
}

type Done<Value> = (error: Failure | undefined, value?: Value) => void;

/** Not typed as a Promise, which would have TypeScriptToLua bundle its own. */
type PromiseClass = new (start: (this: unknown, resolve: Settle, reject: Settle) => void) => object;
type Settle = (this: unknown, outcome: unknown) => void;

/** A store of the user's own that throws has failed like any other. */
function ask<Value>(done: Done<Value>, start: (answer: Done<Value>) => void): void {
  let hasAnswered = false;
  const { problem } = attempt("unavailable", () =>
    start((error, value) => {
      hasAnswered = true;
      done(error, value);
    }),
  );
  if (problem !== undefined && hasAnswered) throw problem;
  if (problem !== undefined) done(problem);
}

/** Versioned saves of one kind, one for each key, in a store that can be swapped. */
export function slot<Data>(options: SlotOptions<Data>): Slot<Data> {
  const name = keyText(options?.name, "the slot's name");
  const { store, version } = options;
  if (!isInteger(version) || version < 1)
    throw failure("bad-argument", "the slot's version must be a whole number from 1");
  if (typeof store?.read !== "function" || typeof store.write !== "function") {
    throw failure("bad-argument", "the slot needs a store, such as stores.memory()");
  }
  const defaults = serialize(options.defaults);
  const entries = newLookup<string, Entry>();
  const fetch = (entry: Entry, done: Done<Stored>) => ask(done, (answer) => store.read(name, entry.key, answer));

  const read = (entry: Entry, done: Done<Data>) =>
    fetch(entry, (error, stored) => {
      const { value, problem } = attempt("damaged", () => {
        if (error !== undefined && error !== null) throw error;
        return stored === undefined
          ? deserialize<Data>(defaults)
          : fromText(options, stored.text, `${name}/${entry.key}`);
      });
      entry.loadError = problem;
      entry.revision = stored?.revision;
      entry.unconfirmed = [];
      done(problem, value);
    });

  const write = (entry: Entry, text: string, done: Done<undefined>): void => {
    if (entry.loadError !== undefined) {
      return done(failure("not-loaded", `not saved, because the last load failed: ${entry.loadError.message}`));
    }
    const onAnswer: Done<string> = (error, revision) => {
      if (error === undefined || error === null) {
        entry.revision = revision;
        entry.unconfirmed = [];
        return done(undefined);
      }
      if (error.code === "unavailable") entry.unconfirmed.push(text);
      if (error.code !== "conflict" || entry.unconfirmed.length === 0) return done(error);
      // The other writer may be this slot, in a write that did arrive.
      fetch(entry, (readError, stored) => {
        if (stored === undefined || !entry.unconfirmed.includes(stored.text)) return done(readError ?? error);
        entry.revision = stored.revision;
        entry.unconfirmed = [];
        write(entry, text, done);
      });
    };
    ask(onAnswer, (answer) => store.write(name, entry.key, text, entry.revision, answer));
  };

  const change = (entry: Entry, apply: Change<Data>, tries: number, done: Done<Data>): void =>
    read(entry, (loadError, loaded) => {
      if (loadError !== undefined) return done(loadError);
      let changed = loaded as Data;
      const { value: text, problem } = attempt("update-failed", () => {
        const result = (apply as (value: Data) => Data | undefined)(changed);
        if (result !== undefined) changed = result;
        return toText(options, changed);
      });
      if (text === undefined) return done(problem);
      write(entry, text, (error) => {
        if (error?.code === "conflict" && tries < UPDATE_TRIES) change(entry, apply, tries + 1, done);
        else done(error, changed);
      });
    });

  /** Queues `work` behind all earlier work on the key, and answers by callback or by promise. */
  const run = (
    given: unknown,
    callback: Callback<Data> | undefined,
    work: (entry: Entry, done: Done<Data>) => void,
  ): unknown => {
    const start = (tell: Callback<Data>) => {
      const { value: key, problem } = attempt("bad-argument", () => keyText(given, "the key"));
      if (key === undefined) return tell(problem, undefined as Data);
      const entry = entries.get(key) ?? { key, enqueue: newQueue(), unconfirmed: [] };
      entries.set(key, entry);
      entry.enqueue((finish) =>
        work(entry, (error, value) => finish(() => tell(error, (error === undefined ? value : undefined) as Data))),
      );
    };
    if (callback !== undefined) return start(callback);
    const Promised = (options.promise ?? promiseClass()) as PromiseClass | undefined;
    if (Promised !== undefined) {
      return new Promised((resolve, reject) =>
        start((error, value) => (error === undefined ? resolve(value) : reject(error))),
      );
    }
    start((error) => {
      if (error !== undefined) throw error;
    });
    return noPromise();
  };

  return withMethods({
    load: (key: unknown, callback?: Callback<Data>) => run(key, callback, read),
    save: (key: unknown, value: Data, callback?: Callback<Data>) => {
      // Written out now, since the game goes on changing the value while the save waits its turn.
      const { value: text, problem } = attempt("invalid", () => toText(options, value));
      return run(key, callback, (entry, done) =>
        text === undefined ? done(problem) : write(entry, text, (error) => done(error, value)),
      );
    },
    update: (key: unknown, apply: Change<Data>, callback?: Callback<Data>) =>
      run(key, callback, (entry, done) => change(entry, apply, 1, done)),
  }) as unknown as Slot<Data>;
}
