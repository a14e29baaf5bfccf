import { remembered } from "../../addon/remembered";
import type { Script } from "../../addon/scripts";
import { Vm } from "../../game/lua/vm";
import { attempt } from "../../host/failure";
import { GAME_MODE } from "../examples";
import type { Rule } from "../rule";

/** Lua's own word on the script, since the parser that reads its facts is stricter in places and knows no limits. */
function refusalOf({ text, path }: Script): string | undefined {
  const vm = new Vm({ maxSteps: 0, maxSeconds: 0 }, 0);
  return attempt("syntax", () => vm.compile(text, `@${path}`)).problem?.message;
}

const knownRefusalOf = remembered((script: Script) =>
  script.syntaxError || script.isNearLimits ? refusalOf(script) : undefined,
);

export const luaSyntax: Rule = {
  name: "lua-syntax",
  level: "warning",
  additions: ["unreached", "limits"],
  manual: {
    harm: `None of the script runs, so all that it defines is missing. Lua also refuses more than 200 locals in a function, or 200 levels.
      A script that nothing seems to load is checked too, since a map or a computed name may load it.`,
    example: { [GAME_MODE]: `if IsInToolsMode() print("tools") end` },
    fix: "Mend the place that the message names.",
  },
  checkAddon({ scripts }, report) {
    for (const script of scripts.all.values()) {
      const refusal = knownRefusalOf(script);
      if (refusal === undefined) continue;
      const file = script.path;
      const addition = scripts.reachable.has(script) ? undefined : "unreached";
      if (script.syntaxError) report({ file, ...script.syntaxError, addition });
      else {
        const [, line = "1", message = refusal] = /\.lua:(\d+): (.*)/is.exec(refusal) ?? [];
        report({ file, at: { line: Number(line), column: 1 }, message, addition: "limits" });
      }
    }
  },
};
