// What a game consists of. These are records only; the folders beside this file hold what happens to them.
import type { Addon } from "../../addon/addon";
import type { Block } from "../../addon/block";
import type { Appointment, Clock } from "../engine/clock";
import type { Angles, Vec } from "../lua/geometry";
import type { LuaTable } from "../lua/table";
import type { Handled } from "../lua/values";
import type { LuaError, Vm } from "../lua/vm";
import type { Dice } from "../lua/random";

export interface EngineObject extends Handled {
  world: World;
  /** The tick at which it was removed. */
  removedAt?: number;
  /** The last arguments of each recorded setter. */
  recorded?: Map<string, unknown[]>;
  /** Callbacks in JavaScript, for what is data-driven or built in. They take the place of a script's. */
  hooks?: Hooks;
}

export type Hooks = Record<string, ((...values: never[]) => unknown) | undefined>;

export interface Entity extends EngineObject {
  kind: "entity" | "unit" | "ability" | "player";
  index: number;
  classname: string;
  name: string;
  team: number;
  owner?: Entity;
  position: Vec;
  angles: Angles;
  health: number;
  maxHealth: number;
  createdAt: number;
  thinkers: Map<string, Appointment>;
  /** What scripts store on it through the engine. */
  notes: Map<string, unknown>;
  scope?: LuaTable;
  /** For an item on the ground. */
  contained?: Ability;
}

export interface Player extends Entity {
  id: number;
  accountId: number;
  isBot: boolean;
  isConnected: boolean;
  heroName?: string;
  hero?: Unit;
  reliableGold: number;
  unreliableGold: number;
  /** Kills, deaths, damage and the like, by the name that follows Get in the API. */
  score: Record<string, number | undefined>;
}

export interface Order {
  type: number;
  target?: Entity;
  position?: Vec;
  ability?: Ability;
}

export interface Attack {
  record: number;
  attacker: Unit;
  target: Unit;
  damage: number;
  hasProcs: boolean;
  isFake: boolean;
  cannotMiss: boolean;
  isExtra: boolean;
}

export interface Unit extends Entity {
  unitName: string;
  definition: Block;
  /** Its figures under their keys in KV, which scripts can set. */
  base: Record<string, number>;
  isHero: boolean;
  isAlive: boolean;
  isIllusion: boolean;
  player?: Player;
  controller?: number;
  level: number;
  experience: number;
  abilityPoints: number;
  mana: number;
  maxMana: number;
  /** Strength, agility and intellect from modifiers. */
  bonusAttributes: number[];
  abilities: (Ability | undefined)[];
  items: (Ability | undefined)[];
  modifiers: Modifier[];
  /** The modifiers that declare each property. */
  providers: Map<string, Modifier[]>;
  states?: { tick: number; isOn: Set<number> };
  /** Properties that are being worked out, which a script must not enter again. */
  asking: Set<string>;
  cell?: number;
  order?: Order;
  queue: Order[];
  casting?: { ability: Ability; endsAt: number };
  channel?: { ability: Ability; endsAt: number };
  swing?: { attack: Attack; endsAt: number };
  nextAttackAt: number;
  movedAt: number;
  attackTarget?: Unit;
  forcedTarget?: Unit;
  cursorTarget?: Entity;
  cursorPosition: Vec;
  motion: { Horizontal?: Modifier; Vertical?: Modifier };
  respawn?: { appointment: Appointment; at: number };
  isReincarnating: boolean;
  original?: Unit;
}

export interface Ability extends Entity {
  definition: Block;
  isItem: boolean;
  caster?: Unit;
  level: number;
  /** Game times. */
  readyAt: number;
  channelledAt: number;
  itemCharges: number;
  charges: number;
  recharge?: Appointment;
  isOn: boolean;
  isAutoCast: boolean;
  isHidden: boolean;
  isActivated: boolean;
  isEquipped: boolean;
  intrinsics: Modifier[];
  container?: Entity;
  /** How often its effect has begun. */
  uses: number;
}

export interface Modifier extends EngineObject {
  name: string;
  serial: number;
  parent: Unit;
  caster?: Unit;
  ability?: Ability;
  attributes: number;
  /** Each property and event that it declares, without its prefix, and the callback that answers it. */
  declared: Map<string, string>;
  stacks: number;
  createdAt: number;
  appliedAt: number;
  duration: number;
  diesAt: number;
  expiry?: Appointment;
  think?: Appointment;
  thinksAt: number;
  isEnded: boolean;
  /** The modifier whose aura gave it. */
  source?: Modifier;
  hasTransmitter: boolean;
  isOnClient: boolean;
}

