export interface Shard {
  /** From 1 up to `count`. */
  number: number;
  count: number;
}

/** The shards of a list are as equal as can be, and together hold each item once. Neighbours stay together. */
export function shardOf<Item>(items: Item[], { number, count }: Shard): Item[] {
  const edge = (shardsBefore: number) => Math.ceil((shardsBefore * items.length) / count);
  return items.slice(edge(number - 1), edge(number));
}
