import type { Failure, FailureFields } from "./error";

// By a registered symbol, because each entry point of the package has its own copy of this class.
const BRAND = Symbol.for("dotakv.failure");

class DotakvError extends Error {
  get [BRAND](): true {
    return true;
  }

  override get name(): string {
    return "DotakvError";
  }

  override toString(): string {
    return this.message;
  }
}

export const newFailure = (fields: FailureFields): Failure => Object.assign(new DotakvError(fields.message), fields);
export const isFailure = (value: unknown): value is Failure => typeof value === "object" && !!value && BRAND in value;
export const messageOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : String(thrown));
