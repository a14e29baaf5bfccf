// All that a format knows of a schema: how to call it, and how to turn what it objects to into a failure.
import { newFailure } from "#host/error";
import { type Key, type Table, sortBy } from "#host/table";
import { failure } from "../host/failure";
import { spellPath } from "./path";
import { type NamedText, locator } from "./position";

/** A step down in the source: a key, or which of a repeated key's values, from 0. */
export type Step = Key | { nth: number };

export interface Objection {
  expected: string;
  found: string;
  /** Both run from the value outwards. */
  keys: Key[];
  steps: Step[];
  isAboutKey?: boolean;
}

export interface Reading {
  /**
   * "text" has only strings, and in "jevko" an empty one may be an empty list. "writing" is typed data on its way
   * into KV, and keeps the keys that no schema names. So does a "save", which is changed in place.
   */
  mode: "text" | "jevko" | "typed" | "writing" | "save";
  objections: Objection[];
  depth: number;
  isRepeat: (this: void, value: unknown) => boolean;
  /** For a format whose keys may repeat: the values of these keys, as if they were one repeated key. */
  gather?: (this: void, table: Table, keys: Key[]) => unknown;
}

interface Issue {
  readonly message: string;
  readonly path: readonly Key[];
}

/** On Node a schema is a Standard Schema, and a Standard JSON Schema. */
export interface Standard<Value> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    value: unknown,
  ) => { readonly value: Value; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
  readonly jsonSchema: Record<"input" | "output", (options?: { target?: string }) => Record<string, unknown>>;
  readonly types?: { readonly input: unknown; readonly output: Value };
}

export interface Schema<Value = unknown> {
  readonly "~standard": Standard<Value>;
}

/** The type of the data that a schema gives. */
export type Infer<Of extends Schema> = NonNullable<Of["~standard"]["types"]>["output"];

export interface WithSchema<Value> {
  schema: Schema<Value>;
}

/** What a schema is inside. */
export interface Shape {
  read: (this: void, value: unknown, reading: Reading) => unknown;
  /** Gives checked data as KV holds it. */
  write: (this: void, value: unknown) => unknown;
  /** Of an object. */
  names?: string[];
}

export interface Origin {
  mode: Reading["mode"];
  file?: string;
  isRepeat?: Reading["isRepeat"];
  gather?: Reading["gather"];
  /** Where in the text the value is, or its key. */
  find?: (this: void, steps: Step[], isKey: boolean) => { source: NamedText; at: number } | undefined;
  remark?: string;
}

const MAX_LISTED = 10;
const never = () => false;

export function shapeOf(schema: unknown): Shape {
  if (typeof schema === "object" && typeof (schema as Shape | undefined)?.read === "function") return schema as Shape;
  throw failure("bad-argument", "a schema must come from the functions of dotakv.schema");
}

export interface Outcome {
  value: unknown;
  objections: Objection[];
}

export function tryShape(shape: Shape, value: unknown, { mode, isRepeat, gather }: Origin): Outcome {
  const reading: Reading = { mode, objections: [], depth: 0, isRepeat: isRepeat ?? never, gather };
  return { value: shape.read(value, reading), objections: reading.objections };
}

function problemOf({ expected, found, keys, steps, isAboutKey }: Objection, origin: Origin) {
  const path = spellPath(keys.reverse());
  const place = origin.find?.(steps.reverse(), isAboutKey === true);
  const position = place === undefined ? undefined : locator(place.source.text)(place.at);
  const file = place?.source.file ?? origin.file;
  let where = file === undefined ? "" : `${file}: `;
  if (position !== undefined) where = `${file}:${position.line}:${position.column}: `;
  const message = `${where}${path === "" ? "" : `${path}: `}expected ${expected}, but found ${found}`;
  return { file, line: position?.line, column: position?.column, path, expected, found, message };
}

/** Gives the typed data, or throws the failure `invalid` with every problem. */
export function applySchema(schema: unknown, data: unknown, origin: Origin): unknown {
  return valueOf(tryShape(shapeOf(schema), data, origin), origin);
}

export function valueOf({ value, objections }: Outcome, origin: Origin): unknown {
  if (objections.length === 0) return value;
  const problems = objections.map((objection) => problemOf(objection, origin));
  const rank = ({ line, column }: { line?: number; column?: number }) => (line ?? 0) + (column ?? 0) / 1e9;
  sortBy(problems, (a, b) => rank(a) < rank(b) || (rank(a) === rank(b) && a.path < b.path));
  const lines = problems.slice(0, MAX_LISTED).map(({ message }) => message);
  if (problems.length > MAX_LISTED) lines.push(`and ${problems.length - MAX_LISTED} more`);
  if (origin.remark !== undefined) lines.push(origin.remark);
  const { file, line, column, path, expected, found } = problems[0];
  throw newFailure({ code: "invalid", file, line, column, path, expected, found, problems, message: lines.join("\n") });
}
