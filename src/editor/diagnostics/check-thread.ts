// `check` runs beside the server, so that a hover never waits for it and no addon can bring the server down.
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { PACKAGE_ROOT } from "../../addon/package";
import type { CheckOrder, CheckReply } from "./messages";

export class CheckThread {
  private worker: Worker | undefined;
  private texts: CheckOrder["texts"] = new Map();
  private changedOnDisk = new Set<string>();

  /** `open` is kept up to date by its owner. A thread that is started anew gets all of it. */
  constructor(private readonly open: ReadonlyMap<string, string>) {}

  noteText(file: string): void {
    this.texts.set(file, this.open.get(file));
  }

  noteChangeOnDisk(file: string): void {
    this.changedOnDisk.add(file);
  }

  /** One at a time. */
  check(path: string, open: string[]): Promise<CheckReply> {
    const worker = this.worker ?? this.start();
    const order: CheckOrder = { texts: this.texts, changedOnDisk: this.changedOnDisk, path, open };
    this.texts = new Map();
    this.changedOnDisk = new Set();
    return new Promise((resolve) => {
      const finish = (reply: CheckReply) => {
        worker.off("message", finish).off("error", fail);
        resolve(reply);
      };
      const fail = (problem: Error) => finish({ problem: problem.stack ?? problem.message });
      worker.on("message", finish).on("error", fail).postMessage(order);
    });
  }

  private start(): Worker {
    // Its output must not reach ours, which carries the protocol.
    const worker = new Worker(join(PACKAGE_ROOT, "dist/cli-check-thread.js"), { stdout: true });
    worker.on("error", () => (this.worker = undefined));
    this.worker = worker;
    this.texts = new Map(this.open);
    return worker;
  }
}
