import { noPromise, promiseClass } from "#host/async";
import { newLookup, withMethods } from "#host/table";
import { type Failure, attempt, failure } from "../../host/failure";
import { type WithSchema, applySchema } from "../../text/schema";
import { isInteger } from "../../text/numbers";
import { keyText } from "../key";
import { serialize } from "../values";
import { type Backlog, newBacklog } from "./backlog";
import { newWriterName } from "./ledger";
import { type Done, type SaveRecord, loadRecord, saveRecord, updateRecord } from "./record";
import type { Callback, Change, Slot, SlotOptions } from "./types";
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
  const allEntries: Entry<Data>[] = [];
  let writer: string | undefined;
  let changeCount = 0;
  let pendingCount = 0;
  /** The first save or update that was given up since the last flush. */
  let lost: Failure | undefined;

  const entryOf = (given: unknown, done: Done<Data>) => {
    const { value: key, problem } = attempt("bad-argument", () => keyText(given, "the key"));
    if (key === undefined) return void done(problem);
    let entry = entries.get(key);
    if (entry === undefined) {
      const record: SaveRecord<Data> = { options, name, key, defaults, hasSeen: false, news: 0, unconfirmed: [] };
      entry = { record, backlog: newBacklog(record) };
      entries.set(key, entry);
      allEntries.push(entry);
    }
    return entry;
  };

  const counted = (done: Done<Data>): Done<Data> => {
    pendingCount++;
    return (error, value) => {
      pendingCount--;
      lost ??= error;
      done(error, value);
    };
  };

  const load = (key: unknown, done: Done<Data>) => {
    const entry = entryOf(key, done);
    entry?.backlog.run((finish) => loadRecord(entry.record, finish), done);
  };

  const save = (key: unknown, value: Data, done: Done<Data>) => {
    const entry = entryOf(key, done);
    if (entry === undefined) return;
    // Written out now, since the game goes on changing the value while the save waits its turn.
    const { value: text, problem } = attempt("invalid", () => toText(options, value));
    const { news } = entry.record;
    entry.backlog.run((finish) => {
      if (text === undefined) finish(problem);
      else saveRecord(entry.record, text, news, (error) => finish(error, value));
    }, done);
  };

  const update = (key: unknown, apply: Change<Data>, done: Done<Data>) => {
    const entry = entryOf(key, done);
    if (entry === undefined) return;
    if (options.keepTrying !== true) {
      return entry.backlog.run((finish) => updateRecord(entry.record, { apply }, finish), done);
    }
    writer ??= newWriterName();
    changeCount++;
    entry.backlog.keep({ apply, mark: `${writer}:${changeCount}` }, done);
  };

  const flush = (done: Done<undefined>) => {
    const waitedFor = allEntries.slice();
    let left = waitedFor.length + 1;
    let held: Failure | undefined;
    const onTurn: Done<Data> = (error) => {
      held ??= error;
      left--;
      if (left > 0) return;
      const problem = held === undefined ? lost : failure("unavailable", `changes are still waiting: ${held.message}`);
      if (held === undefined) lost = undefined;
      done(problem);
    };
    for (const { backlog } of waitedFor) backlog.run((finish) => finish(undefined), onTurn);
    onTurn(undefined);
  };

  const { promise } = options;
  return withMethods({
    load: (key: unknown, callback?: Callback<Data>) => answer(promise, callback, (done) => load(key, done)),
    save: (key: unknown, value: Data, callback?: Callback<Data>) =>
      answer(promise, callback, (done) => save(key, value, counted(done))),
    update: (key: unknown, apply: Change<Data>, callback?: Callback<Data>) =>
      answer(promise, callback, (done) => update(key, apply, counted(done))),
    pending: () => pendingCount,
    flush: (callback?: Callback<undefined>) => answer(promise, callback, flush),
  }) as unknown as Slot<Data>;
}
