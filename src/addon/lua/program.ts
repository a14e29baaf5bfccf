// An addon's Lua as a whole, with all that is worked out from more than one script.
import type { Addon } from "../addon";
import { textsIn } from "../block";
import { remembered } from "../remembered";
import type { Scripts } from "../scripts";
import { type Engine, engineOf } from "./engine";
import { type Role, Roles } from "./roles";
import type { Script } from "./script";
import { TypedScript } from "./typed-script";

const runScriptFilesOf = remembered((addon: Addon) => {
  const dataDriven = addon
    .customAbilities()
    .filter(([, ability]) => /_datadriven$/.test(ability.text("BaseClass") ?? ""));
  return new Set(dataDriven.flatMap(([, ability]) => textsIn(ability, /^ScriptFile$/i)));
});

const lastTyped = new WeakMap<Script, { key: string; typed: TypedScript }>();

export class Program {
  readonly engine: Engine;
  readonly roles: Roles;
  /** The scripts that run. Each stays the same object for as long as its text and its classes' roles do. */
  readonly typed = new Map<Script, TypedScript>();

  constructor(addon: Addon, scripts: Scripts) {
    this.engine = engineOf(addon.api);
    this.roles = new Roles(addon, scripts);
    const dataDriven = new Set([...runScriptFilesOf(addon)].map((name) => scripts.named(name)));
    for (const script of scripts.reachable) this.typed.set(script, this.type(script, dataDriven.has(script)));
  }

  private type(script: Script, isDataDriven: boolean): TypedScript {
    const roles = new Map<string, Role>();
    for (const name of script.classes.keys()) {
      const role = this.roles.of(name);
      if (role) roles.set(name, role);
    }
    const key = `${isDataDriven} ${[...roles].join()}`;
    const last = lastTyped.get(script);
    if (last?.key === key && last.typed.engine === this.engine) return last.typed;
    const typed = new TypedScript(script, this.engine, roles, isDataDriven);
    lastTyped.set(script, { key, typed });
    return typed;
  }
}
