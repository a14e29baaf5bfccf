// Which abilities a call of GetSpecialValueFor may be asking.
import { type Addon, isScripted } from "../../addon/addon";
import { type Block, textsIn } from "../../addon/block";
import { addTo } from "../../addon/groups";
import type { Call } from "../../addon/lua/facts";
import { resolve } from "../../addon/lua/values";
import { remembered } from "../../addon/remembered";
import type { Script } from "../../addon/scripts";
import { specialsOf } from "../../addon/values";
import type { Subject } from "../subject";

export type Named = [name: string, definition: Block];

const OF_MODIFIER = /^self(:GetAbility\(\)|\.(ability|hAbility))$/;

export function hasSpecial(ability: Block | undefined, key: string): boolean {
  return ability !== undefined && (specialsOf(ability).has(key.toLowerCase()) || /^ability/i.test(key));
}

const scriptedOf = remembered((addon: Addon) => {
  const scripted = addon.customAbilities().filter(([, ability]) => isScripted(ability));
  return new Map(
    scripted.map((named) => [named[0], { named, scriptFiles: new Set(textsIn(named[1], /^ScriptFile$/i)) }]),
  );
});

const linksIn = remembered(({ callsByName }: Script) => {
  const links = new Map<string | undefined, Call[]>();
  for (const call of callsByName.get("LinkLuaModifier") ?? []) addTo(links, call.texts[0], call);
  return links;
});

export class SpecialOwners {
  /** The abilities that load each script. */
  private readonly users = new Map<Script, Named[]>();
  private readonly known = new Map<string, Named[]>();

  constructor(private readonly subject: Subject) {
    const { addon, scripts } = subject;
    for (const { named, scriptFiles } of scriptedOf(addon).values()) {
      const own = [...scriptFiles].flatMap((name) => scripts.named(name) ?? []);
      const loaded =
        own.length === 1 ? scripts.loadedBy(own[0]) : new Set(own.flatMap((each) => [...scripts.loadedBy(each)]));
      for (const script of loaded) addTo(this.users, script, named);
    }
  }

  /** None where that is not known. */
  askedBy(call: Call, script: Script): Named[] {
    const { receiver = "", inClass = "" } = call;
    const isAbility = scriptedOf(this.subject.addon).has(inClass);
    if (receiver === "(keys).ability") return this.users.get(script) ?? [];
    if (receiver === "self" && isAbility) return this.once(inClass, () => this.sharersOf(inClass));
    if (OF_MODIFIER.test(receiver) && !isAbility)
      return this.once(`${inClass} ${script.path}`, () => this.giversOf(inClass, script));
    return [];
  }

  /** The ability that the receiver was found by, as in `unit:FindAbilityByName("bite"):GetSpecialValueFor(...)`. */
  foundBy({ base }: Call): Named[] {
    const source = base && resolve(base);
    const isFound =
      source?.kind === "call" && (source.name === "FindAbilityByName" || source.name === "FindItemInInventory");
    const scripted = isFound ? scriptedOf(this.subject.addon).get(source.texts[0] ?? "") : undefined;
    return scripted ? [scripted.named] : [];
  }

  private once(key: string, find: () => Named[]): Named[] {
    const abilities = this.known.get(key) ?? find();
    this.known.set(key, abilities);
    return abilities;
  }

  /** The ability, and those whose classes are other names for its class, or extend it. */
  private sharersOf(className: string): Named[] {
    const scripted = scriptedOf(this.subject.addon);
    const names = [...this.subject.program.roles.descendantsOf(className)];
    return names.flatMap((name) => {
      const named = scripted.get(name)?.named;
      return named ? [named] : [];
    });
  }

  /** A modifier may be given by any ability whose scripts name it. If another script does, its ability is not known. */
  private giversOf(modifier: string, script: Script): Named[] {
    const { scripts, program } = this.subject;
    const naming: Script[] = [];
    for (const name of program.roles.descendantsOf(modifier)) {
      for (const each of scripts.having("strings", name)) {
        const isUsed = (each.strings.get(name) ?? 0) > (linksIn(each).get(name)?.length ?? 0);
        if (isUsed && scripts.reachable.has(each)) naming.push(each);
      }
    }
    if (naming.some((each) => !this.users.has(each))) return [];
    return [...new Set([script, ...naming].flatMap((each) => this.users.get(each) ?? []))];
  }
}
