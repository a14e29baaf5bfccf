/** What the desktop game does with one of the API's names. */
export type Support = "modelled" | "display only" | "without effect";

/** Any name that it does not list is without effect. The rules can name only what is listed as modelled. */
export interface SupportTable<Name extends string = string> {
  modelled: readonly Name[];
  /** Dota shows these to players, and nothing else follows from them. */
  displayOnly: readonly Name[];
}

export function supportIn({ modelled, displayOnly }: SupportTable, name: string): Support {
  if (modelled.includes(name)) return "modelled";
  return displayOnly.includes(name) ? "display only" : "without effect";
}
