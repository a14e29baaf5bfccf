import type { Addon } from "../../addon/addon";
import type { Entry } from "../../addon/block";
import { remembered } from "../../addon/remembered";
import { type Script, scriptNamedBy } from "../../addon/scripts";
import { reportValue, walk } from "../entries";
import { biteWith } from "../examples";
import { didYouMean } from "../nearest";
import type { Report, Rule } from "../rule";
import type { Subject } from "../subject";
import { gameModeScripts } from "./reach";

function mayDefine(subject: Subject, script: Script, name: string): boolean {
  const { scripts } = subject;
  if (script.globalsSet.has(name)) return true;
  if (scripts.having("globalsSet", name).some((each) => subject.once(gameModeScripts).has(each))) return true;
  return [...scripts.loadedBy(script)].some(({ globalsSet, isCompiled, text, computesGlobals }) => {
    return globalsSet.has(name) || (isCompiled ? text.includes(name) : computesGlobals);
  });
}

function checkLinks(subject: Subject, report: Report): void {
  for (const [{ path }, call] of subject.scripts.callsOf("LinkLuaModifier")) {
    const modifier = call.texts[0];
    const linked = subject.scripts.named(scriptNamedBy(call) ?? "");
    if (!linked || !modifier || mayDefine(subject, linked, modifier)) continue;
    const message = `${linked.path} does not define ${modifier}`;
    report({ file: path, at: call.at, message, slip: didYouMean(modifier, linked.globalsSet), cause: message });
  }
}

interface Wanted {
  scriptFile: string;
  name: string;
  entry: Entry;
  isClass: boolean;
}

/** The classes and the functions that the abilities' KV looks for. */
const wantedBy = remembered((addon: Addon) => {
  const wanted: Wanted[] = [];
  for (const [name, ability] of addon.customAbilities()) {
    walk(ability, (entry, parents, owner) => {
      const scriptFile = entry.value;
      if (typeof scriptFile !== "string" || !/^ScriptFile$/i.test(entry.key)) return;
      const named = owner.entry("Function");
      if (parents.length === 0 && /_lua$/.test(ability.text("BaseClass") ?? ""))
        wanted.push({ scriptFile, name, entry, isClass: true });
      else if (named?.value && typeof named.value === "string")
        wanted.push({ scriptFile, name: named.value, entry: named, isClass: false });
    });
  }
  return wanted;
});

function checkScriptFiles(subject: Subject, report: Report): void {
  const { addon, scripts } = subject;
  for (const { scriptFile, name, entry, isClass } of wantedBy(addon)) {
    const script = scripts.named(scriptFile);
    if (script === undefined || mayDefine(subject, script, name)) continue;
    const cause = `${script.path} does not define ${name}`;
    const slip = didYouMean(name, script.globalsSet);
    const isElsewhere = !slip && scripts.having("globalsSet", name).some((each) => scripts.reachable.has(each));
    const message = isElsewhere ? `${cause}; another script does, in a scope of its own` : cause;
    // It is the class that has to be renamed, and not the text of this entry.
    reportValue(report, entry, { message, cause, slip: slip && isClass ? { ...slip, written: "" } : slip });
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
