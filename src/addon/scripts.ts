// An addon's scripts together: which of them run, and what they define between them.
import { posix } from "node:path";
import type { Addon } from "./addon";
import { textsIn } from "./block";
import { FileCache } from "./file-cache";
import { SCRIPTS } from "./files";
import { addTo } from "./groups";
import type { Call } from "./lua/facts";
import { type Script, readScript } from "./lua/script";
import { type NameKind, ScriptIndex } from "./lua/script-index";
import { remembered } from "./remembered";

export { type Script, scriptNamedBy } from "./lua/script";

export const CLIENT_ENTRY_SCRIPTS = ["addon_init", "addon_game_mode_client"];
export const ENTRY_SCRIPTS = ["addon_game_mode", ...CLIENT_ENTRY_SCRIPTS];

/** A script's file name. An init.lua or an index.lua goes by its folder's. */
function lastWordOf(path: string): string {
  return posix.basename(path.replace(/(\/(init|index))?\.lua$/, ""));
}

/** The last part of each of its strings, taken as a path or as a module's name. */
const lastWordsIn = remembered(({ strings }: Script) => {
  const words = new Set<string>();
  for (const text of strings.keys()) {
    const bare = text.toLowerCase().replace(/\.lua$/, "");
    words.add(bare.slice(Math.max(bare.lastIndexOf("/"), bare.lastIndexOf(".")) + 1));
  }
  return words;
});

/** Of a script that does not parse, any string that looks like a path may be one that it loads. */
const namesLoadedBy = remembered(({ loads, syntaxError, strings }: Script) => {
  return syntaxError ? [...strings.keys()].filter((text) => /^[\w./-]+$/.test(text)) : loads.map(({ name }) => name);
});

const indexesIn = remembered(({ strings }: Script) =>
  [...strings.keys()].filter((text) => /[/.](init|index)$/.test(text)),
);

const scriptsNamedInKv = remembered((addon: Addon) => {
  const definitions = [...addon.customAbilities(), ...addon.customUnits()];
  return new Set(definitions.flatMap(([, block]) => textsIn(block, /^(ScriptFile|vscripts)$/i)));
});

export class Scripts {
  /** By their paths in lower case. */
  readonly all = new Map<string, Script>();
  readonly reachable: Set<Script>;
  /** Those of `reachable` that are only presumed to be, or that lie outside scripts/vscripts. */
  readonly presumed: Set<Script>;
  private readonly everyScript: Set<Script>;
  private readonly index: ScriptIndex;
  private readonly found = new Map<string, Script | undefined>();
  private readonly loadedByOne = new Map<Script, Set<Script>>();
  /** Empty in an addon that computes no script's name. */
  private readonly byLastWord = new Map<string, Script[]>();

  constructor(
    private readonly addon: Addon,
    cache = new FileCache(),
  ) {
    const { files } = addon;
    // A name may lead out of scripts/vscripts, as "../abilities/bite" does.
    for (const path of files.list("scripts/**/*.lua")) {
      const text = files.text(path) ?? "";
      this.all.set(
        path.toLowerCase(),
        cache.get("script", files.root + path, text, () => readScript(path, text)),
      );
    }
    this.everyScript = new Set(this.all.values());
    this.index = cache.get("script index", files.root, "", () => new ScriptIndex());
    if ([...this.everyScript].some(({ computesLoads }) => computesLoads)) {
      for (const [path, script] of this.all) {
        // The script that builds a model's animations is named as its hero, and runs in a Lua of its own.
        if (!script.callsByName.has("CreateSequence")) addTo(this.byLastWord, lastWordOf(path), script);
      }
    }
    this.reachable = this.from([...ENTRY_SCRIPTS, ...scriptsNamedInKv(addon)], true);
    const further = this.from(
      this.likelyLoaded().map(({ path }) => path),
      true,
    );
    this.presumed = new Set([...further].filter((script) => !this.reachable.has(script)));
    for (const script of this.presumed) this.reachable.add(script);
    for (const script of this.reachable) if (!script.path.toLowerCase().startsWith(SCRIPTS)) this.presumed.add(script);
  }

  /** The scripts that no name leads to, but that a map's trigger or a computed name may. */
  private likelyLoaded(): Script[] {
    const likely = this.having("fieldsRead", "activator").filter(({ syntaxError }) => !syntaxError);
    for (const script of this.byLastWord.size > 0 ? this.reachable : []) {
      likely.push(...indexesIn(script).flatMap((name) => this.named(name) ?? []));
    }
    for (const prefix of new Set([...this.reachable].flatMap(({ loadPrefixes }) => loadPrefixes))) {
      const start = (SCRIPTS + prefix.replace(/[\\.]/g, "/")).toLowerCase();
      const fitting = [...this.all].filter(([path]) => path.startsWith(start)).map(([, script]) => script);
      // Where a list of names leads to some scripts of a folder, the others are left out on purpose.
      if (!start.endsWith("/") || !fitting.some((script) => this.reachable.has(script))) likely.push(...fitting);
    }
    return likely.filter((script) => !this.reachable.has(script));
  }

  named(name: string): Script | undefined {
    if (!this.found.has(name))
      this.found.set(name, this.all.get(this.addon.files.findScript(name)?.toLowerCase() ?? ""));
    return this.found.get(name);
  }

  /** These scripts and all that they load or link. With `guesses`, also those that a computed name may mean. */
  from(names: string[], guesses = false): Set<Script> {
    const reached = new Set(names.flatMap((name) => this.named(name) ?? []));
    for (const script of reached) {
      for (const name of namesLoadedBy(script)) {
        const loaded = this.named(name);
        if (loaded) reached.add(loaded);
      }
      if (!guesses || this.byLastWord.size === 0) continue;
      for (const word of lastWordsIn(script)) {
        for (const loaded of this.byLastWord.get(word) ?? []) reached.add(loaded);
      }
    }
    return reached;
  }

  /** One script and all that it loads or links. */
  loadedBy(script: Script): Set<Script> {
    let loaded = this.loadedByOne.get(script);
    if (loaded === undefined) {
      loaded = this.from([script.path]).add(script);
      this.loadedByOne.set(script, loaded);
    }
    return loaded;
  }

  /** Every name of one kind, with the scripts that have it, reachable or not. */
  union(kind: NameKind): ReadonlyMap<string, Script[]> {
    return this.index.of(kind, this.everyScript);
  }

  having(kind: NameKind, name: string): Script[] {
    return this.union(kind).get(name) ?? [];
  }

  /** The calls of the global functions and the methods of these names, in the scripts that run. */
  *callsOf(...names: string[]): Iterable<[script: Script, call: Call]> {
    for (const name of names) {
      for (const script of this.having("calls", name)) {
        if (!this.reachable.has(script)) continue;
        for (const call of script.callsByName.get(name) ?? []) yield [script, call];
      }
    }
  }
}
