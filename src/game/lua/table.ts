// Lua tables that behave as LuaJIT's: a list is walked in order, `#` knows a constructor's size,
// and a key that is cleared and set again during a walk keeps its place. They replace fengari's own.
import { spend } from "./budget";
import { type Code, type LuaString, NilOrigin, type Slot, Tag, type Thread, assign, copy, hashOf } from "./internals";
import type { StandIn } from "./stand-ins";

interface Node {
  key: Slot;
  value: Slot;
  place: number;
}

/** A tag and a value for each item of the list, and for the key and the value of each node. */
export interface SavedTable {
  list: unknown[];
  nodes: unknown[];
  tidyAt: number;
}

/** Lent by fengari as it loads. */
export interface TableKit {
  slot: (type: Tag, value: unknown) => Slot;
  nil: () => Slot;
  fail: (thread: Thread, message: string) => never;
}

let kit: TableKit;
const NO_SLOTS: Slot[] = [];
const NO_NODES: Node[] = [];
const OBJECT_TAGS = [Tag.Table, Tag.Closure, Tag.NativeClosure, Tag.Userdata, Tag.Thread];

/** About what an entry takes, in bytes. */
const ITEM_SIZE = 50;
const NODE_SIZE = 200;
const NEW_INDEX_FLAG = 2;

export const hashOfKey = ({ type, value }: Slot): unknown => (type === Tag.String ? hashOf(value as LuaString) : value);

export class LuaTable {
  metatable: LuaTable | null = null;
  /** fengari's cache of absent metamethods. */
  flags = ~0;
  /** The engine's object, if this is its handle. */
  owner: { standIn?: StandIn } | undefined = undefined;
  /** Set where we made the table up, so that a key which it lacks is no fault of the addon's. */
  standIn: StandIn | undefined = undefined;
  /** The function that made it. Nothing for one of the engine's. */
  madeIn: Code | undefined = undefined;
  /** Whether that function wrote it out with entries. */
  isWrittenOut = false;
  /** Set by whatever changes an entry. Whoever keeps a copy clears it. */
  isChanged = false;
  /** The values of the keys from 0 on; some may be nil. */
  list = NO_SLOTS;
  /** All other keys. One whose value is nil stays until there are many such. */
  strong: Map<unknown, Node> | undefined = undefined;
  /** The slot of `__index`, which each step up a chain of classes asks for. */
  indexSlot: Slot | undefined = undefined;
  private nodes = NO_NODES;
  private tidyAt = 8;
  private lastVisited: Node | undefined = undefined;

  constructor(readonly id: number) {}

  /** The stand-in that this table is, or is the handle of. */
  get madeUpBy(): StandIn | undefined {
    return this.standIn ?? this.owner?.standIn;
  }

  get isGlobals(): boolean {
    return this.find("_G") !== undefined;
  }

  /** As a metatable. It may be false for one that lacks it too. */
  get lacksNewIndex(): boolean {
    return (this.flags & NEW_INDEX_FLAG) !== 0;
  }

  /** The slot under a number, a boolean, an object, or the hash of a string. */
  find(hash: unknown): Slot | undefined {
    if (typeof hash === "number" && (hash | 0) === hash && hash >= 0 && hash < this.list.length) return this.list[hash];
    return this.strong?.get(hash)?.value;
  }

  put(key: Slot, { type, value }: Slot): void {
    const hash = hashOfKey(key);
    const slot = this.find(hash);
    this.flags = 0;
    this.isChanged = true;
    const isNext = hash === (this.list.length || 1) || hash === 0;
    if (slot !== undefined && (slot.type !== Tag.Nil || !isNext || hash === 0)) {
      assign(slot, type, value);
    } else if (type !== Tag.Nil && isNext) {
      this.extend(hash, kit.slot(type, value));
    } else if (slot === undefined && this.isWorthKeeping(type, value)) {
      this.addNode(hash, kit.slot(key.type, key.value), kit.slot(type, value));
    }
  }

  /** For a string that is not a key yet. The table keeps both slots, and never writes to the key's. */
  putNew(key: Slot, value: Slot): void {
    if (!this.isWorthKeeping(value.type, value.value)) return;
    this.flags = 0;
    this.isChanged = true;
    this.addNode(hashOfKey(key), key, value);
  }

  /** Makes the list reach `last`, as a constructor does. */
  reserve(last: number): void {
    spend(ITEM_SIZE * Math.max(0, last + 1 - this.list.length));
    this.isChanged = true;
    if (this.list === NO_SLOTS) this.list = [];
    while (this.list.length <= last) this.list.push(this.takeNode(this.list.length) ?? kit.slot(Tag.Nil, null));
  }

