// One key of a slot: loading, saving and changing it, and what this slot has seen of it.
import { isObject } from "#host/objects";
import { NULL, describeValue } from "#host/table";
import { type Failure, attempt, failure } from "../../host/failure";
import { type Stored, conflict } from "../stores/store";
import { deserialize } from "../values";
import { type Ledger, hasArrived, withLedger, withMark } from "./ledger";
import type { Change, SlotOptions } from "./types";
import { type Contents, fromText, toText } from "./versions";

const UPDATE_TRIES = 50;

export type Done<Value> = (error: Failure | undefined, value?: Value) => void;

export interface SaveRecord<Data> {
  options: SlotOptions<Data>;
  name: string;
  key: string;
  /** The defaults as a save, so that each use gets a fresh copy. */
  defaults: string;
  /** Of the value that the slot's user last got. A read that they never saw must not make a stale save look fresh. */
  revision?: string;
  ledger?: Ledger;
  hasSeen: boolean;
  /** How often the user got a value with someone else's changes in it. */
  news: number;
  loadError?: Failure;
  /** Texts whose write over `revision` got no answer, and so may be what the store now holds. */
  unconfirmed: string[];
}

export interface Update<Data> {
  apply: Change<Data>;
  /** Set in a slot that keeps trying; `sentAt` is the ledger's count under a write that got no answer. */
  mark?: string;
  sentAt?: number;
}

interface Loaded<Data> extends Contents<Data> {
  stored?: Stored;
}

/** A store of the user's own that throws has failed like any other. */
function ask<Value>(done: Done<Value>, start: (answer: Done<Value>) => void): void {
  let hasAnswered = false;
  const { problem } = attempt("unavailable", () =>
    start((error, value) => {
      hasAnswered = true;
      done(error ?? undefined, value);
    }),
  );
  if (problem !== undefined && hasAnswered) throw problem;
  if (problem !== undefined) done(problem);
}

function fetch<Data>({ options, name, key }: SaveRecord<Data>, done: Done<Stored>): void {
  ask(done, (answer) => options.store.read(name, key, answer));
}

function send<Data>(record: SaveRecord<Data>, text: string, base: string | undefined, done: Done<string>): void {
  const onAnswer: Done<string> = (error, revision) => {
    if (error?.code === "unavailable" && base === record.revision) record.unconfirmed.push(text);
    done(error, revision);
  };
  ask(onAnswer, (answer) => record.options.store.write(record.name, record.key, text, base, answer));
}

function read<Data>(record: SaveRecord<Data>, done: Done<Loaded<Data>>): void {
  fetch(record, (error, stored) => {
    if (error !== undefined) {
      record.loadError = error;
      return done(error);
    }
    const { value, problem } = attempt("damaged", (): Loaded<Data> => {
      if (stored === undefined) return { data: deserialize<Data>(record.defaults) };
      const { data, ledger } = fromText(record.options, stored.text, `${record.name}/${record.key}`);
      return { data, ledger, stored };
    });
    if (problem !== undefined) record.loadError = problem;
    done(problem, value);
  });
}

/** The user now gets the value at `revision`, which grew from the one at `from`. */
function see<Data>(record: SaveRecord<Data>, from: Stored | undefined, revision: string | undefined, ledger?: Ledger) {
  const isOwn = from?.revision === record.revision || record.unconfirmed.includes(from?.text ?? "");
  if (record.hasSeen && !isOwn) record.news++;
  record.hasSeen = true;
  record.revision = revision;
  record.ledger = ledger;
  record.loadError = undefined;
  record.unconfirmed = [];
}

export function loadRecord<Data>(record: SaveRecord<Data>, done: Done<Data>): void {
  read(record, (error, loaded) => {
    if (loaded !== undefined) see(record, loaded.stored, loaded.stored?.revision, loaded.ledger);
    done(error, loaded?.data);
  });
}

/** `news` is the record's count at the time when the user made `text`. */
export function saveRecord<Data>(record: SaveRecord<Data>, text: string, news: number, done: Done<undefined>): void {
  if (record.loadError !== undefined) {
    return done(failure("not-loaded", `not saved, because the last load failed: ${record.loadError.message}`));
  }
  if (news !== record.news) return done(conflict());
  send(record, withLedger(text, record.ledger), record.revision, (error, revision) => {
    if (error === undefined) {
      record.hasSeen = true;
      record.revision = revision;
      record.unconfirmed = [];
    }
    if (error?.code !== "conflict" || record.unconfirmed.length === 0) return done(error);
    // The other writer may be this slot, in a write that did arrive.
    fetch(record, (readError, stored) => {
      if (stored === undefined || !record.unconfirmed.includes(stored.text)) return done(readError ?? error);
      record.revision = stored.revision;
      record.unconfirmed = [];
      saveRecord(record, text, news, done);
    });
  });
}

function isTable(value: unknown): boolean {
  return isObject(value) && value !== NULL;
}

function changedBy<Data>(apply: Change<Data>, data: Data): Data {
  const result = (apply as (value: Data) => Data | undefined)(data);
  if (result === undefined) return data;
  if (isTable(result) || !isTable(data)) return result;
  const what = `the change gave ${describeValue(result)} in place of the save's table; return the table, or nothing`;
  throw failure("update-failed", what);
}

export function updateRecord<Data>(record: SaveRecord<Data>, update: Update<Data>, done: Done<Data>, tries = 1): void {
  read(record, (loadError, loaded) => {
    if (loaded === undefined) return done(loadError);
    const { stored } = loaded;
    const succeed = (data: Data, revision: string | undefined, ledger: Ledger | undefined) => {
      see(record, stored, revision, ledger);
      done(undefined, data);
    };
    const { mark, sentAt } = update;
    const isIn = mark !== undefined && sentAt !== undefined && hasArrived(loaded.ledger, mark, sentAt);
    if (isIn === true) return succeed(loaded.data, stored?.revision, loaded.ledger);
    if (isIn === undefined) {
      return done(failure("unknown-outcome", "too many matches have saved since to tell whether this change arrived"));
    }
    const { value: changed, problem } = attempt("update-failed", () => {
      const data = changedBy(update.apply, loaded.data);
      return { data, text: toText(record.options, data) };
    });
    if (changed === undefined) return done(problem);
    // With an earlier try still on its way, only a write settles whether that one counts.
    const isSame = sentAt === undefined && withLedger(changed.text, loaded.ledger) === stored?.text;
    if (isSame) return succeed(changed.data, stored.revision, loaded.ledger);
    const ledger = mark === undefined ? loaded.ledger : withMark(loaded.ledger, mark);
    send(record, withLedger(changed.text, ledger), stored?.revision, (error, revision) => {
      if (error === undefined) return succeed(changed.data, revision, ledger);
      // Even a conflict may answer a second try of a write that arrived.
      if (mark !== undefined) update.sentAt = loaded.ledger?.count ?? 0;
      if (error.code === "conflict" && tries < UPDATE_TRIES) updateRecord(record, update, done, tries + 1);
      else done(error);
    });
  });
}
