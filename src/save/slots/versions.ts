// What a slot stores: a save of { version, data }, and for a slot that keeps trying the ledger `applied`.
import { callForReason } from "#host/async";
import { isFailure, newFailure } from "#host/error";
import { isPlain } from "#host/table";
import { FIRST, slice } from "#host/text";
import { attempt, failure } from "../../host/failure";
import { Char } from "../../text/chars";
import { isInteger } from "../../text/numbers";
import { type WithSchema, applySchema } from "../../text/schema";
import { skipWhile } from "../../text/strings";
import { runToEnd } from "../job";
import { deserialize } from "../values";
import { saveWriter } from "../write";
import { type Ledger, asLedger } from "./ledger";
import type { SlotOptions } from "./types";

export interface Contents<Data> {
  data: Data;
  ledger?: Ledger;
}

/** The schema's defaults are filled in. Keys that it does not know stay, so that nothing saved is lost. */
function check<Data>(options: SlotOptions<Data>, given: Data, file?: string): Data {
  const { validate, schema } = options as SlotOptions<Data> & Partial<WithSchema<Data>>;
  const data = schema === undefined ? given : (applySchema(schema, given, { mode: "save", file }) as Data);
  if (validate === undefined) return data;
  const { value, problem } = attempt("invalid", () => callForReason(validate as (value: unknown) => unknown, data));
  if (problem !== undefined) throw problem;
  const [verdict, reason] = value ?? [];
  let message: string | undefined;
  if (typeof verdict === "string") message = verdict;
  else if (verdict !== true && typeof reason === "string") message = reason;
  if (message === undefined && verdict !== false) return data;
  if (message === undefined) throw failure("invalid", "validate refused the data");
  const path = slice(message, FIRST, skipWhile(message, FIRST, (code) => code > Char.Space && code !== Char.Colon) - 1);
  throw newFailure({ code: "invalid", path, message });
}

export function toText<Data>(options: SlotOptions<Data>, data: Data): string {
  if (data === undefined) throw failure("bad-argument", "there is no value to save");
  check(options, data);
  const { version, unsupported, onSkip } = options;
  return runToEnd(saveWriter({ version, data }, { unsupported, onSkip }, true));
}

function open(text: string, file: string): unknown {
  try {
    return deserialize(text, { file });
  } catch (thrown) {
    // To a slot's user, a lost quote or brace is damage like any other.
    if (!isFailure(thrown) || thrown.path !== undefined || thrown.code === "too-large") throw thrown;
    const { line, column, message } = thrown;
    throw newFailure({ code: "damaged", file, line, column, message });
  }
}

export function fromText<Data>(options: SlotOptions<Data>, text: string, file: string): Contents<Data> {
  const stored = open(text, file);
  if (!isPlain(stored) || !isInteger(stored.version) || stored.data === undefined) {
    throw failure("damaged", `${file}: this save has no version and data, so no slot wrote it`);
  }
  if (stored.version > options.version) {
    throw failure(
      "newer-version",
      `${file}: the save has version ${stored.version}, and this game knows up to ${options.version}`,
    );
  }
  let data: unknown = stored.data;
  for (let version = stored.version; version < options.version; version++) {
    const migrate = options.migrations?.[version];
    if (migrate === undefined) throw failure("migration-failed", `${file}: migrations[${version}] is missing`);
    const old = data;
    const { value, problem } = attempt("migration-failed", () => migrate(old));
    if (problem !== undefined)
      throw failure("migration-failed", `${file}: migrations[${version}] failed: ${problem.message}`);
    if (value !== undefined) data = value;
  }
  return { data: check(options, data as Data, file), ledger: asLedger(stored.applied, file) };
}
