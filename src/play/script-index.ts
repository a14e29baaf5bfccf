// What the texts of an addon's scripts say of one another. Every thread needs it at its start, so it goes by words and parses nothing.
import type { AddonFiles } from "../addon/files";

const QUOTED_WORD = /(?<=["'])\w+(?=["'])/g;
const SPAWNED = /\bCreateUnitByName\w*\s*\(\s*["'](\w+)["']/g;
const LOADED = /\b(?:require|dofile|IncludeScript|DoIncludeScript)\s*\(?\s*["']([^"'\n]+)["']/g;
const LINKED = /\bLinkLuaModifier\s*\(\s*["']\w+["']\s*,\s*["']([^"'\n]+)["']/g;
const CLASS = /^[ \t]*(?:local |____exports\.)?(\w+)[ \t]*=[^\n=]*(?:class\s*\(|__TS__Class\()/gm;
const DEFINED = /\bfunction\s+(?:\w+[.:])*(\w+)\s*\(|^(?:\w+\.)*(\w+)[ \t]*=/gm;
const GLOBAL_SET = /^function[ \t]+(\w+)\b|^(?:_G\.|if [^\n]* then\s+(?:_G\.)?)?(\w+)[ \t]*=(?!=)/gm;
/** An assignment within a function, and not a field of a table that is written out. */
const NAME_SET = /^[ \t]+(?:_G\.)?(\w+)[ \t]*=(?!=|\s*nil\b|[^\n]*,[ \t\r]*$)/gm;
const LOCAL = /\blocal[ \t]+(\w+)/g;
const HEADING = /\bfunction\s+[\w.:]+/g;
const USED = /\b[A-Za-z_]\w*(?=\s*[(:[])|\b[A-Z][A-Z_\d]+\b/g;
/** A field that is set, to anything but nil, on something other than `self`; or a method that a function adds to it. */
const FIELD_SET = /(?<!\bself)\.(\w+)\s*=(?!=|\s*nil\b)|^[ \t]+function[ \t]+[a-z]\w*[.:](\w+)/gm;
/** A script's method of the engine's units, whose `self` is one of them. */
const UNIT_METHOD = /^function (?:CDOTA_BaseNPC\w*|CBaseEntity|CEntityInstance):[^]*?^end\b/gm;
const OWN_FIELD_SET = /\bself\.(\w+)\s*=(?!=)/g;

/** The first group of each match that has one. */
function groupsOf(code: string, pattern: RegExp): string[] {
  return Array.from(code.matchAll(pattern), ([, first, second]: (string | undefined)[]) => first ?? second ?? "");
}

export class ScriptIndex {
  private readonly codes = new Map<string, string>();
  private readonly indexes = new Map<RegExp, Map<string, string[]>>();
  private scripts?: string[];
  private laterGlobals?: [name: string, files: string[]][];

  constructor(private readonly files: AddonFiles) {}

  /** A script's text, without the comments that take a line of their own. */
  code(file: string): string {
    const code = this.codes.get(file) ?? (this.files.text(file) ?? "").replace(/^[ \t]*--(?!\[\[|\]\]).*/gm, "");
    this.codes.set(file, code);
    return code;
  }

  quotedWords(file: string): string[] {
    return this.code(file).match(QUOTED_WORD) ?? [];
  }

  /** The scripts that it requires or includes. */
  loadedBy(file: string): string[] {
    return this.found(groupsOf(this.code(file), LOADED));
  }

  /** The scripts of the modifiers that it links or names, wherever those are linked. */
  modifiersOf(file: string): string[] {
    const named = this.quotedWords(file).filter((word) => word.includes("modifier"));
    return [...this.found(groupsOf(this.code(file), LINKED)), ...named.flatMap((name) => this.definingClass(name))];
  }

  /** Every script that another requires or includes. */
  required(): string[] {
    return [...new Set(this.found([...this.indexBy(LOADED).keys()]))];
  }

  /** The scripts that require or include it. */
  requirersOf(file: string): string[] {
    const names = [...this.indexBy(LOADED)].filter(([name]) => this.files.findScript(name) === file);
    return names.flatMap(([, scripts]) => scripts);
  }

  /** The globals that it sets at its top level. */
  globalsOf(file: string): string[] {
    return [...new Set(groupsOf(this.code(file), GLOBAL_SET))];
  }

  /** The globals that functions set, each with its scripts. A name that is a local anywhere is left out. */
  globalsSetLater(): [name: string, files: string[]][] {
    const locals = this.indexBy(LOCAL);
    return (this.laterGlobals ??= [...this.indexBy(NAME_SET)].filter(([name]) => !locals.has(name)));
  }

  /** Whether a script makes this unit by its name. */
  spawns(unit: string): boolean {
    return this.indexBy(SPAWNED).has(unit);
  }

  definingClass(name: string): string[] {
    return this.indexBy(CLASS).get(name) ?? [];
  }

  /** The scripts that define a function, a table or a constant that this one uses. */
  helpersOf(file: string): string[] {
    const definers = this.indexBy(DEFINED);
    const used = new Set(this.code(file).replace(HEADING, "").match(USED));
    return [...used].flatMap((name) => definers.get(name) ?? []);
  }

  /** Every field that a script sets on something other than `self`. */
  setFields(): string[] {
    return [...this.indexBy(FIELD_SET).keys()];
  }

  /** The fields that the methods set which scripts add to units, each with such a script. */
  fieldsOfUnitMethods(): [name: string, file: string][] {
    return this.allScripts().flatMap((file) => {
      const methods = this.code(file).match(UNIT_METHOD)?.join("\n") ?? "";
      return groupsOf(methods, OWN_FIELD_SET).map((name): [string, string] => [name, file]);
    });
  }

  fieldsSetIn(file: string): string[] {
    return groupsOf(this.code(file), FIELD_SET);
  }

  ownFieldsSetIn(file: string): string[] {
    return groupsOf(this.code(file), OWN_FIELD_SET);
  }

  settersOf(field: string): string[] {
    return this.indexBy(FIELD_SET).get(field) ?? [];
  }

  private allScripts(): string[] {
    return (this.scripts ??= this.files.luaScripts());
  }

  private found(names: string[]): string[] {
    return names.map((name) => this.files.findScript(name)).filter((file) => file !== undefined);
  }

  /** From each word that the pattern finds to the scripts that have it. */
  private indexBy(pattern: RegExp): Map<string, string[]> {
    const known = this.indexes.get(pattern);
    if (known !== undefined) return known;
    const index = new Map<string, string[]>();
    for (const file of this.allScripts()) {
      for (const word of new Set(groupsOf(this.code(file), pattern))) {
        const scripts = index.get(word) ?? [];
        scripts.push(file);
        index.set(word, scripts);
      }
    }
    this.indexes.set(pattern, index);
    return index;
  }
}
