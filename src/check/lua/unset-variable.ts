import { addTo } from "../../addon/groups";
import type { GlobalRead, Value } from "../../addon/lua/facts";
import type { TypedScript } from "../../addon/lua/typed-script";
import { isTopLevel, outermost } from "../../addon/lua/values";
import { remembered } from "../../addon/remembered";
import type { Script } from "../../addon/scripts";
import { biteWith } from "../examples";
import { SearchBudget, nearMiss } from "../nearest";
import type { Rule, Slip } from "../rule";
import type { Subject } from "../subject";
import { gameModeScripts, isConstantName, isOfMissingModule, lacksPartOfGameMode, mayBeComputed } from "./reach";

/** Written for nil, and nil is what they are. */
const MEANT_AS_NIL = /^(_+|null|nill?|none|undefined|void)$/i;

/** Where nil does as well as anything: in a local that is never read, and as the context of a listener that is written out. */
function harmlessValuesOf({ variables, callsByName }: Script): Set<Value | undefined> {
  const unread = variables.filter(({ isRead }) => !isRead).map(({ value }) => value);
  const listens = callsByName.get("ListenToGameEvent")?.filter(({ args }) => args.at(1)?.kind === "function") ?? [];
  return new Set([...unread, ...listens.map(({ args }) => args.at(2))]);
}

/** The globals that it reads and does not set, but for the calls and the constants of `unknown-global`. */
const foreignOf = remembered(({ script, engine }: TypedScript) => {
  const called = new Set(script.calls.map(({ at }) => at));
  const harmless = harmlessValuesOf(script);
  const reads = new Map<string, GlobalRead[]>();
  for (const read of script.globalsRead) {
    const { name, at } = read;
    if (engine.globals.has(name) || script.globalsSet.has(name) || MEANT_AS_NIL.test(name)) continue;
    if (!called.has(at) && !isConstantName(name) && !harmless.has(read)) addTo(reads, name, read);
  }
  return reads;
});

const localNamesOf = remembered((script: Script) => new Set(script.variables.map(({ name }) => name)));

/** The globals that it sets on purpose, and not by leaving out a `local` in a function that goes on to use the value. */
const meantGlobalsOf = remembered((script: Script) => {
  const meant = script.writes.filter(({ base, isShared, context }) => !base && (isShared || isTopLevel(context)));
  return new Set(meant.map(({ name }) => name));
});

/** A script that lacks `local` before a common name such as `caster` does not set it for the others. */
function isSetInReach(subject: Subject, reader: Script, name: string): boolean {
  const { scripts } = subject;
  const shared = subject.once(gameModeScripts);
  const isCommonName = localNamesOf(reader).has(name);
  return scripts.having("globalsSet", name).some((setter) => {
    if (setter.syntaxError || meantGlobalsOf(setter).has(name)) return true;
    if (shared.has(setter)) return shared.has(reader) || !isCommonName;
    return !isCommonName && (!/^[a-z]/.test(name) || !shared.has(reader));
  });
}

/** Among the keywords, the locals of the function and of the top level, and the script's globals. */
function slipOf(script: Script, { name, at, context }: GlobalRead): Slip | undefined {
  const around = new Set([context.within, outermost(context), script.main]);
  const locals = script.variables.filter((each) => each.at < at && around.has(each.within)).map((each) => each.name);
  const known = ["true", "false", ...locals, ...script.globalsSet].filter((each) => each !== name);
  return nearMiss(name, name.length > 3 ? known : known.filter((each) => each.toLowerCase() === name.toLowerCase()));
}

export const unsetVariable: Rule = {
  name: "unset-variable",
  level: "warning",
  manual: {
    harm: `A name that nothing sets is nil, so the line fails or does nothing, perhaps only in a branch that seldom runs.
      It is often a local of another function, or of a block that has ended. A name that is only tested for being there is no finding.`,
    example: biteWith(`bite = class({})

        function bite:OnSpellStart()
          if self:GetLevel() > 3 then caster:Heal(500, self) end
        end`),
    fix: "Set it first, here with `local caster = self:GetCaster()`, or correct its spelling.",
  },
  checkAddon(subject, report) {
    for (const [script, typed] of subject.program.typed) {
      if (script.isCompiled || script.callsByName.has("setfenv") || script.callsByName.has("module")) continue;
      const budget = new SearchBudget();
      for (const [name, reads] of foreignOf(typed)) {
        if (isSetInReach(subject, script, name) || isOfMissingModule(subject, name)) continue;
        const isLocalElsewhere = localNamesOf(script).has(name);
        if (!isLocalElsewhere && mayBeComputed(subject, name)) continue;
        const slip = budget.search(() => slipOf(script, reads[0]));
        const isOptional = reads.some(({ use }) => use === "tested") && !isLocalElsewhere && !slip;
        if (isOptional || (!isLocalElsewhere && !slip && /^[A-Z]/.test(name) && lacksPartOfGameMode(subject))) continue;
        const message = isLocalElsewhere
          ? `${name} is a local elsewhere in this script, but nil here`
          : `nothing sets ${name}, so it is nil`;
        for (const read of reads) {
          const holder = outermost(read.context);
          const isSameFunction = holder === outermost(reads[0].context);
          const cause = `${script.path} ${name} ${isLocalElsewhere ? holder.at : ""}`;
          report({ file: script.path, at: read.at, message, cause, slip: isSameFunction ? slip : undefined });
        }
      }
    }
  },
};
