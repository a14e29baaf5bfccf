import { addTo } from "../groups";
import type { Script } from "./script";

const NAMES_OF = {
  globalsSet: (script: Script) => script.globalsSet,
  globalsTested: (script: Script) => script.globalsTested,
  fieldsSet: (script: Script) => script.fieldsSet,
  fieldsRead: (script: Script) => script.fieldsRead,
  strings: (script: Script) => script.strings.keys(),
  classes: (script: Script) => script.classes.keys(),
  calls: (script: Script) => script.callsByName.keys(),
  bases: (script: Script) => new Set([...script.classes.values()].flatMap(({ bases }) => bases)),
};

export type NameKind = keyof typeof NAMES_OF;

const NONE: Script[] = [];

/** Which scripts have which names. After an edit, only the script that has changed is gone through again. */
export class ScriptIndex {
  private readonly kinds = new Map<NameKind, { scripts: Set<Script>; byName: Map<string, Script[]> }>();

  /** From each name of that kind to those of `scripts` that have it. Give the same set for as long as they are the same. */
  of(kind: NameKind, scripts: Set<Script>): Map<string, Script[]> {
    const known = this.kinds.get(kind) ?? { scripts: new Set<Script>(), byName: new Map<string, Script[]>() };
    const { byName } = known;
    if (known.scripts === scripts) return byName;
    for (const script of known.scripts) {
      if (scripts.has(script)) continue;
      for (const name of NAMES_OF[kind](script)) {
        const rest = (byName.get(name) ?? NONE).filter((each) => each !== script);
        if (rest.length === 0) byName.delete(name);
        else byName.set(name, rest);
      }
    }
    for (const script of scripts) {
      if (known.scripts.has(script)) continue;
      for (const name of NAMES_OF[kind](script)) addTo(byName, name, script);
    }
    this.kinds.set(kind, { scripts, byName });
    return byName;
  }
}
