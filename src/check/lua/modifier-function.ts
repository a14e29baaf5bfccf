import { dotaApi } from "../../addon/api";
import type { ScriptClass } from "../../addon/script-facts";
import type { Script } from "../../addon/scripts";
import { GAME_MODE } from "../examples";
import type { Report, Rule } from "../rule";
import type { Subject } from "../subject";

/** Whether all of a class's functions and declarations are in sight, and serve that class alone. */
function isWhole({ text, isCompiled }: Script, name: string, { isOpen }: ScriptClass): boolean {
  const word = name.replace(/\W/g, "");
  if (new RegExp(`class\\([^)]*\\b${word}\\b`).test(text)) return false;
  return isCompiled ? text.includes(`ClassExtends(${word}, BaseModifier`) : !isOpen;
}

function checkDeclarations(
  { scripts }: Subject,
  script: Script,
  name: string,
  modifier: ScriptClass,
  report: Report,
): void {
  for (const [constant, { at }] of modifier.declared) {
    const callback = dotaApi().modifierFunctions[constant] as string | undefined;
    if (!callback || modifier.methods.has(callback) || script.classes.get("self")?.methods.has(callback)) continue;
    if ([...scripts.all.values()].some(({ classes }) => classes.get(name)?.methods.has(callback))) continue;
    report({ file: script.path, at, message: `${name} declares ${constant}, but has no ${callback}` });
  }
}

function constantsByCallback(): Map<string, string> {
  return new Map(Object.entries(dotaApi().modifierFunctions).map(([constant, callback]) => [callback, constant]));
}

function checkFunctions(subject: Subject, script: Script, name: string, modifier: ScriptClass, report: Report): void {
  const answered = new Set([...modifier.declared.keys()].map((constant) => dotaApi().modifierFunctions[constant]));
  for (const [callback, { at }] of modifier.methods) {
    const constant = subject.once(constantsByCallback).get(callback);
    if (!constant || answered.has(callback) || script.calls.some((call) => call.name === callback)) continue;
    report({
      file: script.path,
      at,
      message: `${name}:${callback} is never called, because ${constant} is not declared`,
    });
  }
}

export const modifierFunction: Rule = {
  name: "modifier-function",
  level: "warning",
  manual: {
    harm: "A Lua modifier's property or event counts only with both a declaration and a function.",
    example: {
      [GAME_MODE]: `modifier_slow = class({})

        function modifier_slow:DeclareFunctions()
          return { MODIFIER_PROPERTY_MOVESPEED_BONUS_PERCENTAGE }
        end`,
    },
    fix: "Add the half that is missing, or remove the other.",
  },
  checkAddon(subject, report) {
    const linked = new Set<string | undefined>();
    for (const { calls } of subject.scripts.all.values()) {
      for (const { name, texts } of calls) if (name === "LinkLuaModifier") linked.add(texts[0]);
    }
    for (const script of subject.scripts.reachable) {
      for (const [name, modifier] of script.classes) {
        const isModifier = linked.has(name) || modifier.methods.has("DeclareFunctions");
        if (!isModifier || !isWhole(script, name, modifier)) continue;
        checkDeclarations(subject, script, name, modifier, report);
        checkFunctions(subject, script, name, modifier, report);
      }
    }
  },
};
