import type { ClassName, FunctionName } from "../../support/names";

/** The arguments are what the description says, converted by arguments.ts. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Model<Self> = (self: Self, ...values: any[]) => unknown;

export type Models<Self> = Partial<Record<FunctionName, Model<Self>>>;

/** A detail for each of some functions, from which `each` makes their models. */
export type ByFunction<Detail> = Partial<Record<FunctionName, Detail>>;

/** The same kind of model under several names. */
export function each<Self, Detail>(details: ByFunction<Detail>, make: (detail: Detail) => Model<Self>): Models<Self> {
  return Object.fromEntries(Object.entries(details).map(([name, detail]) => [name, make(detail)]));
}

/** One model under several names. */
export function same<Self>(names: FunctionName[], model: Model<Self>): Models<Self> {
  return Object.fromEntries(names.map((name) => [name, model]));
}

/** "" has the global functions. Those of a class with one instance get the world as `self`. */
export type ModelsByClass = Partial<Record<ClassName | "", Models<never>>>;
