// The fields and globals that an error's nil may have come from, as the message and the text of its lines tell.

export interface Variable {
  name: string;
  /** Or else it is a global, or a local of the whole script. */
  isField: boolean;
}

/** A call in progress, with the lines of its script. */
interface Frame {
  lines: string[];
  line: number;
}

const MOST_STEPS = 2;
const NAMED = /\((field|global|upvalue|local) '(\w+)'\)/;
const READ = /(?<![\w.:])(\w+(?:\.\w+)*)\b(?!\s*[(:])/g;
const TEXT = /"[^"]*"|'[^']*'/g;
/** What an event lacks, no other script would have set. */
const EVENT = /^(keys|event|params|kv|data|args|filterTable)$/;

/** The line of the named function that `line` is in, or 0. */
export function functionStart(lines: string[], line: number): number {
  return 1 + lines.findLastIndex((text, index) => index < line && /\bfunction\s+[\w.:]+\s*\(/.test(text));
}

function readsIn(code: string): Variable[] {
  return Array.from(code.replace(TEXT, "").matchAll(READ), ([, path]) => path.split("."))
    .filter(([first]) => !EVENT.test(first) && !/^\d/.test(first))
    .map((path) => ({ name: path[path.length - 1], isField: path.length > 1 }));
}

/** What the function has given its local of this name, if it has one. */
function valueOfLocal({ lines, line }: Frame, name: string): string | undefined {
  const declaration = new RegExp(`\\blocal\\s+${name}\\s*=(.*)`);
  const before = lines.slice(functionStart(lines, line), line - 1);
  return before.map((text) => declaration.exec(text)?.[1]).findLast((value) => value !== undefined);
}

function isParameter({ lines, line }: Frame, name: string): boolean {
  const heading = lines.at(functionStart(lines, line) - 1) ?? "";
  return heading.slice(heading.indexOf("(")).split(/\W+/).includes(name);
}

const textOf = ({ lines, line }: Frame) => lines.at(line - 1) ?? "";

/** Follows a local to its value, and a parameter to the caller's line. `frames` has the innermost first. */
function sourcesOf(variable: Variable, [frame, ...callers]: Frame[], stepsLeft: number): Variable[] {
  if (variable.isField) return [variable];
  const value = valueOfLocal(frame, variable.name);
  if (value === undefined && !isParameter(frame, variable.name)) return [variable];
  const frames = value === undefined ? callers : [frame, ...callers];
  if (stepsLeft === 0 || frames.length === 0) return [];
  return readsIn(value ?? textOf(frames[0])).flatMap((each) => sourcesOf(each, frames, stepsLeft - 1));
}

export function variablesBehind(message: string, frames: Frame[]): Variable[] {
  if (frames.length === 0) return [];
  const code = textOf(frames[0]);
  const [, kind = "", name = ""] = NAMED.exec(message) ?? [];
  if (kind === "field") {
    const owner = new RegExp(`(\\w+)\\.${name}\\b`).exec(code)?.[1] ?? "";
    return EVENT.test(owner) ? [] : [{ name, isField: true }];
  }
  const suspects = kind === "" ? readsIn(code) : [{ name, isField: false }];
  return suspects.flatMap((variable) => sourcesOf(variable, frames, MOST_STEPS));
}
