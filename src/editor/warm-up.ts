// Reads an addon's names a little at a time, so that the first request finds them ready and none has to wait long.
import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Scope, Workspace } from "./workspace";

const SLICE_MILLISECONDS = 10;

export class WarmUp {
  private readonly begun = new Set<string>();

  constructor(
    private readonly workspace: Workspace,
    private readonly onProblem: (problem: unknown) => void,
  ) {}

  /** Begins on each addon that has a file open. */
  start(): void {
    for (const file of this.workspace.open.keys()) {
      const scope = this.workspace.scopeOf(file);
      if (!scope.isAddon || this.begun.has(scope.path)) continue;
      this.begun.add(scope.path);
      this.read(scope).catch(this.onProblem);
    }
  }

  private async read(scope: Scope): Promise<void> {
    await letOthersRun();
    let sliceStart = performance.now();
    for (const path of this.workspace.namesIn(scope).paths()) {
      this.workspace.namesIn(scope).file(path).index();
      if (performance.now() - sliceStart < SLICE_MILLISECONDS) continue;
      await letOthersRun();
      sliceStart = performance.now();
    }
  }
}
