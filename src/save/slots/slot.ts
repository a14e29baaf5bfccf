import { noPromise, promiseClass } from "#host/async";
import { newLookup, withMethods } from "#host/table";
import { attempt, failure } from "../../host/failure";
import { type WithSchema, applySchema } from "../../text/schema";
import { isInteger } from "../../text/numbers";
import { keyText } from "../key";
import { serialize } from "../values";
import { type Backlog, newBacklog } from "./backlog";
import { newWriterName } from "./ledger";
import { type Done, type SaveRecord, loadRecord, saveRecord, updateRecord } from "./record";
import type { Callback, Change, Slot, SlotOptions } from "./types";
import { type Wait, newUnsaved } from "./unsaved";
import { toText } from "./versions";

interface Entry<Data> {
  record: SaveRecord<Data>;
  backlog: Backlog<Data>;
}

/** Not typed as a Promise, which would have TypeScriptToLua bundle its own. */
type PromiseClass = new (start: (this: unknown, resolve: Settle, reject: Settle) => void) => object;
type Settle = (this: unknown, outcome: unknown) => void;

/** Answers by callback, by promise, or where there is neither by throwing. */
function answer<Value>(promise: unknown, callback: Callback<Value> | undefined, start: (done: Done<Value>) => void) {
  if (callback !== undefined) return start((error, value) => callback(error, (error ? undefined : value) as Value));
  const Promised = (promise ?? promiseClass()) as PromiseClass | undefined;
  if (Promised !== undefined) {
    return new Promised((resolve, reject) =>
      start((error, value) => (error === undefined ? resolve(value) : reject(error))),
    );
  }
  start((error) => {
    if (error !== undefined) throw error;
  });
  return noPromise();
}

const readKey = (given: unknown) => attempt("bad-argument", () => keyText(given, "the key"));

/** Versioned saves of one kind, one for each key, in a store that can be swapped. */
export function slot<Data>(options: SlotOptions<NoInfer<Data>> & WithSchema<Data>): Slot<Data>;
// eslint-disable-next-line @typescript-eslint/unified-signatures -- in a union, the defaults would decide the type
export function slot<Data>(options: SlotOptions<Data>): Slot<Data>;
export function slot<Data>(options: SlotOptions<Data> & Partial<WithSchema<Data>>): Slot<Data> {
  const name = keyText(options?.name, "the slot's name");
  const { store, version, unsupported } = options;
  if (!isInteger(version) || version < 1)
    throw failure("bad-argument", "the slot's version must be a whole number from 1");
  if (typeof store?.read !== "function" || typeof store.write !== "function") {
    throw failure("bad-argument", "the slot needs a store, such as stores.memory()");
  }
  const first =
    options.schema === undefined
      ? options.defaults
      : applySchema(options.schema, options.defaults, { mode: "save", file: "the defaults" });
  const defaults = serialize(first, { unsupported });
  const entries = newLookup<string, Entry<Data>>();
  const waits: Wait[] = [];
  const unsaved = newUnsaved();
  let writer: string | undefined;
  let changeCount = 0;

  const entryOf = (key: string) => {
    let entry = entries.get(key);
    if (entry === undefined) {
      const record: SaveRecord<Data> = { options, name, key, defaults, hasSeen: false, news: 0, unconfirmed: [] };
      const backlog = newBacklog(record);
      entry = { record, backlog };
      entries.set(key, entry);
      waits.push((done) => backlog.run((finish) => finish(undefined), done));
    }
    return entry;
  };

  const load = (given: unknown, done: Done<Data>) => {
    const { value: key, problem } = readKey(given);
    if (key === undefined) return done(problem);
    const { record, backlog } = entryOf(key);
    backlog.run((finish) => loadRecord(record, finish), done);
  };

  /** Starts a save or an update, which `pending` and `flush` then know of. */
  const change = (given: unknown, done: Done<Data>, start: (entry: Entry<Data>, done: Done<Data>) => void) => {
    const { value: key, problem } = readKey(given);
    const tracked = unsaved.track(key, done);
    if (key === undefined) tracked(problem);
    else start(entryOf(key), tracked);
  };

  const save = (key: unknown, value: Data, onAnswer: Done<Data>) =>
    change(key, onAnswer, ({ record, backlog }, done) => {
      // Written out now, since the game goes on changing the value while the save waits its turn.
      const { value: text, problem } = attempt("invalid", () => toText(options, value));
      const { news } = record;
      backlog.run((finish) => {
        if (text === undefined) finish(problem);
        else saveRecord(record, text, news, (error) => finish(error, value));
      }, done);
    });

  const update = (key: unknown, apply: Change<Data>, onAnswer: Done<Data>) =>
    change(key, onAnswer, ({ record, backlog }, done) => {
      if (options.keepTrying !== true) return backlog.run((finish) => updateRecord(record, { apply }, finish), done);
      writer ??= newWriterName();
      changeCount++;
      backlog.keep({ apply, mark: `${writer}:${changeCount}` }, done);
    });

  const { promise } = options;
  return withMethods({
    load: (key: unknown, callback?: Callback<Data>) => answer(promise, callback, (done) => load(key, done)),
    save: (key: unknown, value: Data, callback?: Callback<Data>) =>
      answer(promise, callback, (done) => save(key, value, done)),
    update: (key: unknown, apply: Change<Data>, callback?: Callback<Data>) =>
      answer(promise, callback, (done) => update(key, apply, done)),
    pending: unsaved.pending,
    flush: (callback?: Callback<undefined>) => answer(promise, callback, (done) => unsaved.flush(waits.slice(), done)),
  }) as unknown as Slot<Data>;
}
