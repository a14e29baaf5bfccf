// Makes a scene about half its size.
import type { Actor, Entry, EntryKind, Scene } from "./scene";

/** Whether a moment is one that should stay as it was recorded. */
export type IsPrecious = (time: number) => boolean;

/** The first, and the last of each step, so that a unit ends up where it did. */
function sparse<Sample extends [number, ...unknown[]]>(
  samples: Sample[],
  step: number,
  isPrecious: IsPrecious,
): Sample[] {
  return samples.filter(([time], at) => {
    if (at === 0 || at === samples.length - 1 || isPrecious(time)) return true;
    return Math.floor(time / step) !== Math.floor(samples[at + 1][0] / step);
  });
}

function sparseFigures(figures: Actor["figures"], step: number, isPrecious: IsPrecious): Actor["figures"] {
  const names = new Set(figures.map(([, name]) => name));
  const ofName = (name: string) => figures.filter((figure) => figure[1] === name);
  return [...names].flatMap((name) => sparse(ofName(name), step, isPrecious));
}

/** Drops every second entry of the kinds that fill the log, so that rare ones stay whole. */
function sparseLog(log: Entry[], isPrecious: IsPrecious): Entry[] {
  const counts = new Map<EntryKind, number>();
  for (const { kind } of log) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const most = Math.max(...counts.values());
  const passed = new Map<EntryKind, number>();
  return log.filter(({ kind, time }) => {
    if ((counts.get(kind) ?? 0) < most / 3 || isPrecious(time)) return true;
    const place = passed.get(kind) ?? 0;
    passed.set(kind, place + 1);
    return place % 2 === 1;
  });
}

/** Changes the scene itself, which a recorder may still be writing to. */
export function thin(scene: Scene, isPrecious: IsPrecious = () => false): void {
  scene.step *= 2;
  const { step } = scene;
  for (const actor of scene.actors) {
    actor.poses = sparse(actor.poses, step, isPrecious);
    actor.figures = sparseFigures(actor.figures, step, isPrecious);
  }
  scene.effects = scene.effects.filter(({ from, until = Infinity }) => until - from >= step || isPrecious(from));
  for (const effect of scene.effects) effect.stacks = sparse(effect.stacks, step, isPrecious);
  scene.flights = scene.flights.filter(({ path }, at) => at % 2 === 1 || isPrecious(path[0][0]));
  scene.searches = scene.searches.filter(({ time }, at) => at % 2 === 1 || isPrecious(time));
  const log = sparseLog(scene.log, isPrecious);
  scene.leftOut.entries += scene.log.length - log.length;
  scene.log = log;
}
