// The records of a game's entities and modifiers. They refer to each other, so they share a file; the folders
// above this one hold what happens to them. What only one file needs is that file's `ownState`.
import type { Appointment } from "../engine/clock";
import type { EngineObject } from "../engine/world";
import type { Angles, Vec } from "../lua/geometry";
import type { LuaTable } from "../lua/table";
import type { HookName } from "../support/callbacks";
import type { AbilityKey, Definition, UnitFigure, UnitKey } from "../support/keys";
import type { Declaration } from "../support/names";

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
  /** Made up because a script looked for it on a map that we do not have. */
  isPlaceholder: boolean;
  scope?: LuaTable;
  /** For a corner of a path. */
  nextCorner?: Entity;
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
  hasSpawned: boolean;
  hasRandomed: boolean;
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
  definition: Definition<UnitKey>;
  /** Its figures under their keys in KV, which scripts can set. */
  base: Record<UnitFigure, number>;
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
  /** Full, and losing nothing, when it last regenerated. */
  isRested: boolean;
  /** From modifiers. */
  bonusAttributes: { Strength: number; Agility: number; Intelligence: number };
  abilities: (Ability | undefined)[];
  items: (Ability | undefined)[];
  modifiers: Modifier[];
  /** The modifiers that declare each property. */
  providers: Map<Declaration, Modifier[]>;
  states?: { tick: number; isOn: Set<number> };
  /** Properties that are being worked out, which a script must not enter again. */
  asking: Set<string>;
  cell?: number;
  order?: Order;
  queue: Order[];
  /** Where it walks when it has no order. */
  goal?: Entity | Vec;
  casting?: { ability: Ability; endsAt: number };
  channel?: { ability: Ability; target?: Entity; endsAt: number };
  swing?: { attack: Attack; endsAt: number };
  nextAttackAt: number;
  /** The game time of its last attack. */
  attackedAt: number;
  acquiresWhenIdle: boolean;
  /** Set by `play` in a crowd: it strikes no blow, and its lasting modifiers think seldom. */
  isDozing: boolean;
  movedAt: number;
  attackTarget?: Unit;
  forcedTarget?: Unit;
  cursorTarget?: Entity;
  cursorPosition: Vec;
  motion: { Horizontal?: Modifier; Vertical?: Modifier };
  respawn?: { appointment: Appointment; at: number };
  respawnPosition?: Vec;
  /** What scripts have said with SetUnitCanRespawn and SetRespawnsDisabled. */
  canRespawn?: boolean;
  areRespawnsDisabled: boolean;
  /** It was removed for being dead, and not by a script. */
  hasDecayed?: boolean;
  isReincarnating: boolean;
  original?: Unit;
}

export interface Ability extends Entity {
  definition: Definition<AbilityKey>;
  isItem: boolean;
  caster?: Unit;
  level: number;
  /** Game times. */
  readyAt: number;
  channelledAt: number;
  /** What was left of the cooldown when a script froze it. */
  frozenCooldown?: number;
  castPointOverride?: number;
  itemCharges: number;
  charges: number;
  recharge?: Appointment;
  isOn: boolean;
  isAutoCast: boolean;
  isAltCast: boolean;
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
  declared: Map<Declaration, HookName>;
  stacks: number;
  createdAt: number;
  appliedAt: number;
  duration: number;
  diesAt: number;
  expiry?: Appointment;
  think?: Appointment;
  thinksAt: number;
  thoughtAt: number;
  /** Its OnCreated has returned. */
  isCreated: boolean;
  isEnded: boolean;
  /** The modifier whose aura gave it. */
  source?: Modifier;
  /** As a script has set it for its motion. */
  priority?: number;
  hasTransmitter: boolean;
  isOnClient: boolean;
}
