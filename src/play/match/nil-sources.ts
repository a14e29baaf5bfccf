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

/** `frames` has the innermost first. A local is followed to its value, and a parameter to the caller's line. */
export function variablesBehind(message: string, frames: Frame[]): Variable[] {
  const [frame, caller] = [frames.at(0), frames.at(1)];
  if (frame === undefined) return [];
  const [, kind = "", name = ""] = NAMED.exec(message) ?? [];
  const isOfEvent = EVENT.test(new RegExp(`(\\w+)\\.${name}\\b`).exec(textOf(frame))?.[1] ?? "");
  if (kind === "field") return isOfEvent ? [] : [{ name, isField: true }];
  const suspects = kind === "" ? readsIn(textOf(frame)) : [{ name, isField: false }];
  return suspects.flatMap((variable) => {
    if (variable.isField) return [variable];
    const value = valueOfLocal(frame, variable.name);
    if (value !== undefined) return readsIn(value);
    return caller !== undefined && isParameter(frame, variable.name) ? readsIn(textOf(caller)) : [variable];
  });
}