  get length(): number {
    const { list } = this;
    let high = list.length - 1;
    if (high <= 0 || list[high].type !== Tag.Nil) {
      high = Math.max(0, high);
      while ((this.strong?.get(high + 1)?.value.type ?? Tag.Nil) !== Tag.Nil) high++;
      return high;
    }
    let low = 0;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (list[middle].type === Tag.Nil) high = middle;
      else low = middle;
    }
    return low;
  }

  /** Moves `key` and `value` on to the next entry. Gives nothing for a key that is not in the table. */
  advance(key: Slot, value: Slot): boolean | undefined {
    const hash = hashOfKey(key);
    const { list, nodes } = this;
    const isListed = typeof hash === "number" && (hash | 0) === hash && hash >= 0 && hash < list.length;
    let place = 0;
    if (key.type === Tag.Nil || isListed) {
      for (let index = isListed ? hash + 1 : 0; index < list.length; index++) {
        if (list[index].type === Tag.Nil) continue;
        assign(key, Tag.Float, index);
        copy(value, list[index]);
        return true;
      }
    } else {
      const node = this.lastVisited?.key.value === key.value ? this.lastVisited : this.strong?.get(hash);
      if (node === undefined) return undefined;
      place = node.place + 1;
    }
    while (place < nodes.length && nodes[place].value.type === Tag.Nil) place++;
    if (place === nodes.length) return false;
    this.lastVisited = nodes[place];
    copy(key, nodes[place].key);
    copy(value, nodes[place].value);
    return true;
  }

  save(): SavedTable {
    const saved: SavedTable = { list: [], nodes: [], tidyAt: this.tidyAt };
    for (const { type, value } of this.list) saved.list.push(type, value);
    for (const node of this.nodes) {
      const { key, value } = node;
      // A node that has moved to the list lingers among the nodes.
      if (this.strong?.get(hashOfKey(key)) === node) saved.nodes.push(key.type, key.value, value.type, value.value);
    }
    return saved;
  }

  restore({ list, nodes, tidyAt }: SavedTable): void {
    const slotAt = (values: unknown[], at: number) => kit.slot(values[at] as Tag, values[at + 1]);
    this.list = list.length === 0 ? NO_SLOTS : [];
    for (let at = 0; at < list.length; at += 2) this.list.push(slotAt(list, at));
    this.strong = undefined;
    this.indexSlot = undefined;
    this.nodes = NO_NODES;
    this.tidyAt = Infinity;
    for (let at = 0; at < nodes.length; at += 4) {
      const key = slotAt(nodes, at);
      this.addNode(hashOfKey(key), key, slotAt(nodes, at + 2));
    }
    this.tidyAt = tidyAt;
    this.lastVisited = undefined;
    this.flags = 0;
  }

  /** Each key and value that can itself change: a table, a closure, a userdata or a thread. */
  forEachObject(visit: (object: object) => void): void {
    const offer = ({ type, value }: Slot) => {
      if (OBJECT_TAGS.includes(type)) visit(value as object);
    };
    for (const slot of this.list) offer(slot);
    for (const { key, value } of this.nodes) {
      offer(key);
      offer(value);
    }
  }

  /** A nil is kept for the sake of the stand-in that it came from. A handle has few keys, and keeps any origin. */
  private isWorthKeeping(type: Tag, value: unknown): boolean {
    return type !== Tag.Nil || (value instanceof NilOrigin ? this.owner !== undefined : value !== null);
  }

  private extend(index: number, slot: Slot): void {
    this.reserve(index);
    this.list[index] = slot;
    while ((this.strong?.get(this.list.length)?.value.type ?? Tag.Nil) !== Tag.Nil) this.reserve(this.list.length);
  }

  private takeNode(index: number): Slot | undefined {
    const node = this.strong?.get(index);
    if (node === undefined) return undefined;
    const { value } = node;
    node.value = kit.slot(Tag.Nil, null);
    this.strong?.delete(index);
    return value;
  }

  private addNode(hash: unknown, key: Slot, value: Slot): void {
    spend(NODE_SIZE);
    if (this.strong === undefined) {
      this.strong = new Map();
      this.nodes = [];
    }
    if (this.nodes.length >= this.tidyAt) this.dropClearedNodes();
    const node = { key, value, place: this.nodes.length };
    this.nodes.push(node);
    this.strong.set(hash, node);
    if (hash === "__index") this.indexSlot = value;
  }

  private dropClearedNodes(): void {
    const kept: Node[] = [];
    for (const node of this.nodes) {
      const { key, value } = node;
      if (this.isWorthKeeping(value.type, value.value) || node === this.lastVisited || value === this.indexSlot) {
        node.place = kept.length;
        kept.push(node);
      } else if (this.strong?.get(hashOfKey(key)) === node) {
        this.strong.delete(hashOfKey(key));
      }
    }
    this.nodes = kept;
    this.tidyAt = 2 * kept.length + 8;
  }
}

/** What fengari expects of its module `ltable`. */
export function tableModule(lent: TableKit): object {
  kit = lent;
  return {
    Table: LuaTable,
    invalidateTMcache: (table: LuaTable) => (table.flags = 0),
    luaH_new: (thread: Thread) => new LuaTable(thread.l_G.id_counter++),
    luaH_get: (_: Thread, table: LuaTable, key: Slot) => table.find(hashOfKey(key)) ?? kit.nil(),
    luaH_getint: (table: LuaTable, key: number) => table.find(key) ?? kit.nil(),
    luaH_getstr: (table: LuaTable, key: LuaString) => table.find(hashOf(key)) ?? kit.nil(),
    luaH_getn: (table: LuaTable) => table.length,
    luaH_setint: (table: LuaTable, key: number, value: Slot) => table.put({ type: Tag.Float, value: key }, value),
    luaH_setfrom: (thread: Thread, table: LuaTable, key: Slot, value: Slot) => {
      if (key.type === Tag.Nil) {
        thread.l_G.meter.suspect(key);
        kit.fail(thread, "table index is nil");
      }
      if (key.value !== key.value) kit.fail(thread, "table index is NaN");
      table.put(key, value);
    },
    luaH_next: (thread: Thread, table: LuaTable, at: number) =>
      table.advance(thread.stack[at], thread.stack[at + 1]) ?? kit.fail(thread, "invalid key to 'next'"),
  };
}
