export type Finish = (report: () => void) => void;

/** Does its work, now or later, then calls `finish` with how to tell its caller; or `again`, to keep its turn. */
export type Task = (finish: Finish, again: Finish) => void;

/** Runs tasks one after another, in a loop, so that a long chain of instant ones does not deepen the stack. */
export function newQueue(): (task: Task) => void {
  const waiting: Task[] = [];
  let report: (() => void) | undefined;
  let isBusy = false;
  let isLooping = false;

  const step = () => {
    const tell = report;
    report = undefined;
    if (tell !== undefined) return tell();
    isBusy = true;
    const again: Finish = (finished) => {
      isBusy = false;
      report = finished;
      drain();
    };
    waiting[0]((finished) => {
      waiting.shift();
      again(finished);
    }, again);
  };

  const drain = () => {
    if (isLooping) return;
    isLooping = true;
    // A caller's callback that throws must not strand the tasks behind it.
    const thrown: unknown[] = [];
    while (report !== undefined || (!isBusy && waiting.length > 0)) {
      try {
        step();
      } catch (problem) {
        thrown.push(problem);
      }
    }
    isLooping = false;
    if (thrown.length > 0) throw thrown[0];
  };

  return (task) => {
    waiting.push(task);
    drain();
  };
}
