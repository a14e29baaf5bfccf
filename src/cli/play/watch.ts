import { setTimeout as sleep } from "node:timers/promises";

/** A build or a save touches several files at once. */
const QUIET_MILLISECONDS = 100;

/** Does `work` now, and again after each change in the folder, until `signal` ends it. */
export async function eachChange(folder: string, signal: AbortSignal, work: () => Promise<void>): Promise<void> {
  const { watch } = await import("chokidar");
  const watcher = watch(folder, { ignoreInitial: true, ignored: /[\\/](node_modules|\.git)([\\/]|$)/ });
  let changes = 0;
  let wake: (() => void) | undefined;
  watcher.on("all", () => {
    changes++;
    wake?.();
  });
  signal.addEventListener("abort", () => wake?.());
  await new Promise<void>((resolve) => watcher.once("ready", resolve));
  while (!signal.aborted) {
    const handled = changes;
    await work();
    if (changes === handled && !signal.aborted) await new Promise<void>((resolve) => (wake = resolve));
    await sleep(QUIET_MILLISECONDS);
  }
  await watcher.close();
}
