// The strings that a value can be: whole ones, and the shapes of computed ones.
import { remembered } from "../../remembered";
import type { Word } from "../span";
import type { Parameter, Value } from "./code";

export type Name =
  /** One that stands beside computed ones is not certain: it may be only the start of a name that is added to. */
  ({ kind: "exact"; isCertain: boolean } & Word) | { kind: "shape"; shape: RegExp } | { kind: "any" };

const MOST_COMBINATIONS = 200;
const MOST_NAMES = 2000;
const LONGEST_PATTERN = 1000;

/** One way to fill the parts of a joined value so far. */
interface Piece {
  pattern: string;
  /** Absent once a part is computed. */
  text?: string;
  /** Of its longest part. */
  span?: Word["span"];
}

const ANYTHING: Piece = { pattern: ".*" };

const lengthOf = ({ span }: Piece) => (span ? span.end - span.start : -1);
const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** Remembered, since variables that are made of each other share their parts. */
const piecesOf = remembered((value: Value): Piece[] => {
  const pieces = freshPiecesOf(value);
  const isTooMuch = pieces.length > MOST_NAMES || pieces.some(({ pattern }) => pattern.length > LONGEST_PATTERN);
  return isTooMuch ? [ANYTHING] : pieces;
});

function freshPiecesOf(value: Value): Piece[] {
  switch (value.kind) {
    case "text":
      return [{ pattern: escaped(value.text), text: value.text, span: value.span }];
    case "literal":
    case "some-number":
      // A number in a name is mostly a counter, whose first value alone is written.
      return [{ pattern: value.kind === "literal" && typeof value.literal === "boolean" ? "\\w+" : "-?\\d+" }];
    case "nothing":
      return [];
    case "either":
      return value.options.flatMap(piecesOf);
    case "joined":
      return value.parts.reduce(append, [{ pattern: "", text: "" }]);
    default:
      return [ANYTHING];
  }
}

function append(heads: Piece[], part: Value): Piece[] {
  let tails = piecesOf(part);
  if (tails.length === 0 || tails.includes(ANYTHING) || heads.length * tails.length > MOST_COMBINATIONS)
    tails = [ANYTHING];
  return heads.flatMap((head) =>
    tails.map((tail) => ({
      pattern: head.pattern + tail.pattern,
      text: head.text === undefined || tail.text === undefined ? undefined : head.text + tail.text,
      span: lengthOf(tail) > lengthOf(head) ? tail.span : head.span,
    })),
  );
}

/** A shape with many gaps could take long to match, so only its two ends are kept. */
function shapeOf(pattern: string): Name {
  const parts = pattern.split(/(?:(?<!\\)\.\*|(?<=\\\\)\.\*)+/);
  if (parts.every((part) => part === "")) return { kind: "any" };
  const kept = parts.length > 3 ? [parts[0], parts[parts.length - 1]] : parts;
  return { kind: "shape", shape: new RegExp(`^${kept.join(".*")}$`, "is") };
}

export function namesOf(values: Value[]): Name[] {
  const pieces = values.flatMap(piecesOf);
  const isCertain = pieces.every(({ text }) => text !== undefined);
  return pieces.map(({ pattern, text, span }) =>
    text === undefined || span === undefined ? shapeOf(pattern) : { kind: "exact", text, span, isCertain },
  );
}

export const nameOfWord = ({ text, span }: Word): Name => ({ kind: "exact", text, span, isCertain: true });

export function certainAmong(names: Name[]): Word[] {
  return names.flatMap((name) => (name.kind === "exact" && name.isCertain ? [name] : []));
}

/** The first parameter on which the values depend. */
export function parameterIn(values: Value[]): Parameter | undefined {
  for (const value of values) {
    if (value.kind === "parameter") return value;
    const inner = value.kind === "joined" ? value.parts : value.kind === "either" ? value.options : [];
    const parameter = parameterIn(inner);
    if (parameter) return parameter;
  }
  return undefined;
}

export function couldBe(name: Name, text: string): boolean {
  if (name.kind === "exact") return name.text === text;
  return name.kind === "any" || name.shape.test(text);
}

/** All that some names could be, for quick look-up. */
export class NameSet {
  readonly exact = new Set<string>();
  hasAny = false;
  private readonly shapes = new Map<string, RegExp>();

  constructor(names: Iterable<Name> = []) {
    for (const name of names) this.add(name);
  }

  add(name: Name): void {
    if (name.kind === "exact") this.exact.add(name.text);
    else if (name.kind === "shape") this.shapes.set(name.shape.source, name.shape);
    else this.hasAny = true;
  }

  /** Leaves out the names of which nothing is known. */
  has(text: string): boolean {
    if (this.exact.has(text)) return true;
    for (const shape of this.shapes.values()) {
      if (shape.test(text)) return true;
    }
    return false;
  }

  couldHave(text: string): boolean {
    return this.hasAny || this.has(text);
  }
}
