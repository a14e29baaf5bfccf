import type { Call, LuaFunction } from "../../addon/lua/facts";
import type { TypedScript } from "../../addon/lua/typed-script";
import { classOfSelf, spell } from "../../addon/lua/values";
import { remembered } from "../../addon/remembered";
import type { Script } from "../../addon/scripts";
import type { Fix } from "../../findings/finding";
import { biteWith } from "../examples";
import type { Rule } from "../rule";
import type { Subject } from "../subject";
import { LIBRARIES } from "./libraries";
import { ownFunctionsOf } from "./own-functions";

/** Those whose first argument is not their receiver, as it is in `unit.Kill(unit)` and `Base.OnCreated(self)`. */
const dotCallsOf = remembered(({ otherCalls }: Script) => {
  return otherCalls.filter(({ style, receiver = "", args }) => {
    if (style !== "dot" || LIBRARIES.has(receiver)) return false;
    const first = args.at(0);
    return first === undefined || (spell(first) !== receiver && spell(first) !== "self" && first.kind !== "vararg");
  });
});

function isEngineMethod({ scripts }: Subject, typed: TypedScript, call: Call): boolean {
  const { name, args, base } = call;
  const type = typed.typeOf(base);
  if (type === "Vector") return args.length === 0 && typed.engine.mayHave(type, name);
  const methods = typed.methodsCalledBy(call);
  const isKnown = typed.engine.isClass(type) || (base?.kind !== "global" && !scripts.union("fieldsSet").has(name));
  return isKnown && methods.some(({ signature }) => args.length <= signature.parameters.length);
}

/** Whether the call, taken as written, leaves the function with no `self` or with its arguments out of place. */
function losesSelf({ hasColon, parameters }: LuaFunction, { args }: Call): boolean {
  if (!hasColon || args.length >= parameters.length) return false;
  return args.length === 0
    ? parameters[0].isAlwaysNeeded
    : args.length === parameters.length - 1 && classOfSelf(args[0]) === undefined;
}

function withColon({ path, text }: Script, { at }: Call): Fix[] {
  if (text[at - 1] !== ".") return [];
  return [{ title: "Call it with a colon", edits: [{ file: path, start: at - 1, end: at, text: ":" }] }];
}

export const dotForColon: Rule = {
  name: "dot-for-colon",
  level: "warning",
  manual: {
    harm: "With a dot, a method does not get its handle as `self`. The engine's methods fail, and your own get each argument one place early.",
    example: biteWith(`bite = class({})

        function bite:OnSpellStart()
          self:GetCaster().Stop()
        end`),
    fix: "Write a colon.",
  },
  checkAddon(subject, report) {
    for (const [script, typed] of subject.program.typed) {
      for (const call of script.isCompiled ? [] : dotCallsOf(script)) {
        const own = ownFunctionsOf(subject, script, call);
        const isWrong =
          own.length > 0
            ? own.every(({ definition }) => losesSelf(definition, call))
            : isEngineMethod(subject, typed, call);
        if (!isWrong) continue;
        const message = `${call.name} is a method, so it needs a colon before it and not a dot`;
        report({ file: script.path, at: call.at, message, fixes: withColon(script, call) });
      }
    }
  },
};
