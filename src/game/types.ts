import type { SentEvent } from "./engine/events";
import type { HttpHandler, HttpRequest } from "./engine/http";
import type { Networked } from "./engine/network";
import type { PlayerOptions } from "./engine/players";

/** Whatever Lua gave; a test names a type where it wants one. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type LuaValue = any;

export interface GameOptions {
  /** The folder that holds `scripts/`. */
  addon: string;
  /** "live", the default, has no `io`; "tools" has one that writes to `game.files`. */
  mode?: "live" | "tools";
  seed?: number;
  map?: string;
  /** Texts that lie over the addon's files, by their paths inside it. */
  files?: Record<string, string>;
  http?: HttpHandler;
  /** One call into Lua counts as an endless loop after this many instructions (40 million) or seconds (15). */
  maxSteps?: number;
  maxSeconds?: number;
}

export interface TestPlayer {
  readonly id: number;
  /** The hero's handle, once it has spawned. */
  readonly hero: LuaValue;
  say(text: string): void;
  /** Sends a custom event, as Panorama would. */
  send(event: string, data?: object): void;
  disconnect(): void;
  reconnect(): void;
}

export interface Game {
  /** Runs a chunk, which sees `values` as `...`, and gives its first result. */
  run<Result = LuaValue>(source: string, ...values: unknown[]): Result;
  require<Module = LuaValue>(name: string): Module;
  /** Runs addon_game_mode.lua, then its Precache and Activate. */
  activate(): void;
  /** Goes through the states up to a match in progress, and spawns the players' heroes on the way. */
  start(): void;
  /** Enters one state, such as "POST_GAME". */
  setState(state: string | number): void;
  /** Moves the clock, 30 ticks a second. */
  advance(seconds: number): void;
  /** The same, but waits at each tick for an asynchronous HTTP handler. */
  advanceAsync(seconds: number): Promise<void>;
  addPlayer(options?: PlayerOptions): TestPlayer;
  fireEvent(name: string, data?: object): void;
  /** Types a line into the console. */
  command(line: string): void;
  /** Sets a global or a method: "GetMapName", "PlayerResource:GetPlayerName", "CDOTA_BaseNPC:AddNewModifier". */
  supply<Value>(name: string, value: Value): Value;
  /** Calls `listener` before each call of a global function or a method, which still runs. */
  spy<Listener extends (...parts: LuaValue[]) => unknown>(name: string, listener: Listener): Listener;
  /** A net table as clients see it. */
  netTable(name: string): Record<string, Networked>;
  readonly globals: LuaValue;
  /** Each line printed so far. */
  readonly output: string[];
  readonly sentEvents: SentEvent[];
  readonly requests: HttpRequest[];
  /** The last arguments of each setter of GameRules and the game mode, such as `SetStartingGold`. */
  readonly settings: Record<string, unknown[]>;
  /** The overlay: what the option `files` gave, and what the game has written. */
  readonly files: Record<string, string>;
}
