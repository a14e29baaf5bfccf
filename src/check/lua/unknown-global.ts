import type { TypedScript } from "../../addon/lua/typed-script";
import { remembered } from "../../addon/remembered";
import { GAME_MODE } from "../examples";
import { SearchBudget, didYouMean } from "../nearest";
import type { Rule, Slip } from "../rule";
import type { Subject } from "../subject";
import { isOwnWord } from "./own-words";
import { isConstantName, isOfMissingModule, mayBeComputed } from "./reach";

/** The functions that it calls and the constants that it reads, but neither defines itself nor has from the engine. */
const foreignOf = remembered(({ script, engine }: TypedScript) => {
  const called = new Set(script.calls.map(({ at }) => at));
  return script.globalsRead.filter(({ name, at }) => {
    return !engine.globals.has(name) && !script.globalsSet.has(name) && (called.has(at) || isConstantName(name));
  });
});

/** Going through every name is slow, so a script keeps its suggestions until it is edited. */
const slipsIn = remembered<TypedScript, Map<string, Slip | undefined>>(() => new Map());

function allGlobals({ scripts, program }: Subject): string[] {
  return [...program.engine.globals, ...scripts.union("globalsSet").keys()];
}

function mayBeThere(subject: Subject, name: string): boolean {
  const { scripts } = subject;
  if (scripts.union("globalsSet").has(name) || scripts.union("globalsTested").has(name)) return true;
  if (isOfMissingModule(subject, name)) return true;
  return isConstantName(name)
    ? isOwnWord(subject, name) || mayBeComputed(subject, name)
    : scripts.union("fieldsSet").has(name);
}

export const unknownGlobal: Rule = {
  name: "unknown-global",
  level: "warning",
  manual: {
    harm: "A call of a function that is not there ends the callback, and a constant that is not there is nil.",
    example: { [GAME_MODE]: `EmitGlobalSoud("Round.Start")` },
    fix: "Correct the name, or `require` the script that defines it.",
  },
  checkAddon(subject, report) {
    for (const [{ path }, typed] of subject.program.typed) {
      const budget = new SearchBudget();
      for (const { name, at } of foreignOf(typed)) {
        if (mayBeThere(subject, name)) continue;
        const slips = slipsIn(typed);
        if (!slips.has(name))
          slips.set(
            name,
            budget.search(() => didYouMean(name, subject.once(allGlobals))),
          );
        const slip = slips.get(name);
        const cause = slip ? `${path} ${name}` : name;
        report({ file: path, at, message: `${name} is neither the engine's nor the addon's`, slip, cause });
      }
    }
  },
};
