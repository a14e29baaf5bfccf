// An addon's scripts together: which of them run, and what they define between them.
import { posix } from "node:path";
import type { Addon } from "./addon";
import { textsIn } from "./block";
import { FileCache } from "./file-cache";
import { SCRIPTS } from "./files";
import { type Call, type Facts, factsOf } from "./script-facts";

export interface Script extends Facts {
  path: string;
  text: string;
  /** Made by TypeScriptToLua, which defines its classes through helpers. */
  isCompiled: boolean;
}

const LOADERS = new Set(["require", "dofile", "IncludeScript", "DoIncludeScript"]);

/** The name of the script that a call loads or links. */
export function scriptNamedBy({ name, receiver, texts }: Call): string | undefined {
  return receiver !== undefined
    ? undefined
    : LOADERS.has(name)
      ? texts[0]
      : name === "LinkLuaModifier"
        ? texts[1]
        : undefined;
}

function readScript(path: string, text: string): Script {
  // dotakv's own file is large, and defines no global.
  const facts = factsOf(text.startsWith("-- dotakv ") ? "" : text);
  return { path, text, isCompiled: /____exports|__TS__/.test(text), ...facts };
}

export class Scripts {
  readonly all = new Map<string, Script>();
  readonly reachable: Set<Script>;
  private readonly unions = new Map<string, Set<string>>();
  private readonly found = new Map<string, Script | undefined>();

  constructor(
    private readonly addon: Addon,
    cache = new FileCache(),
  ) {
    for (const path of addon.files.list(`${SCRIPTS}**/*.lua`)) {
      const text = addon.files.text(path) ?? "";
      this.all.set(
        path.toLowerCase(),
        cache.get("script", addon.files.root + path, text, () => readScript(path, text)),
      );
    }
    const definitions = [...addon.customAbilities(), ...addon.customUnits()];
    const roots = definitions.flatMap(([, block]) => textsIn(block, /^(ScriptFile|vscripts)$/i));
    this.reachable = this.from(["addon_game_mode", "addon_init", ...roots], true);
  }

  named(name: string): Script | undefined {
    if (!this.found.has(name))
      this.found.set(name, this.all.get(this.addon.files.findScript(name)?.toLowerCase() ?? ""));
    return this.found.get(name);
  }

  /** These scripts and all that they load. With `guesses`, also those that a computed name may mean. */
  from(names: string[], guesses = false): Set<Script> {
    const reached = new Set(names.flatMap((name) => this.named(name) ?? []));
    const byWord = guesses ? this.byLastWord() : undefined;
    for (const script of reached) {
      for (const call of script.calls) {
        const name = scriptNamedBy(call) ?? (call.name === "LinkLuaModifier" ? call.texts[0] : undefined);
        const loaded = name === undefined ? undefined : this.named(name);
        if (loaded) reached.add(loaded);
      }
      for (const text of byWord ? script.strings.keys() : []) {
        if (!this.computesNames) break;
        for (const loaded of byWord?.get(
          text
            .toLowerCase()
            .replace(/\.lua$/, "")
            .replace(/.*[/.]/, ""),
        ) ?? [])
          reached.add(loaded);
      }
    }
    return reached;
  }

  /** Every name of one kind that any script has. */
  union(kind: "globalsSet" | "globalsTested" | "fieldsSet" | "fieldsRead" | "strings"): Set<string> {
    let names = this.unions.get(kind);
    if (names === undefined) {
      names = new Set([...this.all.values()].flatMap((script) => [...script[kind].keys()]));
      this.unions.set(kind, names);
    }
    return names;
  }

  private computed?: boolean;

  private get computesNames(): boolean {
    const isComputed = (call: Call) =>
      (LOADERS.has(call.name) || call.name === "LinkLuaModifier") && call.texts[0] === undefined;
    return (this.computed ??= [...this.all.values()].some(({ calls }) => calls.some(isComputed)));
  }

  /** By file name; an init.lua or an index.lua goes by its folder's. */
  private byLastWord(): Map<string, Script[]> {
    const groups = new Map<string, Script[]>();
    for (const [path, script] of this.all) {
      const word = posix.basename(path.replace(/(\/(init|index))?\.lua$/, ""));
      groups.set(word, [...(groups.get(word) ?? []), script]);
    }
    return groups;
  }
}
