import type { AddonNames } from "../../addon/names/addon-names";
import { fileNamedBy } from "../../addon/names/files";
import type { Extent, Mention } from "../../addon/names/mention";
import { anyMentionAt, mentionsOf, referentOf } from "../../addon/names/referent";

export interface Place extends Extent {
  file: string;
}

const isAt = (one: Place, other: Place) => one.file === other.file && one.start === other.start;

/** The first of the groups that has any. */
function firstOf(...groups: Mention[][]): Mention[] {
  return groups.find((group) => group.length > 0) ?? [];
}

export function definitionsAt(names: AddonNames, file: string, offset: number): Place[] {
  const mention = anyMentionAt(names, file, offset);
  if (mention === undefined) return [];
  const target = fileNamedBy(names, mention);
  if (target !== undefined) return [{ file: target, start: 0, end: 0 }];

  const referent = referentOf(names, mention);
  // A word that means nothing in the addon is general Lua, and another server's business.
  if (referent.kind === "word") return [];
  const others = mentionsOf(names, referent).filter((other) => !isAt(other, mention));
  const inRole = (role: Mention["role"]) => others.filter((other) => other.role === role);
  if (mention.role === "definition") {
    // From an ability's block the way leads to its class, and from a listener to where the event is sent.
    return firstOf(referent.kind === "event" ? inRole("use") : inRole("class"), [mention]);
  }
  const definitions = inRole("definition").filter(({ kind }) => kind === referent.kind);
  return firstOf(names.inForce(definitions), inRole("class"), inRole("link"));
}

export function referencesAt(names: AddonNames, file: string, offset: number, withDefinitions: boolean): Place[] {
  const mention = anyMentionAt(names, file, offset);
  const referent = mention && referentOf(names, mention);
  if (referent === undefined || referent.kind === "word") return [];
  return mentionsOf(names, referent).filter(({ role }) => withDefinitions || role !== "definition");
}
