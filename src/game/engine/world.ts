// What every rule of a game needs. All other state lives in the file that owns it; see `ownState`.
import { Addon } from "../../addon/addon";
import type { Handled } from "../lua/values";
import { LuaError, Vm } from "../lua/vm";
import type { HookName } from "../support/callbacks";
import { Clock } from "./clock";
import { Dice } from "./dice";
import type { HttpHandler } from "./http";
import type { StateOwner } from "./own-state";

export interface WorldOptions {
  isTools: boolean;
  map: string;
  seed: number;
  collectsErrors: boolean;
  hasClient: boolean;
  hasDebug: boolean;
  timedStates: boolean;
  idleAttacks: boolean;
  /** For `play`, which guesses where a test would be told: it makes the entities that scripts look for, and forgives an extra argument. */
  makesPlaceholders: boolean;
  /** Whether calls and prints are kept, which a long match that nobody reads can do without. */
  keepsLogs: boolean;
  maxSteps: number;
  maxSeconds: number;
  maxMegabytes?: number;
  http?: HttpHandler;
}

export interface World extends StateOwner {
  readonly addon: Addon;
  readonly options: WorldOptions;
  /** The server's Lua state. */
  readonly vm: Vm;
  /** A client's Lua state, made on first use. */
  client(): Vm;
  /** The Lua state whose call the API is answering. */
  caller: Vm;
  readonly dice: Dice;
  readonly realClock: Clock;
  /** Stands still in a pause. */
  readonly gameClock: Clock;
  /** The last number that was given to a listener, a projectile, an attack or the like. */
  lastId: number;
  readonly errors: { error: LuaError; time: number }[];
  /** The console. */
  readonly output: string[];
}

export type Hook = (...values: never[]) => unknown;

/** Callbacks in JavaScript, for what is data-driven or built in. They take the place of a script's. */
export type Hooks = Partial<Record<HookName, Hook>>;

/** Anything that scripts hold by a handle. */
export interface EngineObject extends Handled, StateOwner {
  world: World;
  /** The tick at which it was removed. */
  removedAt?: number;
  hooks?: Hooks;
}
