// The program of one worker thread: it does the jobs that the pool sends.
import { parentPort } from "node:worker_threads";
import { isFailure, messageOf } from "#host/error";
import type { Reply, Request } from "./pool";
import { Workbench } from "./workbench";

let current: { round: number; workbench: Workbench } | undefined;

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

parentPort?.on("message", ({ round, setup, job }: Request) => {
  try {
    if (current?.round !== round) {
      const kept = current?.workbench.catchUp(setup) ? current.workbench : undefined;
      current = { round, workbench: kept ?? new Workbench(setup) };
    }
    current.workbench.run(job, (news) => reply({ kind: "news", news }));
    reply({ kind: "done" });
  } catch (thrown) {
    if (!isFailure(thrown)) throw thrown;
    reply({ kind: "failed", code: thrown.code, message: messageOf(thrown) });
  }
});