export interface Projectile {
  id: number;
  position: Vec;
  speed: number;
  ability?: Ability;
  /** Moves it by one tick, and says whether it flies on. */
  fly: () => boolean;
  tracking?: { target?: Entity; isDodgeable: boolean };
  linear?: { velocity: Vec; radius: number };
}

export interface Listener {
  name: string;
  isCustom: boolean;
  handler: unknown;
  context?: unknown;
}

export type Networked = string | number | { [key: string]: Networked };

export interface SentEvent {
  name: string;
  data: Networked | undefined;
  /** Absent for an event to all clients. */
  player?: number;
  team?: number;
}

export interface HttpRequest {
  method: string;
  url: string;
  /** Names in lower case. */
  headers: Record<string, string>;
  parameters: Record<string, string>;
  body: string;
}

export interface HttpResponse {
  /** 200 by default; 0 is a failed connection. */
  status?: number;
  body?: string;
  /** Seconds of game time until it arrives. Past the request's time-out, it fails with status 0. */
  delay?: number;
}

export type HttpHandler = (request: HttpRequest) => HttpResponse | Promise<HttpResponse>;

export interface LogEntry {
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

export interface Settings {
  isTools: boolean;
  map: string;
  seed: number;
  collectsErrors: boolean;
  hasClient: boolean;
  hasDebug: boolean;
  timedStates: boolean;
  idleAttacks: boolean;
  /** Whether a map's entity is made when a script looks for one in vain. */
  makesPlaceholders: boolean;
  /** Whether calls and combat are logged, which a long match that nobody reads can do without. */
  keepsLogs: boolean;
  maxSteps: number;
  maxSeconds: number;
  http?: HttpHandler;
}

/** The parts of the game that lower ones need to call back. */
export interface Wiring {
  abilityHooks(ability: Ability): Hooks | undefined;
  modifierHooks(modifier: Modifier): Hooks | undefined;
  /** A client's Lua state, made on first use. */
  client(): Vm;
}

export interface World {
  addon: Addon;
  options: Settings;
  wiring: Wiring;
  vm: Vm;
  /** The Lua state whose call the API is answering. */
  caller: Vm;
  dice: Dice;
  /** Real time, and the game's, which stands still in a pause. */
  clock: Clock;
  game: Clock;
  isPaused: boolean;
  phase: number;
  phaseBeganAt: number;
  phaseEnd?: Appointment;
  startedAt?: number;
  /** The last arguments of each setter of the rules and the game mode. */
  settings: Record<string, unknown[] | undefined>;
  /** Values of the models that need no record of their own. */
  notes: Map<string, unknown>;
  lastId: number;
  lastIndex: number;
  entities: Map<number, Entity>;
  units: Set<Unit>;
  grid: Map<number, Set<Unit>>;
  players: Player[];
  mode?: Entity;
  /** The modifiers that listen for each event. */
  modifierListeners: Map<string, Modifier[]>;
  auras: Set<Modifier>;
  projectiles: Map<number, Projectile>;
  /** What LinkLuaModifier was told, on each side. */
  links: Map<string, { file: string; motion: number }>[];
  /** The scope in which each script of an ability or a modifier ran, for each side. */
  scopes: Map<string, LuaTable | undefined>[];
  listeners: Map<number, Listener>;
  commands: Map<string, unknown>;
  convars: Map<string, string>;
  netTables: Map<string, Map<string, Networked>>;
  /** The spelling in which KV's reader first saw each key. */
  spellings: Map<string, string>;
  sentEvents: SentEvent[];
  requests: HttpRequest[];
  pendingRequests: Set<Promise<void>>;
  placeholders: string[];
  /** A caster that was lent abilities which its KV lacks. Its illusions would have them too. */
  standIn?: Unit;
  output: string[];
  calls: { name: string; self: unknown; values: unknown[] }[];
  log: LogEntry[];
  errors: { error: LuaError; time: number }[];
  /** Failures that are not a script's, to be thrown at the test. */
  thrown: unknown[];
  /** Callbacks in progress. */
  nesting: number;
  /** Functions that ran into an endless loop, and are not called again. */
  halted: Set<unknown>;
}
