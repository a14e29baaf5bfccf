import type { Failure } from "../../host/failure";
import type { SkipOptions } from "../write";
import type { Store } from "../stores/store";

/** `value` is there when `error` is not. */
export type Callback<Data> = (this: void, error: Failure | undefined, value: Data) => void;

/** Gives the new data, or changes the old in place and gives nothing. */
export type Change<Data> = ((this: void, value: Data) => Data) | ((this: void, value: Data) => void);

export interface SlotOptions<Data> extends SkipOptions {
  name: string;
  /** The version of the data's shape, from 1. */
  version: number;
  store: Store;
  /** What a player with no save gets, a fresh copy each time. */
  defaults: Data;
  /** `migrations[n]` turns version n into n + 1. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each takes a past shape, which only its author knows
  migrations?: Record<number, ((this: void, old: any) => unknown) | undefined>;
  /** Refuses data by giving `false` or a text such as "items[2]: not an item". Runs on every load and save. */
  validate?: (this: void, value: Data) => unknown;
  /** Keeps each `update` while the store is down, and applies it exactly once when the store is back. */
  keepTrying?: boolean;
  /** For TypeScriptToLua builds that have no lualib_bundle.lua: `Promise`. */
  promise?: PromiseConstructor;
}

export interface Slot<Data> {
  load(this: void, key: string | number): Promise<Data>;
  load(this: void, key: string | number, callback: Callback<Data>): void;
  /** Refused after a failed load, and if the save has changed since this slot last saw it. */
  save(this: void, key: string | number, value: Data): Promise<Data>;
  save(this: void, key: string | number, value: Data, callback: Callback<Data>): void;
  /** Loads, changes and saves, and starts over on a conflict; so `change` may run more than once. */
  update(this: void, key: string | number, change: Change<Data>): Promise<Data>;
  update(this: void, key: string | number, change: Change<Data>, callback: Callback<Data>): void;
  /** How many saves and updates have had no answer yet. */
  pending(this: void): number;
  /** Tries now what is waiting, for up to 25 s. Fails, with the keys in `unsaved`, if a change since the last flush is not stored. */
  flush(this: void): Promise<void>;
  flush(this: void, callback: (this: void, error: Failure | undefined) => void): void;
}
