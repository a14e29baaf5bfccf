// Which of the addon's own functions a call means.
import type { Engine } from "../../addon/lua/engine";
import type { TypedScript } from "../../addon/lua/typed-script";
import type { Call, LuaFunction, Value } from "../../addon/lua/facts";
import { classOfSelf, resolve } from "../../addon/lua/values";
import { remembered } from "../../addon/remembered";
import type { Script } from "../../addon/scripts";
import { addTo } from "../../addon/groups";
import type { Subject } from "../subject";

export interface Defined {
  script: Script;
  definition: LuaFunction;
}

/** A name that one script gives more functions than this is not followed. */
const MAX_DEFINITIONS = 8;

const globalValuesOf = remembered((script: Script) => {
  const values = new Map<string | undefined, (Value | undefined)[]>();
  for (const { base, name, value } of script.writes) if (!base) addTo(values, name, value);
  return values;
});

/** The class that the receiver is, where it is `self` or a global. */
export function ownClassOf(base: Value | undefined): string | undefined {
  const resolved = base && resolve(base);
  return resolved?.kind === "global" ? resolved.name : classOfSelf(base);
}

function valuesOf({ scripts, program }: Subject, script: Script, call: Call): [Script, Value | undefined][] {
  const { style, name, base } = call;
  if (style === "local") return base ? [[script, resolve(base)]] : [];
  if (style === "global") {
    const setters = script.globalsSet.has(name) ? [script] : scripts.having("globalsSet", name);
    if (setters.some((setter) => (globalValuesOf(setter).get(name)?.length ?? 0) > MAX_DEFINITIONS)) return [];
    return setters.flatMap((setter) =>
      (globalValuesOf(setter).get(name) ?? [undefined]).map((value): [Script, Value | undefined] => [setter, value]),
    );
  }
  const className = scripts.union("fieldsSet").has(name) ? ownClassOf(base) : undefined;
  if (className === undefined || program.engine.globals.has(className)) return [];
  const values: [Script, Value | undefined][] = [];
  for (const relative of program.roles.familyOf(className)) {
    for (const [home, { methods }] of program.roles.partsOf(relative)) {
      // A class that is a local of another script is another class.
      if (methods.has(name) && (home === script || scripts.union("globalsSet").has(relative)))
        values.push([home, methods.get(name)?.value]);
    }
  }
  return values;
}

/** Every function that the call may mean, or none where it may mean one that is not in sight. */
export function ownFunctionsOf(subject: Subject, script: Script, call: Call): Defined[] {
  const found: Defined[] = [];
  for (const [home, value] of valuesOf(subject, script, call)) {
    if (value?.kind !== "function") return [];
    found.push({ script: home, definition: value });
  }
  return found;
}

/** Whether the last argument may stand for several values. */
export function mayGiveMore(engine: Engine, { args }: Call): boolean {
  const last = args.at(-1);
  if (last?.kind !== "call") return last?.kind === "vararg";
  return (
    last.name === "unpack" ||
    last.name === "select" ||
    (!engine.methods.has(last.name) && !engine.globals.has(last.name))
  );
}

/** Whether a call on some ability or modifier may be meant for the function that this class has under the engine's name. */
function mayMeanOverride(
  { scripts }: Subject,
  caller: Script,
  call: Call,
  home: Script,
  own: Value | undefined,
): boolean {
  const source = call.base && resolve(call.base);
  if (source?.kind === "call" && home.classes.has(source.texts[0] ?? "")) return true;
  if (scripts.loadedBy(home).has(caller) && call.receiver !== "self") return true;
  // An override that takes more than the engine gives is written for the addon's own calls.
  return own?.kind === "function" && call.args.length > 0 && own.parameters.length > call.args.length;
}

/** Whether the call may reach a function of the addon's, and not the engine's. */
export function mayBeOwn(subject: Subject, typed: TypedScript, call: Call): boolean {
  const { scripts } = subject;
  const { engine, roles } = subject.program;
  if (call.style === "global") return scripts.union("globalsSet").has(call.name);
  const isHandle = engine.isClass(typed.typeOf(call.base));
  const family = call.receiver === "self" && call.inClass ? roles.familyOf(call.inClass) : undefined;
  return roles.holdersOf(call.name).some(({ script: home, owner, value }) => {
    if (owner === "?") return home.syntaxError !== undefined || !isHandle;
    if (engine.isClass(engine.instances.get(owner) ?? owner) || family?.has(owner)) return true;
    if (roles.of(owner) === undefined) return !isHandle || !home.globalsSet.has(owner);
    return family === undefined && mayMeanOverride(subject, typed.script, call, home, value);
  });
}
