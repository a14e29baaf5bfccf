import { failure } from "../host/failure";
import { checkName } from "./classes";

/** Turns values that a save cannot hold, such as entity handles, into data and back. */
export interface Codec<Value = unknown, Data = unknown> {
  /** Is asked about everything but strings, numbers and booleans. One that throws has said no. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it probes values of any kind
  is: (this: void, value: any) => unknown;
  save: (this: void, value: Value) => Data;
  load: (this: void, data: Data) => Value | undefined;
}

export interface NamedCodec {
  name: string;
  codec: Codec;
}

export const codecs: NamedCodec[] = [];

/** Lets saves hold the values that `codec.is` accepts, also as keys. */
export function registerCodec<Value, Data>(name: string, codec: Codec<Value, Data>): void {
  checkName(name, "a codec's");
  if (typeof codec?.is !== "function" || typeof codec.save !== "function" || typeof codec.load !== "function") {
    throw failure("bad-argument", `the codec ${name} needs the functions is, save and load`);
  }
  const known = codecNamed(name);
  if (known === undefined) codecs.push({ name, codec: codec as Codec });
  else known.codec = codec as Codec;
}

export function codecNamed(name: string): NamedCodec | undefined {
  for (const each of codecs) if (each.name === name) return each;
  return undefined;
}

function accepts(codec: Codec, value: unknown): boolean {
  try {
    return !!codec.is(value);
  } catch {
    return false;
  }
}

export function codecFor(value: unknown): NamedCodec | undefined {
  for (const each of codecs) if (accepts(each.codec, value)) return each;
  return undefined;
}
