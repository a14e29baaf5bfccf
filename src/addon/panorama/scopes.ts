// Which globals each layout has, and which uses of a global find nothing there.
import { remembered } from "../remembered";
import { panoramaDescription } from "./description";
import { type Context, isRoot } from "./loading";
import { type Panorama, piecesOf } from "./panorama";
import type { GlobalUse } from "./script/globals";
import type { Script } from "./script/script";
import { readUnread } from "./unread";
import { OTHER_GLOBALS } from "./valve";

export interface LayoutGlobals {
  /** Those of its scripts. */
  names: Set<string>;
  /** Whether there may be others. */
  isOpen: boolean;
}

export interface UndefinedUse {
  use: GlobalUse;
  script: Script;
  context: Context;
}

let engineNames: Set<string> | undefined;

export function engineGlobals(): Set<string> {
  const { builtIns, objects, enums } = panoramaDescription();
  return (engineNames ??= new Set([...builtIns, ...Object.keys(objects), ...Object.keys(enums), ...OTHER_GLOBALS]));
}

function definedIn({ source }: Panorama, context: Context): LayoutGlobals {
  const facts = piecesOf(context).flatMap((script) => script.facts ?? []);
  const names = new Set([...facts.flatMap(({ globals }) => [...globals.defined]), ...context.valveGlobals]);
  for (const { globals, code } of facts) {
    if (globals.holdsGlobalObject) for (const name of code.members.keys()) names.add(name);
  }
  // A source that is not built may define any word in it.
  for (const path of context.sources) {
    for (const word of readUnread(source, path).text.match(/[\w$]+/g) ?? []) names.add(word);
  }
  return { names, isOpen: context.isOpen || facts.some(({ globals, runsText }) => globals.definesUnknown || runsText) };
}

/** A layout without scripts that a script loads into a panel has the globals of the layout around it. */
function borrowsGlobals({ references }: Panorama, { layout }: Context): boolean {
  if (layout.scriptIncludes.length + layout.scripts.length > 0 || layout.flaw) return false;
  const loaders = references.filter(({ target }) => target.status === "own" && target.path === layout.path);
  return (
    loaders.some(({ address }) => !/custom_ui_manifest\.xml$/i.test(address.span.path)) ||
    (loaders.length === 0 && !isRoot(layout.path))
  );
}

const globalsByContext = remembered((panorama: Panorama): Map<Context, LayoutGlobals> => {
  const own = new Map(panorama.contexts.map((context) => [context, definedIn(panorama, context)]));
  const all = [...own.values()];
  const anywhere = { names: new Set(all.flatMap(({ names }) => [...names])), isOpen: all.some(({ isOpen }) => isOpen) };
  return new Map(
    [...own].map(([context, globals]) => [context, borrowsGlobals(panorama, context) ? anywhere : globals]),
  );
});

export function globalsIn(panorama: Panorama, context: Context): LayoutGlobals {
  return globalsByContext(panorama).get(context) ?? definedIn(panorama, context);
}

/** The top-level functions that the layout's handlers and the top level of its scripts lead to. */
function functionsInUse(context: Context): Set<string | undefined> {
  const usedBy = new Map<string | undefined, Set<string>>();
  for (const { inFunction, text } of piecesOf(context).flatMap(({ facts }) => facts?.globals.uses ?? [])) {
    usedBy.set(inFunction, (usedBy.get(inFunction) ?? new Set<string>()).add(text));
  }
  const inUse = new Set<string | undefined>([undefined]);
  for (const name of inUse) {
    for (const used of usedBy.get(name) ?? []) inUse.add(used);
  }
  return inUse;
}

/**
 * A script that several layouts include may have functions for only some of them. A use in such a function counts
 * where the layout can reach it, or where no layout has the name.
 */
export const undefinedUsesOf = remembered((panorama: Panorama): UndefinedUse[] => {
  const mayHave = (context: Context, name: string) => {
    const { names, isOpen } = globalsIn(panorama, context);
    return isOpen || names.has(name);
  };
  const found = new Map<GlobalUse, UndefinedUse>();
  for (const context of panorama.contexts) {
    const pieces = piecesOf(context);
    const tested = new Set(pieces.flatMap(({ facts }) => [...(facts?.globals.tested ?? [])]));
    let inUse: Set<string | undefined> | undefined;
    for (const script of pieces) {
      for (const use of script.facts?.globals.uses ?? []) {
        if (engineGlobals().has(use.text) || tested.has(use.text) || mayHave(context, use.text) || found.has(use))
          continue;
        inUse ??= functionsInUse(context);
        const isForOthers =
          !inUse.has(use.inFunction) && panorama.contextsOf(script.path).some((other) => mayHave(other, use.text));
        if (!isForOthers) found.set(use, { use, script, context });
      }
    }
  }
  return [...found.values()];
});
