/** The arguments are what the description says, converted by arguments.ts. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Models<Self> = Record<string, (self: Self, ...values: any[]) => unknown>;

/** The same kind of model under several names. */
export function each<Self, Detail>(
  details: Record<string, Detail>,
  make: (detail: Detail) => Models<Self>[string],
): Models<Self> {
  return Object.fromEntries(Object.entries(details).map(([name, detail]) => [name, make(detail)]));
}

export function same<Self>(names: string, model: Models<Self>[string]): Models<Self> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, model]));
}
