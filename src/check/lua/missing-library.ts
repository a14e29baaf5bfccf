import { Guard } from "../../addon/lua/facts";
import type { TypedScript } from "../../addon/lua/typed-script";
import { remembered } from "../../addon/remembered";
import { GAME_MODE } from "../examples";
import type { Rule } from "../rule";

const LACKS = new Map([
  ["os", "the game has no os library"],
  ["io", "a published game has no io library"],
  ["ffi", "the game has no ffi library"],
]);

const usesIn = remembered(({ script }: TypedScript) => {
  return script.globalsRead.filter(({ name, use, context }) => {
    if (!LACKS.has(name) || use !== "needed" || script.globalsTested.has(name)) return false;
    return name !== "io" || (context.guards & Guard.Tools) === 0;
  });
});

export const missingLibrary: Rule = {
  name: "missing-library",
  level: "warning",
  manual: {
    harm: "The game's Lua has no `os` and no `ffi`, and has `io` in the Workshop Tools at most. A line that uses one ends its callback.",
    example: { [GAME_MODE]: `print("started at", os.time())` },
    fix: "Use the engine's `Time()`, `GetSystemTime()` or `LoadKeyValues`, or test for the library first: `if io then`.",
  },
  checkAddon({ scripts, program }, report) {
    for (const [{ path }, typed] of program.typed) {
      for (const { name, at } of usesIn(typed)) {
        if (scripts.union("globalsSet").has(name)) continue;
        report({ file: path, at, message: LACKS.get(name) ?? "", cause: `${path} ${name}` });
      }
    }
  },
};
