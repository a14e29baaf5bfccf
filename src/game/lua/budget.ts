// Stops a script that eats memory or time inside one instruction or one call of the engine, where no step is counted.
import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

export const MEGABYTE = 2 ** 20;
export const MAX_STRING_MEGABYTES = 128;
/** Asking V8 costs too much to do it for each table. */
const LOOK_INTERVAL = 16 * MEGABYTE;
/** The part of V8's limit that is kept for young objects. */
const YOUNG_GENERATION = 48 * MEGABYTE;

/** The Lua state that is running. Both of these throw if it must stop. */
export interface Spender {
  checkLimits(comingBytes: number): void;
  refuseLongString(): void;
}

let spender: Spender | undefined;
let sinceLastLook = 0;

/** Gives the one that it replaces. */
export function chargeTo(next: Spender | undefined): Spender | undefined {
  const previous = spender;
  spender = next;
  return previous;
}

/** Call it before taking about so much memory, and in any loop whose length a script decides. */
export function spend(bytes: number): void {
  sinceLastLook += bytes;
  if (sinceLastLook < LOOK_INTERVAL || spender === undefined) return;
  sinceLastLook = 0;
  spender.checkLimits(bytes);
}

export function spendOnString(length: number): void {
  if (length > MAX_STRING_MEGABYTES * MEGABYTE) spender?.refuseLongString();
  spend(length + 200);
}

function usedBytes(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

let collector: (() => void) | undefined;

function liveBytes(): number {
  if (collector === undefined) {
    setFlagsFromString("--expose-gc");
    collector = runInNewContext("gc") as () => void;
  }
  collector();
  // The bytes of dead strings are freed in the background, and only the next collection waits for that.
  if (getHeapStatistics().external_memory > LOOK_INTERVAL) collector();
  return usedBytes();
}

/** How far the heap has grown since a Lua state was made. It always stays short of where Node would abort. */
export class MemoryWatch {
  private readonly heapLimit = getHeapStatistics().heap_size_limit - YOUNG_GENERATION;
  private ceiling: number;
  private collectAt: number;
  private isExhausted = false;
  /** What the state may take, for messages. */
  readonly megabytes: number;

  constructor(maxMegabytes: number) {
    this.ceiling = Math.min(usedBytes() + maxMegabytes * MEGABYTE, 0.65 * this.heapLimit);
    this.collectAt = this.ceiling;
    this.megabytes = Math.round(Math.min(maxMegabytes, this.ceiling / MEGABYTE));
  }

  hasRoomFor(bytes: number): boolean {
    if (usedBytes() + bytes <= this.collectAt) return true;
    if (this.isExhausted) return false;
    const live = liveBytes();
    const hasRoom = live + bytes <= this.ceiling;
    // What a stopped script has stored stays, so the other scripts get a little room of their own.
    if (live > this.ceiling) this.ceiling = live + 2 * LOOK_INTERVAL;
    this.isExhausted = live > 0.8 * this.heapLimit;
    this.collectAt = Math.max(this.ceiling, Math.min(live + 4 * LOOK_INTERVAL, 0.8 * this.heapLimit));
    return hasRoom;
  }
}

function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The time that the process has worked, so that a busy machine makes no loop look endless. */
export class Stopwatch {
  private readonly wall = performance.now();
  private readonly cpu = cpuMilliseconds();

  isPast(seconds: number): boolean {
    return performance.now() - this.wall > 1000 * seconds && cpuMilliseconds() - this.cpu > 1000 * seconds;
  }
}
