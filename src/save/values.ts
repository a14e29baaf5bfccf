import { isPlain } from "#host/table";
import { type Input, readSource } from "../text/source";
import { textOfEngineTable } from "./engine-table";
import { type Job, type Machine, jobOf, runToEnd } from "./job";
import { saveReader } from "./read";
import { type SerializeOptions, saveWriter } from "./write";

export interface DeserializeOptions {
  /** The name that messages give the text. */
  file?: string;
}

function readerOf(input: Input | object, options: DeserializeOptions | undefined): Machine<unknown> {
  if (!isPlain(input)) return saveReader(readSource(input, options), true);
  return saveReader({ text: textOfEngineTable(input), file: options?.file ?? "<table>" }, false);
}

/** Writes any data as KV text that `deserialize` reads back exactly. */
export function serialize(value: unknown, options?: SerializeOptions): string {
  return runToEnd(saveWriter(value, options));
}

/** Reads a save from its text, or from the table that `LoadKeyValues` made of it. */
export function deserialize<Value = unknown>(input: Input | object, options?: DeserializeOptions): Value {
  return runToEnd(readerOf(input, options)) as Value;
}

/** `serialize` as a job, for data too big for one tick. */
export function serializeInSlices(value: unknown, options?: SerializeOptions): Job<string> {
  return jobOf(saveWriter(value, options));
}

/** `deserialize` as a job, for a save too big for one tick. */
export function deserializeInSlices<Value = unknown>(input: Input | object, options?: DeserializeOptions): Job<Value> {
  return jobOf(readerOf(input, options)) as Job<Value>;
}
