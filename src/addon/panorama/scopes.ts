// Which globals each layout has, and which uses of a global find nothing there.
import { remembered } from "../remembered";
import { panoramaDescription } from "./description";
import type { Context } from "./loading";
import { type Panorama, piecesOf } from "./panorama";
import type { GlobalUse } from "./script/globals";
import type { Script } from "./script/script";
import { OTHER_GLOBALS } from "./valve";

export interface LayoutGlobals {
  /** The addon's own. */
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

const definedIn = remembered((context: Context): LayoutGlobals => {
  const facts = piecesOf(context).flatMap((script) => script.facts ?? []);
  const names = new Set(facts.flatMap(({ globals }) => [...globals.defined]));
  for (const { globals, code } of facts) {
    if (globals.holdsGlobalObject) for (const name of code.members.keys()) names.add(name);
  }
  return { names, isOpen: context.isOpen || facts.some(({ globals, runsText }) => globals.definesUnknown || runsText) };
});

const definedAnywhere = remembered(({ contexts }: Panorama): LayoutGlobals => {
  const all = contexts.map(definedIn);
  return { names: new Set(all.flatMap(({ names }) => [...names])), isOpen: all.some(({ isOpen }) => isOpen) };
});

/** A layout without scripts that a script loads into a panel has the globals of the layout around it. */
export function globalsIn(panorama: Panorama, context: Context): LayoutGlobals {
  const isInManifest = panorama.references.some(
    ({ address, target }) =>
      target.status === "own" &&
      target.path === context.layout.path &&
      /custom_ui_manifest\.xml$/i.test(address.span.path),
  );
  return context.scripts.length === 0 && !context.isOpen && !isInManifest
    ? definedAnywhere(panorama)
    : definedIn(context);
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
  const globals = new Map(panorama.contexts.map((context) => [context, globalsIn(panorama, context)]));
  const mayHave = (context: Context, name: string) => {
    const { names, isOpen } = globals.get(context) ?? definedIn(context);
    return isOpen || names.has(name);
  };
  const found = new Map<GlobalUse, UndefinedUse>();
  for (const context of panorama.contexts) {
    const pieces = piecesOf(context);
    const tested = new Set(pieces.flatMap(({ facts }) => [...(facts?.globals.tested ?? [])]));
    const inUse = functionsInUse(context);
    for (const script of pieces) {
      for (const use of script.facts?.globals.uses ?? []) {
        if (engineGlobals().has(use.text) || tested.has(use.text) || mayHave(context, use.text) || found.has(use))
          continue;
        const isForOthers =
          !inUse.has(use.inFunction) && panorama.contextsOf(script.path).some((other) => mayHave(other, use.text));
        if (!isForOthers) found.set(use, { use, script, context });
      }
    }
  }
  return [...found.values()];
});
