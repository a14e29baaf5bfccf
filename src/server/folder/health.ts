// Whether every save of a folder can be written. One player's folder of the wrong owner is enough to say no.
import { accessSync, constants, existsSync, rmSync } from "node:fs";
import { opendir } from "node:fs/promises";
import { join } from "node:path";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { createFile, unlessMissing } from "../disk";
import type { Layout } from "./layout";
import { readStored } from "./read";

/** Going through all saves may take one part in this many of the server's time. */
const SWEEP_SHARE = 10;
/** A sweep that is quicker than this is not worth sparing. */
const QUICK_SWEEP_MILLISECONDS = 20;
/** A longer sweep goes on after the answer, and counts for the next. */
const SWEEP_WAIT_MILLISECONDS = 1000;
/** Keeps the check short after a fault that hit everyone. */
const MAX_SUSPECTS = 1000;

function tryWriting(folder: string): void {
  const path = join(folder, ".health");
  rmSync(path, { force: true });
  createFile(path, "ok", undefined);
  rmSync(path);
}

export class Health {
  private readonly suspects = new Set<string>();
  private nextSweep = 0;

  constructor(private readonly layout: Layout) {}

  /** The save is tried at each check, until it works. */
  suspect(name: string): void {
    if (this.suspects.size < MAX_SUSPECTS) this.suspects.add(name);
  }

  async check(): Promise<void> {
    for (const place of this.layout.places) tryWriting(place);
    if (performance.now() >= this.nextSweep) {
      await Promise.race([this.sweep(), sleep(SWEEP_WAIT_MILLISECONDS, undefined, { ref: false })]);
    }
    for (const name of this.suspects) {
      readStored(this.layout, name);
      const history = this.layout.historyOf(name);
      if (existsSync(history)) tryWriting(history);
      this.suspects.delete(name);
      await nextTurn();
    }
  }

  private async sweep(): Promise<void> {
    const began = performance.now();
    this.nextSweep = Infinity;
    try {
      for await (const { name } of await opendir(this.layout.histories, { bufferSize: 256 })) {
        if (/^[^.]+@[^.]+$/.test(name) && !this.mayUse(name)) this.suspect(name);
      }
    } finally {
      const took = performance.now() - began;
      this.nextSweep = took < QUICK_SWEEP_MILLISECONDS ? 0 : began + SWEEP_SHARE * took;
    }
  }

  private mayUse(name: string): boolean {
    try {
      accessSync(this.layout.historyOf(name), constants.R_OK | constants.W_OK | constants.X_OK);
      unlessMissing(() => accessSync(this.layout.headOf(name), constants.R_OK));
      return true;
    } catch {
      return false;
    }
  }
}
