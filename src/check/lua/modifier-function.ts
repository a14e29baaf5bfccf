import { type DotaApi, dotaApi } from "../../addon/api";
import type { ScriptClass } from "../../addon/lua/facts";
import { resolve } from "../../addon/lua/values";
import { remembered } from "../../addon/remembered";
import type { Script } from "../../addon/scripts";
import type { Fix } from "../../findings/finding";
import { GAME_MODE } from "../examples";
import type { Report, Rule } from "../rule";
import type { Subject } from "../subject";

const constantsByCallback = remembered((api: DotaApi) => {
  return new Map(Object.entries(api.modifierFunctions).map(([constant, callback]) => [callback, constant]));
});

/** Whether all of a class's functions and declarations are in sight, and serve that class alone. */
function isWhole(
  { scripts }: Subject,
  { text, isCompiled }: Script,
  name: string,
  { isOpen, bases }: ScriptClass,
): boolean {
  if (isCompiled) return text.includes(`ClassExtends(${name}, BaseModifier`);
  return !isOpen && bases.length === 0 && !scripts.union("bases").has(name);
}

function checkDeclarations(
  { program }: Subject,
  script: Script,
  name: string,
  modifier: ScriptClass,
  report: Report,
): void {
  for (const [constant, { at }] of modifier.declared) {
    const callback = dotaApi().modifierFunctions[constant] as string | undefined;
    if (!callback || modifier.methods.has(callback) || script.classes.get("self")?.methods.has(callback)) continue;
    if (program.roles.partsOf(name).some(([, { methods }]) => methods.has(callback))) continue;
    report({ file: script.path, at, message: `${name} declares ${constant}, but has no ${callback}` });
  }
}

/** The fix that adds the constant to the one list that DeclareFunctions gives. */
function declaring({ path }: Script, modifier: ScriptClass, constant: string): Fix[] {
  const declarer = modifier.methods.get("DeclareFunctions")?.value;
  const list =
    declarer?.kind === "function" && declarer.returns.length === 1 ? resolve(declarer.returns[0]) : undefined;
  if (list?.kind !== "table") return [];
  return [
    {
      title: `Declare ${constant}`,
      edits: [{ file: path, start: list.at + 1, end: list.at + 1, text: ` ${constant},` }],
    },
  ];
}

function checkFunctions(script: Script, name: string, modifier: ScriptClass, report: Report): void {
  const answered = new Set([...modifier.declared.keys()].map((constant) => dotaApi().modifierFunctions[constant]));
  for (const [callback, { at }] of modifier.methods) {
    const constant = constantsByCallback(dotaApi()).get(callback);
    if (!constant || answered.has(callback) || script.callsByName.has(callback)) continue;
    const message = `${name}:${callback} is never called, because ${constant} is not declared`;
    report({ file: script.path, at, message, fixes: declaring(script, modifier, constant) });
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
    for (const script of subject.scripts.reachable) {
      for (const [name, modifier] of script.classes) {
        const isModifier = subject.program.roles.linked.has(name) || modifier.methods.has("DeclareFunctions");
        if (!isModifier || !isWhole(subject, script, name, modifier)) continue;
        checkDeclarations(subject, script, name, modifier, report);
        checkFunctions(script, name, modifier, report);
      }
    }
  },
};
