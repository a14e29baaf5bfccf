// Checks a call's arguments against the description, and converts them as the engine does.
import type { Signature, ValueKind } from "../../addon/api";
import { isInCallback } from "../engine/failures";
import type { EngineObject } from "../engine/world";
import { Angles, Vec } from "../lua/geometry";
import { numberToString } from "../lua/numbers";
import { LuaTable } from "../lua/table";
import { Refusal, fieldsOf, isFunction, isHandled, isSet, typeName } from "../lua/values";

const NAMES_IN_MESSAGES: Partial<Record<ValueKind, string>> = { enum: "number", angle: "QAngle" };

const WRONG = Symbol("wrong");

/** The engine deletes at the end of a frame, so the callbacks of that frame can still use a removed object. */
export function isGone({ removedAt, world }: EngineObject): boolean {
  return removedAt !== undefined && (removedAt < world.realClock.ticks || !isInCallback(world));
}

function asNumber(value: unknown): unknown {
  if (typeof value === "number") return value;
  const isNumeric = typeof value === "boolean" || (typeof value === "string" && !Number.isNaN(Number(value)));
  return isNumeric ? Number(value) : WRONG;
}

function asString(value: unknown): unknown {
  if (typeof value === "number") return numberToString(value);
  return typeof value === "object" ? WRONG : String((value as string | boolean | undefined) ?? "");
}

function converted(kind: ValueKind, value: unknown): unknown {
  switch (kind) {
    case "number":
      return asNumber(value);
    case "enum":
      return asNumber(value ?? 0);
    case "boolean":
      return isSet(value);
    case "string":
      return asString(value);
    case "vector":
    case "angle":
      return value instanceof Vec ? new (kind === "angle" ? Angles : Vec)(value.x, value.y, value.z) : WRONG;
    case "handle":
      if (isHandled(value)) return isGone(value as EngineObject) ? undefined : value;
      return value === undefined || value === false || value instanceof LuaTable ? undefined : WRONG;
    case "function":
      return value === undefined || isFunction(value) ? value : WRONG;
    default:
      return value;
  }
}

/** A test may leave arguments out, and give `{ x, y, z }` for a vector. */
function forgiven(kind: ValueKind, value: unknown): unknown {
  if (kind !== "vector" && kind !== "angle") return value;
  const { x, y, z } = fieldsOf<Vec>(value);
  return new (kind === "angle" ? Angles : Vec)(x, y, z);
}

const isPoint = (kind: ValueKind, value: unknown) =>
  kind === "vector" && value instanceof LuaTable && "x" in fieldsOf(value);

/** To the engine a function is one more handle. Working addons give the context for a precache's callback, and nothing depends on that. */
const isIdleCallback = (name: string, kind: ValueKind, value: unknown) =>
  kind === "function" && isHandled(value) && name.startsWith("Precache");

/** Converts `values` in place, from `first` on. */
export function convertArguments(
  name: string,
  { parameters }: Signature,
  values: unknown[],
  first: number,
  isLenient: boolean,
): void {
  for (let index = 0; index < parameters.length; index++) {
    const kind = parameters[index];
    const at = first + index;
    const value = values[at];
    const isLeftOut = at >= values.length;
    let result = converted(kind, value);
    if (result === WRONG && (isLenient || isLeftOut || isPoint(kind, value))) result = forgiven(kind, value);
    if (result === WRONG && isIdleCallback(name, kind, value)) result = undefined;
    if (result === WRONG) {
      throw new Refusal(
        `${name}: argument ${index + 1} must be a ${NAMES_IN_MESSAGES[kind] ?? kind}, not ${typeName(value)}`,
        at,
      );
    }
    if (result !== undefined || !isLeftOut) values[at] = result;
  }
}
