import { lua } from "./fengari";
import { type Closure, type Frame, Tag, type Thread } from "./internals";
import { textOf } from "./values";

export interface Call {
  /** Nothing for the engine's own code. */
  file?: string;
  line: number;
  name?: string;
  /** Whether it is a script that is loading, and not a function. */
  isTopLevel?: boolean;
}

const MAX_CALLS = 20;

export function placeOf(frame: Frame | null): Call {
  if (frame?.func?.type !== Tag.Closure) return { line: 0 };
  const { source, lineinfo } = (frame.func.value as Closure).p;
  const file = source === null ? "?" : textOf(source).replace(/^[@=]/, "").split("\n")[0];
  return { file: file === "dotakv" ? undefined : file, line: lineinfo[frame.l_savedpc - 1] ?? 0 };
}

/** The calls in progress, innermost first. */
export function callsOf(thread: Thread): Call[] {
  const calls: Call[] = [];
  const record = new lua.lua_Debug();
  for (let frame = thread.ci; frame.previous !== null && calls.length < MAX_CALLS; frame = frame.previous) {
    const call = placeOf(frame);
    if (call.file === undefined) continue;
    record.i_ci = frame;
    lua.lua_getinfo(thread, Buffer.from("n"), record);
    // A function's name is the one that its caller has for it, and ours would tell the reader nothing.
    const isCalledByUs = frame.previous.func?.type === Tag.Closure && placeOf(frame.previous).file === undefined;
    const name = record.name && !isCalledByUs ? Buffer.from(record.name).toString() : undefined;
    calls.push({ ...call, name, isTopLevel: (frame.func?.value as Closure).p.linedefined === 0 });
  }
  return calls;
}

/** How many calls lie above the newest one in a script, as `error` counts levels. Those are ours. */
export function levelOfScript(thread: Thread): number {
  let level = 0;
  for (let frame = thread.ci; frame.previous !== null; frame = frame.previous) {
    if (placeOf(frame).file !== undefined) return level;
    level++;
  }
  return 0;
}

export function tracebackOf(calls: Call[]): string {
  const lines = calls.map(({ file, line, name }) => `\n\t${file}:${line}${name ? `: in function '${name}'` : ""}`);
  return `stack traceback:${lines.join("")}`;
}
