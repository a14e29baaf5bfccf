// A Lua modifier's properties and events count only with both a declaration and a function.
import { dotaApi } from "../../../addon/api";
import type { Subject } from "./subject";

const { modifierFunctions } = dotaApi();
const CONSTANTS = new Map(Object.entries(modifierFunctions).map(([constant, callback]) => [callback, constant]));

export function checkModifiers(subject: Subject): void {
  const { scripts } = subject;
  const everyScript = [...scripts.all.values()];
  const linked = new Set(
    everyScript.flatMap(({ calls }) =>
      calls.filter(({ name }) => name === "LinkLuaModifier").map(({ texts }) => texts[0]),
    ),
  );
  for (const { path, classes, calls, isCompiled, text } of scripts.reachable) {
    for (const [name, { methods, declared, isOpen }] of classes) {
      const isModifier = linked.has(name) || methods.has("DeclareFunctions");
      const isBase = new RegExp(`class\\([^)]*\\b${name.replace(/\W/g, "")}\\b`).test(isModifier ? text : "");
      const extendsOwn =
        isCompiled &&
        !new RegExp(`ClassExtends\\(${name.replace(/\W/g, "")}, BaseModifier`).test(isModifier ? text : "");
      if (!isModifier || (isOpen && !isCompiled) || extendsOwn || isBase) continue;
      const answered = new Set([...declared.keys()].map((constant) => modifierFunctions[constant]));
      for (const [constant, { at }] of declared) {
        const callback = modifierFunctions[constant] as string | undefined;
        const isElsewhere = () => everyScript.some((script) => script.classes.get(name)?.methods.has(callback ?? ""));
        const isSetOnSelf = classes.get("self")?.methods.has(callback ?? "");
        if (callback && !methods.has(callback) && !isSetOnSelf && !isElsewhere())
          subject.report("modifier-function", path, at, `${name} declares ${constant}, but has no ${callback}`);
      }
      for (const [callback, { at }] of methods) {
        if (!CONSTANTS.has(callback) || answered.has(callback) || calls.some((call) => call.name === callback))
          continue;
        subject.report(
          "modifier-function",
          path,
          at,
          `${name}:${callback} is never called, because ${CONSTANTS.get(callback)} is not declared`,
        );
      }
    }
  }
}
