import { posix } from "node:path";
import { SCRIPTS } from "../../addon/files";
import type { Script } from "../../addon/scripts";
import type { Fix } from "../../findings/finding";
import { biteWith } from "../examples";
import type { Rule } from "../rule";
import type { Subject } from "../subject";
import { modifierNames } from "./modifier-names";

/** A computed link takes its name from a list or from a file's name, or joins it from parts. */
function mayBeLinked(subject: Subject, name: string, home: Script): boolean {
  if (!subject.program.roles.hasComputedLinks) return false;
  const starts = [...name.matchAll(/_/g)].slice(1).map(({ index }) => name.slice(0, index + 1));
  if (starts.some((start) => subject.scripts.union("strings").has(start))) return true;
  const { uses } = subject.once(modifierNames);
  let mentions = 0;
  for (const { strings } of subject.scripts.having("strings", name)) mentions += strings.get(name) ?? 0;
  return home.path.includes(name) || mentions > uses.filter((use) => use.name === name).length;
}

function motionOf(home: Script, name: string): string {
  const methods = home.classes.get(name)?.methods;
  const isHorizontal = methods?.has("UpdateHorizontalMotion");
  if (methods?.has("UpdateVerticalMotion")) return isHorizontal ? "BOTH" : "VERTICAL";
  return isHorizontal ? "HORIZONTAL" : "NONE";
}

function linking(user: Script, name: string, home: Script): Fix {
  const path = posix.relative(SCRIPTS, home.path).replace(/\.lua$/i, "");
  const link = `LinkLuaModifier(${JSON.stringify(name)}, ${JSON.stringify(path)}, LUA_MODIFIER_MOTION_${motionOf(home, name)})`;
  const text = link + (user.text.includes("\r\n") ? "\r\n" : "\n");
  return { title: `Link ${name}`, edits: [{ file: user.path, start: 0, end: 0, text }] };
}

export const unlinkedModifier: Rule = {
  name: "unlinked-modifier",
  level: "warning",
  manual: {
    harm: "The engine knows a Lua modifier only once it is linked. Until then `AddNewModifier` does nothing.",
    example: biteWith(`bite = class({})
        modifier_bleed = class({})

        function bite:OnSpellStart()
          self:GetCursorTarget():AddNewModifier(self:GetCaster(), self, "modifier_bleed", {})
        end`),
    fix: 'Add `LinkLuaModifier("modifier_bleed", "bite", LUA_MODIFIER_MOTION_NONE)` to the ability\'s script.',
  },
  checkAddon(subject, report) {
    const names = subject.once(modifierNames);
    for (const { name, script, at } of names.uses) {
      const home = names.isDefined(name) ? undefined : names.homeOf(name);
      if (home === undefined || home.syntaxError || mayBeLinked(subject, name, home)) continue;
      const message = `${name} is defined in ${home.path}, but LinkLuaModifier is never called for it`;
      report({ file: script.path, at, message, cause: name, fixes: [linking(script, name, home)] });
    }
  },
};
