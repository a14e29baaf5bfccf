// Takes a game back to an earlier moment, so that an addon starts once and not for each trial.
// Every object keeps its identity, and so the closures that hold one stay right. That works as long as
// all that a game changes is reachable from its world through properties, arrays, maps and sets.
import { type Memory, memoryOf } from "./memories";

/** What one checkpoint has added to the one before it. */
interface Layer {
  /** The objects that were first seen here. */
  found: object[];
  firstMemory: number;
  /** The earlier memories of objects that had changed, by their places. */
  replaced: Map<number, Memory>;
}

/** A stack of moments. */
export class Checkpoints {
  private readonly memories: Memory[] = [];
  private readonly seen = new Set<object>();
  private readonly layers: Layer[] = [];

  constructor(private readonly root: object) {}

  /** Makes the present moment the newest checkpoint. It costs only what has changed since the one before. */
  push(): void {
    const { memories, seen } = this;
    const layer: Layer = { found: [], firstMemory: memories.length, replaced: new Map() };
    const visit = (part: unknown) => {
      if (typeof part !== "object" || part === null || seen.has(part)) return;
      const memory = memoryOf(part);
      if (memory === undefined) return;
      seen.add(part);
      layer.found.push(part);
      memories.push(memory);
    };
    for (let index = 0; index < layer.firstMemory; index++) {
      const earlier = memories[index];
      if (earlier.isCurrent()) continue;
      layer.replaced.set(index, earlier);
      memories[index] = memoryOf(earlier.object) ?? earlier;
      memories[index].forEachPart(visit);
    }
    visit(this.root);
    for (let index = layer.firstMemory; index < memories.length; index++) memories[index].forEachPart(visit);
    this.layers.push(layer);
  }

  /** Goes back to the newest checkpoint. */
  restore(): void {
    for (const memory of this.memories) {
      if (!memory.isCurrent()) memory.putBack();
    }
  }

  /** Forgets the newest checkpoint, and goes back to the one before. */
  pop(): void {
    const layer = this.layers.pop();
    if (layer === undefined) throw new Error("there is no checkpoint to forget");
    this.memories.length = layer.firstMemory;
    for (const object of layer.found) this.seen.delete(object);
    for (const [index, earlier] of layer.replaced) {
      this.memories[index] = earlier;
      earlier.putBack();
    }
    this.restore();
  }
}
