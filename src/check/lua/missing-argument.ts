import type { Call, LuaFunction, Variable } from "../../addon/lua/facts";
import type { Script } from "../../addon/scripts";
import { GAME_MODE } from "../examples";
import type { Rule } from "../rule";
import type { Subject } from "../subject";
import { LIBRARIES } from "./libraries";
import { mayGiveMore, ownFunctionsOf } from "./own-functions";
import { remembered } from "../../addon/remembered";
import { addTo } from "../../addon/groups";

function countGiven({ style, args }: Call): number {
  return args.length + (style === "colon" ? 1 : 0);
}

/** The first parameter that gets no argument, though the body cannot do without it. */
function unmetParameter({ parameters }: LuaFunction, count: number): Variable | undefined {
  const unmet = parameters.slice(count);
  // The body may leave early, or take its arguments in another order.
  if (unmet.some(({ isTested, isReassigned }) => isTested || isReassigned)) return undefined;
  return unmet.find(({ isAlwaysNeeded }) => isAlwaysNeeded);
}

/** For each name, the most parameters that a function of that name needs. */
const needsOf = remembered(({ functions }: Script) => {
  const needs = new Map<string | undefined, number>();
  for (const { name, parameters } of functions) {
    needs.set(
      name,
      Math.max(needs.get(name) ?? 0, parameters.findLastIndex(({ isAlwaysNeeded }) => isAlwaysNeeded) + 1),
    );
  }
  return needs;
});

const callsOf = remembered(({ calls, otherCalls }: Script) => {
  const byName = new Map<string, Call[]>();
  for (const call of [...calls, ...otherCalls]) addTo(byName, call.name, call);
  return byName;
});

function lackOfOwn(subject: Subject, script: Script, call: Call): string | undefined {
  const own = ownFunctionsOf(subject, script, call);
  const unmet = own.map(({ definition }) => unmetParameter(definition, countGiven(call)));
  // A method that is called with a dot is a finding of its own.
  if (
    call.style === "dot" &&
    own.some(({ definition }) => definition.hasColon && definition.parameters.length === call.args.length + 1)
  )
    return undefined;
  return unmet[0] && unmet.every(Boolean)
    ? `${call.name} gets nothing for ${unmet[0].name}, and fails without it`
    : undefined;
}

const libraryCallsOf = remembered(({ otherCalls }: Script) => {
  return otherCalls.filter(
    ({ base, name, args }) => base?.kind === "global" && args.length < (LIBRARIES.get(base.name)?.get(name) ?? 0),
  );
});

export const missingArgument: Rule = {
  name: "missing-argument",
  level: "warning",
  manual: {
    harm: "One of your own functions, or one of Lua's, gets too few arguments and fails on the nil. A parameter that the body tests is optional.",
    example: {
      [GAME_MODE]: `function Reward(hero, gold)
          hero:ModifyGold(gold * 2, true, DOTA_ModifyGold_Unspecified)
        end

        Reward(HeroList:GetHero(0))`,
    },
    fix: "Give the argument, or give the parameter a default: `gold = gold or 100`.",
  },
  checkAddon(subject, report) {
    const { scripts, program } = subject;
    const needs = new Map<string | undefined, number>();
    for (const script of scripts.reachable) {
      for (const [name, count] of needsOf(script)) if (count > (needs.get(name) ?? 0)) needs.set(name, count);
    }
    for (const script of scripts.reachable) {
      for (const [name, calls] of script.isCompiled ? [] : callsOf(script)) {
        const most = needs.get(name) ?? 0;
        for (const call of most > 0 ? calls : []) {
          if (countGiven(call) >= most || mayGiveMore(program.engine, call)) continue;
          const message = lackOfOwn(subject, script, call);
          if (message) report({ file: script.path, at: call.at, message });
        }
      }
      for (const call of libraryCallsOf(script)) {
        const { receiver = "", name, args, at } = call;
        if (
          mayGiveMore(program.engine, call) ||
          program.roles.partsOf(receiver).some(([, { methods }]) => methods.has(name))
        )
          continue;
        report({
          file: script.path,
          at,
          message: `${receiver}.${name} takes ${LIBRARIES.get(receiver)?.get(name)} arguments, but gets ${args.length}`,
        });
      }
    }
  },
};
