// Which of an addon's classes are abilities and which are modifiers, and how they extend each other.
import type { Addon } from "../addon";
import { addTo } from "../groups";
import { remembered } from "../remembered";
import type { Scripts } from "../scripts";
import type { ScriptClass, Value } from "./facts";
import type { Script } from "./script";
import { textOf } from "./values";

export type Role = "ability" | "modifier";

const luaAbilitiesOf = remembered((addon: Addon) => {
  const scripted = addon.customAbilities().filter(([, ability]) => /_lua$/.test(ability.text("BaseClass") ?? ""));
  return new Set(scripted.map(([name]) => name));
});

export interface Holder {
  script: Script;
  owner: string;
  value?: Value;
}

const holdersIn = remembered((script: Script) => {
  const holders = new Map<string, Holder[]>();
  for (const [owner, { methods }] of script.classes) {
    for (const [name, { value }] of methods) addTo(holders, name, { script, owner, value });
  }
  return holders;
});

const childrenIn = remembered((script: Script) => {
  const children = new Map<string, string[]>();
  for (const [name, { bases }] of script.classes) for (const base of bases) addTo(children, base, name);
  return children;
});

export class Roles {
  /** The modifiers that any script links by a plain name. */
  readonly linked = new Set<string>();
  hasComputedLinks = false;
  private readonly abilities: Set<string>;
  private readonly holders = new Map<string, Holder[]>();
  private readonly parts = new Map<string, [Script, ScriptClass][]>();
  private readonly families = new Map<string, Set<string>>();

  constructor(
    addon: Addon,
    private readonly scripts: Scripts,
  ) {
    this.abilities = luaAbilitiesOf(addon);
    for (const script of scripts.having("calls", "LinkLuaModifier")) {
      for (const { args } of script.callsByName.get("LinkLuaModifier") ?? []) {
        const name = textOf(args.at(0));
        if (name === undefined) this.hasComputedLinks = true;
        else this.linked.add(name);
      }
    }
  }

  of(className: string): Role | undefined {
    const isModifier = this.linked.has(className);
    if (this.abilities.has(className)) return isModifier ? undefined : "ability";
    if (isModifier) return "modifier";
    const mayBeLinked =
      this.hasComputedLinks && className.startsWith("modifier_") && this.partsOf(className).length > 0;
    return mayBeLinked ? "modifier" : undefined;
  }

  /** The tables that scripts put a field of that name in. A table with no name is "?". */
  holdersOf(name: string): Holder[] {
    let holders = this.holders.get(name);
    if (holders === undefined) {
      holders = this.scripts
        .having("fieldsSet", name)
        .flatMap((script) => holdersIn(script).get(name) ?? [{ script, owner: "?" }]);
      this.holders.set(name, holders);
    }
    return holders;
  }

  /** What each script says of the class. */
  partsOf(className: string): [script: Script, part: ScriptClass][] {
    let parts = this.parts.get(className);
    if (parts === undefined) {
      parts = [];
      for (const script of this.scripts.having("classes", className)) {
        const part = script.classes.get(className);
        if (part) parts.push([script, part]);
      }
      this.parts.set(className, parts);
    }
    return parts;
  }

  /** The class and all that extend it. */
  descendantsOf(className: string): Set<string> {
    const names = new Set([className]);
    for (const name of names) {
      for (const script of this.scripts.having("bases", name))
        for (const child of childrenIn(script).get(name) ?? []) names.add(child);
    }
    return names;
  }

  /** All the classes whose code may run with a `self` of this one. */
  familyOf(className: string): Set<string> {
    let family = this.families.get(className);
    if (family === undefined) {
      family = this.descendantsOf(className);
      for (const name of family) {
        for (const [, { bases }] of this.partsOf(name)) for (const base of bases) family.add(base);
      }
      this.families.set(className, family);
    }
    return family;
  }
}
