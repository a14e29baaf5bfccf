// Scripts that do not compile, and files, functions and classes that are not there.
import { type Script, scriptNamedBy } from "../../../addon/scripts";
import { findTypeScript } from "../../../addon/source-maps";
import { Vm } from "../../../game/lua/vm";
import { attempt } from "../../../host/failure";
import { didYouMean } from "../nearest";
import { type Subject, walk } from "./subject";

/** Modules that come with the game, and those that a build puts in. */
const PROVIDED =
  /^(game[./]|utils[./]|core[./]|framework[./])|^(bit|debug|ffi|io|jit.*|math|os|string|table|json|dotakv|lualib_bundle)$/;

/** The parser that reads a script's facts is stricter than Lua in places. */
function compiles({ text, path }: Script): boolean {
  return (
    attempt("syntax", () => new Vm({ maxSteps: 0, maxSeconds: 0 }, 0).compile(text, `@${path}`)).problem === undefined
  );
}

export function checkScriptFiles(subject: Subject): void {
  const { addon, scripts } = subject;
  const anywhere = new Set([...scripts.reachable].flatMap(({ globalsSet }) => [...globalsSet]));
  const isMissing = (name: string) =>
    !scripts.named(name) && !PROVIDED.test(name) && findTypeScript(addon.files, name) === undefined;
  const required = scripts.from(["addon_game_mode", "addon_init"], true);
  const shared = new Set([...required].flatMap(({ globalsSet }) => [...globalsSet]));

  const mayDefine = (script: Script, name: string): boolean => {
    if (script.globalsSet.has(name) || shared.has(name)) return true;
    return [...scripts.from([script.path])].some(
      ({ globalsSet, isCompiled, text }) =>
        globalsSet.has(name) || (isCompiled ? text.includes(name) : /\b[gs]etfenv\b|_G\[/.test(text)),
    );
  };

  for (const script of scripts.reachable) {
    const { path, syntaxError } = script;
    if (syntaxError && !compiles(script)) subject.report("lua-syntax", path, syntaxError.at, syntaxError.message);
    for (const call of script.calls) {
      const name = scriptNamedBy(call);
      if (name === undefined) continue;
      const [linked, modifier] = [scripts.named(name), call.name === "LinkLuaModifier" ? call.texts[0] : undefined];
      if (isMissing(name))
        subject.report(
          "missing-script",
          path,
          call.at,
          `there is no scripts/vscripts/${name.replace(/\.lua$/i, "")}.lua`,
        );
      else if (linked && modifier && !mayDefine(linked, modifier)) {
        subject.report(
          "missing-function",
          path,
          call.at,
          `${linked.path} does not define ${modifier}${didYouMean(modifier, linked.globalsSet)}`,
        );
      }
    }
  }

  for (const [name, ability] of addon.customAbilities()) {
    walk(ability, (entry, parents, owner) => {
      const script =
        /^ScriptFile$/i.test(entry.key) && typeof entry.value === "string" ? scripts.named(entry.value) : undefined;
      const isClass = parents.length === 0 && /_lua$/.test(ability.text("BaseClass") ?? "");
      const wanted = isClass ? name : owner.text("Function");
      if (script === undefined || !wanted || mayDefine(script, wanted)) return;
      const hint =
        didYouMean(wanted, script.globalsSet) ||
        (anywhere.has(wanted) ? "; another script does, in a scope of its own" : "");
      subject.reportEntry(
        "missing-function",
        (isClass ? entry : owner.entry("Function")) ?? entry,
        "value",
        `${script.path} does not define ${wanted}${hint}`,
      );
    });
  }
  for (const [, unit] of addon.customUnits()) {
    const entry = unit.entry("vscripts");
    const missing = unit
      .text("vscripts")
      ?.split(/\s+/)
      .find((name) => name !== "" && isMissing(name));
    if (entry && missing)
      subject.reportEntry(
        "missing-script",
        entry,
        "value",
        `there is no scripts/vscripts/${missing.replace(/\.lua$/i, "")}.lua`,
      );
  }
}
