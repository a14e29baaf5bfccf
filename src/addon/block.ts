// KV as the engine holds it: in order, with repeats, and looked up without regard to case.
import { dotaApi } from "./api";

export interface Entry {
  key: string;
  value: string | Block;
  /** Where its key and its value start, for what the addon itself defines. */
  file?: string;
  at?: number;
  valueAt?: number;
  /** Just past the key, and past the value or its closing brace. */
  keyEnd?: number;
  valueEnd?: number;
}

export class Block {
  private index?: Map<string, Entry>;

  constructor(readonly entries: Entry[] = []) {}

  static from(data: object): Block {
    const entries = Object.entries(data as Record<string, string | object>);
    return new Block(
      entries.map(([key, item]) => ({ key, value: typeof item === "object" ? Block.from(item) : item })),
    );
  }

  /** Of equal keys, the last. */
  entry(key: string): Entry | undefined {
    this.index ??= new Map(this.entries.map((entry) => [entry.key.toLowerCase(), entry]));
    return this.index.get(key.toLowerCase());
  }

  text(key: string): string | undefined {
    const value = this.entry(key)?.value;
    return typeof value === "string" ? value : undefined;
  }

  block(key: string): Block | undefined {
    const value = this.entry(key)?.value;
    return typeof value === "object" ? value : undefined;
  }

  number(key: string, absent = 0): number {
    const text = this.text(key);
    return text === undefined ? absent : Number.parseFloat(text) || 0;
  }

  flags(key: string, absent = 0): number {
    const text = this.text(key);
    return text === undefined ? absent : flagsOf(text);
  }

  blocks(): [string, Block][] {
    const blocks: [string, Block][] = [];
    for (const { key, value } of this.entries) {
      if (typeof value === "object") blocks.push([key, value]);
    }
    return blocks;
  }

  /** With what the bases have and this one lacks, the first base first. Blocks that meet are merged if `isDeep`. */
  over(bases: Block[], isDeep: boolean): Block {
    const groups = new Map<string, { last: Entry; owner: Block; beneath: Block[] }>();
    const all: Entry[] = [];
    for (const owner of [this, ...bases]) {
      for (const entry of owner.entries) {
        const group = groups.get(entry.key.toLowerCase()) ?? { last: entry, owner, beneath: [] };
        groups.set(entry.key.toLowerCase(), group);
        if (group.owner === owner) {
          group.last = { ...entry };
          all.push(group.last);
        } else if (isDeep && typeof entry.value === "object") {
          group.beneath.push(entry.value);
        }
      }
    }
    for (const { last, beneath } of groups.values()) {
      if (beneath.length > 0 && typeof last.value === "object") last.value = last.value.over(beneath, true);
    }
    return new Block(all);
  }
}

/** The value of "A | B". KV puts DOTA_ before some names that scripts know without it. */
export function flagsOf(text: string): number {
  const { constants } = dotaApi();
  let flags = 0;
  for (const name of text.split(/[\s|]+/)) flags |= constants[name] ?? constants[name.slice(5)] ?? Number(name);
  return flags;
}

/** The values of the keys that match, at any depth. */
export function textsIn(block: Block, wanted: RegExp): string[] {
  return block.entries.flatMap(({ key, value }) =>
    typeof value !== "string" ? textsIn(value, wanted) : wanted.test(key) ? [value] : [],
  );
}
