import type { Script } from "../../addon/scripts";
import { Vm } from "../../game/lua/vm";
import { attempt } from "../../host/failure";
import { GAME_MODE } from "../examples";
import type { Rule } from "../rule";

/** The parser that reads a script's facts is stricter than Lua in places. */
function compiles({ text, path }: Script): boolean {
  const vm = new Vm({ maxSteps: 0, maxSeconds: 0 }, 0);
  return attempt("syntax", () => vm.compile(text, `@${path}`)).problem === undefined;
}

export const luaSyntax: Rule = {
  name: "lua-syntax",
  level: "warning",
  manual: {
    harm: "None of the script runs, so all that it defines is missing.",
    example: { [GAME_MODE]: `if IsInToolsMode() print("tools") end` },
    fix: "Mend the place that the message names.",
  },
  checkAddon({ scripts, cache }, report) {
    for (const script of scripts.reachable) {
      const { path, text, syntaxError } = script;
      if (syntaxError && !cache.get("compiles", path, text, () => compiles(script)))
        report({ file: path, ...syntaxError });
    }
  },
};
