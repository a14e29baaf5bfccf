// Which of a slot's changes are not in its store, and `flush`, which says so in time.
import { after } from "#host/async";
import { newFailure } from "#host/error";
import { newLookup } from "#host/table";
import type { Cancel } from "../../host/async";
import type { Failure } from "../../host/failure";
import type { Done } from "./record";

/** A match ends soon after it asks, and a store that is down may take minutes to say so. */
const FLUSH_SECONDS = 25;
const MAX_NAMED_KEYS = 10;

interface Account {
  key: string;
  /** How many changes have had no answer yet. */
  pending: number;
  /** Whether one was given up since the last flush. */
  hasLost: boolean;
}

/** Calls back when the calls on one key have had their turn. */
export type Wait = (this: void, done: Done<unknown>) => void;

/** @noSelf */
export interface Unsaved {
  /** Notes a change, whose answer goes to the function that this gives. A key that is not valid has no text. */
  track: <Value>(key: string | undefined, done: Done<Value>) => Done<Value>;
  pending: () => number;
  flush: (waits: Wait[], done: Done<undefined>) => void;
}

function naming(keys: string[], cause: Failure): Failure {
  const more = keys.length > MAX_NAMED_KEYS ? ` and ${keys.length - MAX_NAMED_KEYS} more` : "";
  const whose = keys.length === 0 ? "" : ` for ${keys.slice(0, MAX_NAMED_KEYS).join(", ")}${more}`;
  return newFailure({ ...cause, unsaved: keys, message: `changes${whose} are not saved: ${cause.message}` });
}

export function newUnsaved(): Unsaved {
  const accounts: Account[] = [];
  const accountsByKey = newLookup<string, Account>();
  let pending = 0;
  /** The first change that was given up since the last flush. */
  let lost: Failure | undefined;

  const accountOf = (key: string) => {
    let account = accountsByKey.get(key);
    if (account === undefined) {
      account = { key, pending: 0, hasLost: false };
      accounts.push(account);
      accountsByKey.set(key, account);
    }
    return account;
  };

  const track = <Value>(key: string | undefined, done: Done<Value>): Done<Value> => {
    const account = key === undefined ? undefined : accountOf(key);
    pending++;
    if (account !== undefined) account.pending++;
    return (error, value) => {
      pending--;
      lost ??= error;
      if (account !== undefined) {
        account.pending--;
        if (error !== undefined) account.hasLost = true;
      }
      done(error, value);
    };
  };

  /** `delay` is why changes are still waiting, if they are. */
  const verdict = (delay: string | undefined): Failure | undefined => {
    const isWaiting = delay !== undefined && pending > 0;
    const cause = isWaiting ? { code: "unavailable", message: delay } : lost;
    if (cause === undefined) return undefined;
    const unsaved = accounts.filter((account) => account.hasLost || (isWaiting && account.pending > 0));
    const keys = unsaved.map(({ key }) => key);
    if (!isWaiting) {
      lost = undefined;
      for (const account of unsaved) account.hasLost = false;
    }
    return naming(keys, cause);
  };

  const flush = (waits: Wait[], done: Done<undefined>) => {
    let left = waits.length + 1;
    let held: Failure | undefined;
    let hasAnswered = false;
    let cancelDeadline: Cancel | undefined;
    const answer = (delay: string | undefined) => {
      if (hasAnswered) return;
      hasAnswered = true;
      cancelDeadline?.();
      done(verdict(delay));
    };
    const onTurn: Done<unknown> = (error) => {
      held ??= error;
      left--;
      if (left === 0) answer(held?.message);
    };
    for (const wait of waits) wait(onTurn);
    if (left > 1)
      cancelDeadline = after(FLUSH_SECONDS, () => answer(`the store has not taken them in ${FLUSH_SECONDS} seconds`));
    onTurn(undefined);
  };

  return { track, flush, pending: () => pending };
}
