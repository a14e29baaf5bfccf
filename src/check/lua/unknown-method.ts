import { addTo } from "../../addon/groups";
import type { Call, Spot, Value } from "../../addon/lua/facts";
import type { Holder } from "../../addon/lua/roles";
import type { TypedScript } from "../../addon/lua/typed-script";
import { resolve } from "../../addon/lua/values";
import { remembered } from "../../addon/remembered";
import type { Script } from "../../addon/scripts";
import { biteWith } from "../examples";
import { nearMiss } from "../nearest";
import type { Problem, Rule } from "../rule";
import type { Subject } from "../subject";
import { LIBRARIES } from "./libraries";
import { ownClassOf } from "./own-functions";
import { lacksPartOfGameMode } from "./reach";

type Lack = Pick<Problem, "message" | "slip">;

/** Of Valve's own scripts and of files, which the description lacks. */
const UNDESCRIBED =
  /^(read|write|close|lines|flush|seek|setvbuf|constructor|GetEntityHandle|ToHexString|BitwiseAnd|BitwiseOr)$/;

function isMadeByClass({ base }: Call): boolean {
  const value = base && resolve(base);
  return value?.kind === "field" && value.name === "BaseClass";
}

/** The calls that none of the engine's functions answers. */
const unansweredIn = remembered((typed: TypedScript) => {
  const { script, engine } = typed;
  const ofMethods = script.calls.filter((call) => {
    const isOnOwnGlobal = call.base?.kind === "global" && !engine.globals.has(call.base.name);
    if (call.style !== "colon" || (!isOnOwnGlobal && engine.mayHave(typed.typeOf(call.base), call.name))) return false;
    const isOfOwnClass = script.classes.get(ownClassOf(call.base) ?? "")?.methods.has(call.name);
    return !isOfOwnClass && !UNDESCRIBED.test(call.name) && !isMadeByClass(call);
  });
  const ofTables = script.otherCalls.filter(({ style, base, name }) => {
    return style === "dot" && base?.kind === "global" && !LIBRARIES.get(base.name)?.has(name);
  });
  // Calls of one name on one receiver have one answer.
  const groups = new Map<string, Call[]>();
  for (const call of [...ofMethods, ...ofTables]) {
    const { base, name, style } = call;
    addTo(groups, `${style} ${name} ${typed.typeOf(base)} ${ownClassOf(base)} ${base?.kind}`, call);
  }
  return [...groups.values()];
});

const testedFieldsOf = remembered(({ fieldReads }: Script) => {
  return new Set(fieldReads.filter(({ use }) => use === "tested").map(({ name }) => name));
});

/** Whether all that the table holds is in sight: the addon makes it, and neither fills it in a loop nor gives it a metatable. */
function isClosed({ scripts, program }: Subject, className: string): boolean {
  if (!scripts.union("globalsSet").has(className) || program.engine.globals.has(className)) return false;
  return [...program.roles.familyOf(className)].every((relative) => {
    const parts = program.roles.partsOf(relative);
    if (!parts.some(([, part]) => part.isMadeHere)) return false;
    return parts.every(([, { isOpen, methods }]) => !methods.has("__index") && !isOpen);
  });
}

/** Whether a function that was put in these tables may be one of the receiver's. */
function mayReach(
  subject: Subject,
  holders: Holder[],
  className: string | undefined,
  type: string | undefined,
): boolean {
  const { engine, roles } = subject.program;
  const family = className === undefined ? undefined : roles.familyOf(className);
  return holders.some(({ owner }) => {
    if (family?.has(owner)) return true;
    const engineClass = engine.instances.get(owner) ?? owner.replace(/^C_/, "C");
    if (engine.isClass(engineClass)) return !engine.isClass(type) || engine.areRelated(type, engineClass);
    if (!isClosed(subject, owner)) return true;
    if (family) return false;
    // A handle of an ability or a modifier may be of any of the addon's classes.
    const mayBeScripted =
      engine.isClass(type) && (engine.areRelated(type, "CDOTABaseAbility") || engine.areRelated(type, "CDOTA_Buff"));
    return type !== "CDOTA_BaseNPC" && type !== "CDOTA_BaseNPC_Hero" && (mayBeScripted || !engine.isClass(type));
  });
}

