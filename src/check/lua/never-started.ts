import type { Value } from "../../addon/lua/facts";
import { resolve } from "../../addon/lua/values";
import { remembered } from "../../addon/remembered";
import type { Script } from "../../addon/scripts";
import { biteWith } from "../examples";
import type { Rule } from "../rule";
import type { Subject } from "../subject";

/** Each callback that the engine calls only after one of these functions. */
const STARTERS = new Map([
  ["UpdateHorizontalMotion", "ApplyHorizontalMotionController"],
  ["UpdateVerticalMotion", "ApplyVerticalMotionController"],
  ["OnIntervalThink", "StartIntervalThink"],
]);

function isOfNamedModifier(handle: Value | undefined): boolean {
  const source = handle && resolve(handle);
  return source?.kind === "call" && source.texts.some((text) => text !== undefined);
}

/** Each as the class that calls it, and its name. */
const startersIn = remembered(({ callsByName }: Script) => {
  const calls = [...STARTERS.values()].flatMap((name) => callsByName.get(name) ?? []);
  return new Set(calls.map(({ inClass, name }) => `${inClass} ${name}`));
});

/** By the class or a relative, or through a handle that may be this modifier's. */
function mayBeCalledFor({ scripts, program }: Subject, home: Script, className: string, name: string): boolean {
  if (startersIn(home).has(`${className} ${name}`)) return true;
  const family = program.roles.familyOf(className);
  return scripts.having("calls", name).some((script) => {
    const knowsIt = script === home || [...family].some((relative) => script.strings.has(relative));
    return script.callsByName.get(name)?.some(({ inClass = "", receiver, base }) => {
      if (receiver !== "self") return knowsIt || !isOfNamedModifier(base);
      return family.has(inClass) || (program.roles.of(inClass) === undefined && !script.globalsSet.has(inClass));
    });
  });
}

export const neverStarted: Rule = {
  name: "never-started",
  level: "warning",
  manual: {
    harm: `A modifier's \`UpdateHorizontalMotion\`, \`UpdateVerticalMotion\` and \`OnIntervalThink\` run only once they are started.
      Until then nobody moves, and nothing ticks.`,
    example: biteWith(`bite = class({})
        modifier_drag = class({})
        LinkLuaModifier("modifier_drag", "bite", LUA_MODIFIER_MOTION_HORIZONTAL)

        function modifier_drag:UpdateHorizontalMotion(unit, seconds)
          unit:SetAbsOrigin(unit:GetAbsOrigin() + Vector(300 * seconds, 0, 0))
        end`),
    fix: "Call `self:ApplyHorizontalMotionController()`, its vertical twin or `self:StartIntervalThink(seconds)` in `OnCreated`, on the server.",
  },
  checkAddon(subject, report) {
    for (const [script, { roles }] of subject.program.typed) {
      for (const [className, role] of roles) {
        const modifier = script.classes.get(className);
        // A compiled class's bases are not in sight.
        if (role !== "modifier" || !modifier?.isMadeHere || script.isCompiled) continue;
        for (const [callback, starter] of STARTERS) {
          const { at = 0, value } = modifier.methods.get(callback) ?? {};
          const doesSomething = value?.kind === "function" && value.calls.some(({ name }) => name !== "IsServer");
          if (!doesSomething || mayBeCalledFor(subject, script, className, starter) || script.callsByName.has(callback))
            continue;
          report({
            file: script.path,
            at,
            message: `${className}:${callback} never runs, because nothing calls ${starter}`,
          });
        }
      }
    }
  },
};
