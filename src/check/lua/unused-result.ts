import { GAME_MODE } from "../examples";
import type { Rule } from "../rule";
import { LIBRARIES } from "./libraries";

const PURE_GLOBALS = /^(tonumber|tostring|Clamp|Vector|RotatePosition|GetGroundPosition)$/;
const PURE_METHODS = /^(Normalized|Length|Length2D|upper|lower)$/;
const WITH_EFFECTS = /^(random|randomseed|gsub)$/;

export const unusedResult: Rule = {
  name: "unused-result",
  level: "warning",
  manual: {
    harm: "A function such as `math.min` or `:Normalized()` changes nothing; it only gives a result. Where that is dropped, the line does nothing.",
    example: {
      [GAME_MODE]: `local gold = RandomInt(0, 900)
        math.min(gold, 500)`,
    },
    fix: "Assign the result: `gold = math.min(gold, 500)`.",
  },
  checkScript({ script }, report) {
    for (const { isStatement, style, base, name, at } of [...script.calls, ...script.otherCalls]) {
      if (!isStatement || script.globalsSet.has(name) || script.fieldsSet.has(name)) continue;
      const library = base?.kind === "global" && base.name !== "table" ? LIBRARIES.get(base.name) : undefined;
      const isOfLibrary = library?.has(name) && !WITH_EFFECTS.test(name);
      const isPure = style === "global" ? PURE_GLOBALS.test(name) : style === "colon" && PURE_METHODS.test(name);
      if (isOfLibrary || isPure) report({ at, message: `${name} only gives a result, and that is dropped` });
    }
  },
};
