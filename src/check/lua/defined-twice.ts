import { addTo } from "../../addon/groups";
import type { Context, LuaFunction } from "../../addon/lua/facts";
import { isTopLevel } from "../../addon/lua/values";
import type { Script } from "../../addon/scripts";
import { biteWith } from "../examples";
import type { Rule } from "../rule";

function bodyOf({ text }: Script, { at, end }: LuaFunction): string {
  return text.slice(at, end).replace(/--.*|\s+/g, "");
}

function runsForAll(context: Context): boolean {
  return isTopLevel(context) && !context.isConditional;
}

export const definedTwice: Rule = {
  name: "defined-twice",
  level: "warning",
  manual: {
    harm: "Of two different functions of one name in a script, only the second counts. It is often a copy that still has the other class's name.",
    example: biteWith(`bite = class({})

        function bite:GetCooldown() return 5 end
        function bite:GetCooldown() return 50 end`),
    fix: "Rename one, or join the two.",
  },
  checkScript({ script }, report) {
    const earlier = new Map<string, LuaFunction>();
    /** Where each class was last made anew, or each function last taken as a value. */
    const usedAt = new Map<string | undefined, number[]>();
    for (const { name, at, context } of [...script.globalsRead, ...script.fieldReads])
      if (isTopLevel(context)) addTo(usedAt, name, at);
    const madeAt = new Map<string | undefined, number>();
    for (const { base, name, value, at, context } of script.writes) {
      if (value?.kind !== "function") {
        if (!base) madeAt.set(name, at);
        continue;
      }
      if (name === undefined || !runsForAll(context) || value.owner?.includes("?")) continue;
      const whole = value.owner === undefined ? name : `${value.owner}:${name}`;
      // A class and its prototype have one owner, but are two tables.
      const key = base?.kind === "field" && base.name === "prototype" ? `prototype ${whole}` : whole;
      const first = earlier.get(key);
      earlier.set(key, value);
      if (first === undefined || bodyOf(script, first) === bodyOf(script, value)) continue;
      const isKept =
        usedAt.get(name)?.some((use) => use > first.at && use < at) || (madeAt.get(value.owner) ?? 0) > first.at;
      if (!isKept) report({ at, message: `${whole} is defined a second time, so the first never runs` });
    }
  },
};
