import type { HttpHandler, HttpRequest } from "./engine/http";
import type { Networked } from "./engine/networked";
import type { GameWarning, ScriptError } from "./errors";
import type { MapEntity } from "./match/map/entities";
import type { SentEvent } from "./match/network";
import type { PlayerOptions } from "./match/players";

/** Whatever Lua gave; a test names a type where it wants one. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type LuaValue = any;

/** The build adds the methods that the API describes. Scripts add fields and methods of their own. */
export interface UnitHandle {
  [name: string]: LuaValue;
}

export interface AbilityHandle {
  [name: string]: LuaValue;
}

export interface Point {
  x: number;
  y: number;
  z?: number;
}

export interface LogLine<Unit = UnitHandle> {
  /** Game time in seconds. */
  time: number;
  kind: "cast" | "damage" | "heal" | "modifier added" | "modifier removed" | "death";
  /** To whom it happened, and who did it. */
  unit: Unit;
  source?: Unit;
  /** The ability's or the modifier's. */
  name?: string;
  amount?: number;
  damageType?: number;
}

export interface Fights {
  /** Puts a unit on the map; by default at its centre, for DOTA_TEAM_BADGUYS. */
  spawn(name: string, options?: { at?: Point; team?: number }): UnitHandle;
  /** Gives an ability at a level, by default 1, or an item. */
  give(unit: UnitHandle, name: string, level?: number): AbilityHandle;
  /** Orders the cast, and moves the clock until the spell starts. Throws, with the reason, if it does not. */
  cast(unit: UnitHandle, ability: string | AbilityHandle, target?: UnitHandle | Point): void;
  /** Orders an attack, which goes on as the clock moves. */
  attack(unit: UnitHandle, target: UnitHandle): void;
  /** The arguments of each call of a recorded function, such as "EmitSound" or "ParticleManager:CreateParticle". */
  calls(name: string): LuaValue[][];
  /** Casts, damage, healing, modifiers and deaths so far. */
  readonly log: LogLine[];
}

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
  /** Dota's folder, or one that holds scripts/npc. By default an install is looked for; `false` looks for none. */
  dota?: string | false;
  /** What the map would hold. "map" reads that from the .vmap of `map`, or else of the first map in addoninfo.txt. */
  entities?: MapEntity[] | "map";
  /** With "collect", an error in a callback goes into `game.errors` and the match goes on. */
  errors?: "throw" | "collect";
  /** `false` takes `debug` away, as some published games do. */
  debug?: boolean;
  /** `false` runs no script on a client. */
  client?: boolean;
  /** Has every state end by its timer, and not only those whose length the addon has set. */
  timedStates?: boolean;
  /** Has idle units attack enemies that come near. */
  idleAttacks?: boolean;
  /** Counts the lines that run, for `game.coverage()`. */
  coverage?: boolean;
  /** `false` records nothing for `game.report()`. */
  record?: boolean;
  /** One call into Lua counts as an endless loop after this many instructions (80 million) or seconds (15). */
  maxSteps?: number;
  maxSeconds?: number;
  /** Scripts are stopped once memory has grown by so much (1,024), or nears Node's own limit. */
  maxMegabytes?: number;
}

export interface TestPlayer {
  readonly id: number;
  /** The hero's handle, once it has spawned. */
  readonly hero: UnitHandle;
  say(text: string): void;
  /** Sends a custom event, as Panorama would. */
  send(event: string, data?: object): void;
  /** Has the hero buy an item, if the gold is there. */
  buy(item: string): void;
  disconnect(): void;
  reconnect(): void;
}

export interface Game extends Fights {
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
  netTable<Table = Record<string, Networked>>(name: string): Table;
  /** The lines that have run, in the format of lcov. */
  coverage(): string;
  /** Writes one page with the findings, a replay of the game so far, the abilities and the coverage. */
  report(file: string): void;
  readonly errors: ScriptError[];
  /** What did not stop a script, but its author should know; each subject once. */
  readonly warnings: GameWarning[];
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
