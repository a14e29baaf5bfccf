// What a slot stores: a save of { version, data }.
import { callForReason } from "#host/async";
import { newFailure } from "#host/error";
import { isPlain } from "#host/table";
import { FIRST, slice } from "#host/text";
import { Char } from "../../text/chars";
import { attempt, failure } from "../../host/failure";
import { isInteger } from "../../text/numbers";
import { skipWhile } from "../../text/strings";
import { deserialize, serialize } from "../values";
import type { SlotOptions } from "./types";

function check<Data>({ validate }: SlotOptions<Data>, data: Data): Data {
  if (validate === undefined) return data;
  const { value, problem } = attempt("invalid", () => callForReason(validate as (value: unknown) => unknown, data));
  if (problem !== undefined) throw problem;
  const [verdict, reason] = value ?? [];
  const message =
    typeof verdict === "string" ? verdict : verdict !== true && typeof reason === "string" ? reason : undefined;
  if (message === undefined && verdict !== false) return data;
  if (message === undefined) throw failure("invalid", "validate refused the data");
  const path = slice(message, FIRST, skipWhile(message, FIRST, (code) => code > Char.Space && code !== Char.Colon) - 1);
  throw newFailure({ code: "invalid", path, message });
}

export function toText<Data>(options: SlotOptions<Data>, data: Data): string {
  if (data === undefined) throw failure("bad-argument", "there is no value to save");
  check(options, data);
  const { value, problem } = attempt("unsupported-value", () => serialize({ version: options.version, data }));
  // Once more without the wrapping, so that the error's path is the user's own.
  if (problem !== undefined) serialize(data);
  if (value === undefined) throw problem;
  return value;
}

export function fromText<Data>(options: SlotOptions<Data>, text: string, file: string): Data {
  const stored = deserialize(text, { file });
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
  return check(options, data as Data);
}
