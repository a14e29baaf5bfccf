// What a save cannot hold, and why.
import { isAllFields, isObject } from "#host/objects";
import { NULL, describeValue, isHandle, isPlain } from "#host/table";
import { classMarkOf, isTripleName } from "./classes";
import { codecFor } from "./codecs";

export function isKeyScalar(value: unknown): value is string | number | boolean {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean";
}

/** Leaving codecs aside. Looks at the value itself, not at what it holds. */
export function reasonAgainstAsItIs(value: unknown): string | undefined {
  if (isPlain(value) || isKeyScalar(value) || value === undefined || value === NULL) return undefined;
  if (!isObject(value)) return describeValue(value);
  if (isHandle(value))
    return 'an entity handle; convert it with registerCodec, or leave it out with unsupported = "skip"';
  const mark = classMarkOf(value);
  if (mark === undefined) return `${describeValue(value)} unless its class is registered`;
  const isKnownKind = mark[1] === "Map" || mark[1] === "Set" || isTripleName(mark[1]);
  return isKnownKind || isAllFields(value) ? undefined : `${describeValue(value)}: its fields are not all it holds`;
}

/** What follows "cannot save", if the value cannot be saved. */
export function reasonAgainst(value: unknown): string | undefined {
  const reason = reasonAgainstAsItIs(value);
  return reason === undefined || codecFor(value) !== undefined ? undefined : reason;
}
