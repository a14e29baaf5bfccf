import { addTo } from "../../addon/groups";
import type { Call, Spot, Value } from "../../addon/lua/facts";
import type { TypedScript } from "../../addon/lua/typed-script";
import { resolve } from "../../addon/lua/values";
import { remembered } from "../../addon/remembered";
import type { Script } from "../../addon/scripts";
import { biteWith } from "../examples";
import { SearchBudget, nearMiss } from "../nearest";
import type { Problem, Rule, Slip } from "../rule";
import type { Subject } from "../subject";
import { LIBRARIES } from "./libraries";
import { ownClassOf } from "./own-functions";
import { isClosed, mayReach } from "./own-tables";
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

/** A function that is asked for. */
interface Request {
  base: Value | undefined;
  name: string;
  /** Whether it is called with a colon. */
  isMethod: boolean;
}

/** What it is asked of. With neither a class nor a type, that may be anything. */
interface Receiver {
  /** One of the addon's, where that is sure. */
  className?: string;
  type?: string;
}

function lackOfLibrary(subject: Subject, library: string, name: string): Lack | undefined {
  const { roles } = subject.program;
  const isAdded = roles.holdersOf(name).some(({ owner }) => owner === library || !isClosed(subject, owner));
  if (isAdded || roles.partsOf(library).some(([, { isOpen }]) => isOpen)) return undefined;
  return {
    message: `the game's Lua has no ${library}.${name}`,
    slip: nearMiss(name, LIBRARIES.get(library)?.keys() ?? []),
  };
}

/** Nothing for a table that is not in sight. A global that nothing sets is a finding of its own. */
function receiverOf(subject: Subject, typed: TypedScript, { base, isMethod }: Request): Receiver | undefined {
  const type = typed.typeOf(base);
  const named = ownClassOf(base);
  const isGlobal = base !== undefined && resolve(base).kind === "global";
  // The `self` of a class that is no ability or modifier may be a copy, or another table.
  if (named !== undefined && (isGlobal || type !== undefined) && isClosed(subject, named))
    return { className: named, type };
  return isMethod && (type !== undefined || !isGlobal) ? { type } : undefined;
}

function slipOf(
  { program: { engine, roles } }: Subject,
  { className, type }: Receiver,
  name: string,
): Slip | undefined {
  // Patches have put this before the names of some methods.
  if (engine.methods.has(`Script_${name}`)) return { written: name, meant: [`Script_${name}`] };
  const own = roles.partsOf(className ?? "").flatMap(([, { methods }]) => [...methods.keys()]);
  const ofEngine = engine.methodNamesOf(type ?? "") ?? (className === undefined ? engine.methods.keys() : []);
  return nearMiss(name, [...own, ...ofEngine]);
}

function lackOf(subject: Subject, typed: TypedScript, request: Request, budget: SearchBudget): Lack | undefined {
  const { engine, roles } = subject.program;
  const { base, name } = request;
  if (base?.kind === "global" && LIBRARIES.has(base.name)) return lackOfLibrary(subject, base.name, name);
  const receiver = receiverOf(subject, typed, request);
  if (receiver === undefined || testedFieldsOf(typed.script).has(name)) return undefined;
  const { className, type } = receiver;
  if (mayReach(subject, roles.holdersOf(name), className, type)) return undefined;
  // A name in a string may be given to a table by a loop.
  if (className === undefined && subject.scripts.union("strings").has(name)) return undefined;

  const slip = budget.search(() => slipOf(subject, receiver, name));
  if (slip === undefined && !engine.methods.has(name) && lacksPartOfGameMode(subject)) return undefined;
  if (className !== undefined || engine.isClass(type))
    return { message: `${className ?? type} has no function ${name}`, slip };
  if (type === "string" || type === "Vector") return { message: `a ${type} has no function ${name}`, slip };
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
      const budget = new SearchBudget();
      const check = (request: Request, places: Spot[]) => {
        const lack = lackOf(subject, typed, request, budget);
        if (lack === undefined) return;
        for (const { at } of places)
          report({ file: script.path, at, ...lack, cause: `${script.path} ${lack.message}` });
      };
      for (const calls of unansweredIn(typed)) {
        const [{ base, name, style }] = calls;
        check({ base, name, isMethod: style === "colon" }, calls);
      }
      for (const { args, texts } of script.callsByName.get("Dynamic_Wrap") ?? []) {
        const name = texts.at(1);
        if (name !== undefined) check({ base: args[0], name, isMethod: false }, [args[1]]);
      }
    }
  },
};