function lackOfLibrary(subject: Subject, library: string, name: string): Lack | undefined {
  const isAdded = subject.program.roles
    .holdersOf(name)
    .some(({ owner }) => owner === library || !isClosed(subject, owner));
  if (isAdded || subject.program.roles.partsOf(library).some(([, { isOpen }]) => isOpen)) return undefined;
  return {
    message: `the game's Lua has no ${library}.${name}`,
    slip: nearMiss(name, LIBRARIES.get(library)?.keys() ?? []),
  };
}

function lackOf(
  subject: Subject,
  typed: TypedScript,
  base: Value | undefined,
  name: string,
  isMethod: boolean,
): Lack | undefined {
  const { scripts, program } = subject;
  const { engine, roles } = program;
  if (base?.kind === "global" && LIBRARIES.has(base.name)) return lackOfLibrary(subject, base.name, name);
  if (testedFieldsOf(typed.script).has(name)) return undefined;
  const type = typed.typeOf(base);
  const named = ownClassOf(base);
  const className = named !== undefined && isClosed(subject, named) ? named : undefined;
  const isGlobal = base !== undefined && resolve(base).kind === "global";
  // Of a table that is not in sight, nothing is known. One that nothing sets is a finding of its own.
  if (className === undefined && (!isMethod || (isGlobal && type === undefined))) return undefined;
  if (className !== undefined && type === undefined && engine.mayHave(undefined, name) && !isGlobal) return undefined;

  const holders = roles.holdersOf(name);
  // Only the class's own name is sure to be the class. Its `self` may be a copy, or another table.
  const isExact = className !== undefined && (isGlobal || type !== undefined);
  if (mayReach(subject, holders, isExact ? className : undefined, type)) return undefined;
  // A name in a string may be given to a table by a loop.
  if (holders.length === 0 && !isExact && scripts.union("strings").has(name)) return undefined;

  const own = className === undefined ? [] : roles.partsOf(className).flatMap(([, { methods }]) => [...methods.keys()]);
  const known = type === undefined ? undefined : engine.methodNamesOf(type);
  // Patches have put this before the names of some methods.
  const renamed = engine.methods.has(`Script_${name}`) ? { written: name, meant: [`Script_${name}`] } : undefined;
  const slip = renamed ?? nearMiss(name, [...own, ...(known ?? (isExact ? [] : engine.methods.keys()))]);
  if (slip === undefined && !engine.methods.has(name) && lacksPartOfGameMode(subject)) return undefined;
  if (known || isExact) {
    const holder = className ?? (type === "string" || type === "Vector" ? `a ${type}` : type);
    return { message: `${holder} has no function ${name}`, slip };
  }
  // A library of Lua's own kind may build its methods' names.
  return slip || /^[A-Z]/.test(name)
    ? { message: `neither the engine nor the addon has a method ${name}`, slip }
    : undefined;
}

export const unknownMethod: Rule = {
  name: "unknown-method",
  level: "warning",
  manual: {
    harm: `A call of a method that is not there ends the callback. It is found where the handle's class, your own table or Lua's library lacks it,
      or where nothing at all has it. Methods that you add to the engine's classes or to handles count, and so does a test such as \`if unit.Sleep then\`.`,
    example: biteWith(`bite = class({})

        function bite:OnSpellStart()
          print(self:GetCaster():GetCooldownTimeRemaining())
        end`),
    fix: "Correct the name, or call it on the handle that has it.",
  },
  checkAddon(subject, report) {
    for (const [script, typed] of subject.program.typed) {
      if (script.isCompiled) continue;
      const check = (base: Value | undefined, name: string, places: Spot[], isMethod: boolean) => {
        const lack = lackOf(subject, typed, base, name, isMethod);
        if (lack === undefined) return;
        for (const { at } of places)
          report({ file: script.path, at, ...lack, cause: `${script.path} ${lack.message}` });
      };
      for (const calls of unansweredIn(typed)) check(calls[0].base, calls[0].name, calls, calls[0].style === "colon");
      for (const { args, texts } of script.callsByName.get("Dynamic_Wrap") ?? []) {
        const name = texts.at(1);
        if (name !== undefined) check(args[0], name, [args[1]], false);
      }
    }
  },
};
