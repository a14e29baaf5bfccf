import { type Script, scriptNamedBy } from "../../addon/scripts";
import { reportValue, walk } from "../entries";
import { biteWith } from "../examples";
import { didYouMean } from "../nearest";
import type { Report, Rule } from "../rule";
import type { Subject } from "../subject";

function globalsOfGameMode({ scripts }: Subject): Set<string> {
  const required = scripts.from(["addon_game_mode", "addon_init"], true);
  return new Set([...required].flatMap(({ globalsSet }) => [...globalsSet]));
}

function mayDefine(subject: Subject, script: Script, name: string): boolean {
  if (script.globalsSet.has(name) || subject.once(globalsOfGameMode).has(name)) return true;
  return [...subject.scripts.from([script.path])].some(({ globalsSet, isCompiled, text }) => {
    if (globalsSet.has(name)) return true;
    return isCompiled ? text.includes(name) : /\b[gs]etfenv\b|_G\[/.test(text);
  });
}

function checkLinks(subject: Subject, report: Report): void {
  for (const { path, calls } of subject.scripts.reachable) {
    for (const call of calls) {
      if (call.name !== "LinkLuaModifier") continue;
      const modifier = call.texts[0];
      const linked = subject.scripts.named(scriptNamedBy(call) ?? "");
      if (!linked || !modifier || mayDefine(subject, linked, modifier)) continue;
      const slip = didYouMean(modifier, linked.globalsSet);
      report({ file: path, at: call.at, message: `${linked.path} does not define ${modifier}`, slip });
    }
  }
}

function checkScriptFiles(subject: Subject, report: Report): void {
  const { addon, scripts } = subject;
  for (const [name, ability] of addon.customAbilities()) {
    walk(ability, (entry, parents, owner) => {
      if (!/^ScriptFile$/i.test(entry.key) || typeof entry.value !== "string") return;
      const script = scripts.named(entry.value);
      const isClass = parents.length === 0 && /_lua$/.test(ability.text("BaseClass") ?? "");
      const wanted = isClass ? name : owner.text("Function");
      if (script === undefined || !wanted || mayDefine(subject, script, wanted)) return;

      let message = `${script.path} does not define ${wanted}`;
      const slip = didYouMean(wanted, script.globalsSet);
      if (!slip && [...scripts.reachable].some(({ globalsSet }) => globalsSet.has(wanted))) {
        message += "; another script does, in a scope of its own";
      }
      // It is the class that has to be renamed, and not the text of this entry.
      if (isClass) reportValue(report, entry, { message, slip: slip && { ...slip, written: "" } });
      else reportValue(report, owner.entry("Function") ?? entry, { message, slip });
    });
  }
}

export const missingFunction: Rule = {
  name: "missing-function",
  level: "warning",
  manual: {
    harm: "The engine looks in the script for a class named as the ability or the modifier, or for a `RunScript`'s function. Without it nothing happens.",
    example: biteWith("bight = class({})"),
    fix: "Give both the same name.",
  },
  checkAddon(subject, report) {
    checkLinks(subject, report);
    checkScriptFiles(subject, report);
  },
};
