import { addTo } from "../../addon/groups";
import type { FieldRead, Value } from "../../addon/lua/facts";
import type { TypedScript } from "../../addon/lua/typed-script";
import { classOfSelf, pathOf, resolve } from "../../addon/lua/values";
import { remembered } from "../../addon/remembered";
import type { Script } from "../../addon/scripts";
import { biteWith } from "../examples";
import { SearchBudget, didYouMean, nearMiss } from "../nearest";
import type { Rule } from "../rule";
import type { Subject } from "../subject";

/** Stands for a computed name. */
const ANY = "*";
const GIVEN_BY_THE_ENGINE = /^(BaseClass|__\w+)$/;

/** Stand for classes, where a field is written through a handle and not through `self`. */
const ANY_HANDLE = "(handle)";
const ANY_ABILITY = "(ability)";
const SAYS_UNIT =
  /(caster|target|hero|unit|parent|attacker|victim|player|enemy|ally|npc|dummy|thinker|entity|owner|keys|params)(\(\))?$/i;
const SAYS_ABILITY = /(ability|item|spell)(\(\))?$/i;

/** Which of `self`'s kinds the table may be, going by what made it or else by its name. */
function kindOfHolder(script: Script, base: Value): string | undefined {
  const value = resolve(base);
  if (value.kind === "table") return undefined;
  if (value.kind === "global" && script.classes.get(value.name)?.isMadeHere) return value.name;
  const name = value.kind === "call" ? value.name : pathOf(base);
  if (/modifier|buff/i.test(name)) return ANY_HANDLE;
  if (SAYS_ABILITY.test(name) || name === "FindAbilityByName") return ANY_ABILITY;
  return SAYS_UNIT.test(name) || name.startsWith("CreateUnit") ? undefined : ANY_HANDLE;
}

/** The fields that a script writes, by class. */
const writtenIn = remembered((script: Script) => {
  const written = new Map<string, Set<string>>();
  const add = (owner: string, name: string) => written.set(owner, (written.get(owner) ?? new Set<string>()).add(name));
  for (const [owner, { methods, isMadeHere }] of script.classes) {
    for (const [name, { value }] of methods)
      if (owner !== "self" && (isMadeHere || value?.kind === "function")) add(owner, name);
  }
  for (const { base, name } of script.writes) {
    if (base === undefined) continue;
    const ownClass = classOfSelf(base);
    const owner = ownClass ?? kindOfHolder(script, base);
    if (owner !== undefined && (name !== undefined || !owner.startsWith("("))) add(owner, name ?? ANY);
  }
  return written;
});

/** The same, by the field's name. */
const writersIn = remembered((script: Script) => {
  const writers = new Map<string, string[]>();
  for (const [owner, names] of writtenIn(script)) for (const name of names) addTo(writers, name, owner);
  return writers;
});

/** The reads of `self`'s fields that the script itself does not write, by class and name. */
const unwrittenIn = remembered(({ script, engine }: TypedScript) => {
  const reads = new Map<string, { owner: string; name: string; read: FieldRead }[]>();
  for (const read of script.fieldReads) {
    const { base, name } = read;
    const owner = classOfSelf(base);
    if (owner === undefined || name === undefined || GIVEN_BY_THE_ENGINE.test(name) || engine.methods.has(name))
      continue;
    if (!writtenIn(script).get(owner)?.has(name)) addTo(reads, `${owner} ${name}`, { owner, name, read });
  }
  return reads;
});

function writtenByFamily({ program: { roles } }: Subject, className: string): Set<string> {
  const names = new Set<string>();
  for (const relative of roles.familyOf(className)) {
    const parts = roles.partsOf(relative);
    // A base that is not in sight may write anything.
    if (!parts.some(([, { isMadeHere }]) => isMadeHere) || parts.some(([, { isOpen }]) => isOpen)) names.add(ANY);
    for (const [script] of parts) for (const name of writtenIn(script).get(relative) ?? []) names.add(name);
  }
  return names;
}

/** Whether something other than the class may write the field: through a handle of it, or by making the table that is its `self`. */
function mayBeWrittenOutside({ scripts, program }: Subject, className: string, name: string): boolean {
  const writers = scripts.having("fieldsSet", name);
  const role = program.roles.of(className);
  if (role === undefined) return writers.length > 0 || scripts.union("strings").has(name);
  const mayBeThisClass = (owner: string) => {
    if (owner === ANY_ABILITY) return role === "ability";
    // The functions of the engine's classes, and of a table that is no global, may run with any `self`.
    return program.roles.of(owner) === undefined && !scripts.union("globalsSet").has(owner);
  };
  return writers.some((writer) => writer.syntaxError ?? writersIn(writer).get(name)?.some(mayBeThisClass));
}

export const unsetField: Rule = {
  name: "unset-field",
  level: "warning",
  manual: {
    harm: `A field of \`self\` that nothing writes is nil. A modifier's property then gives nothing, and a sum fails.
      A field that is only tested for being there is no finding, unless it is nearly the name of one that is written.`,
    example: biteWith(`bite = class({})

        function bite:OnUpgrade() self.bonus_damage = 40 end
        function bite:OnSpellStart() print(self.damage_bonus * 2) end`),
    fix: "Use one name in both places, or write the field first.",
  },
  checkAddon(subject, report) {
    for (const [script, typed] of subject.program.typed) {
      const budget = new SearchBudget();
      const writtenByClass = new Map<string, Set<string>>();
      for (const reads of script.isCompiled ? [] : unwrittenIn(typed).values()) {
        const [{ owner, name }] = reads;
        if (mayBeWrittenOutside(subject, owner, name)) continue;
        const written = writtenByClass.get(owner) ?? writtenByFamily(subject, owner);
        writtenByClass.set(owner, written);
        if (written.has(name) || written.has(ANY)) continue;
        const isOptional = reads.some(({ read }) => read.use === "tested");
        const slip = budget.search(() => (isOptional ? nearMiss(name, written, 1) : didYouMean(name, written)));
        if (isOptional && slip === undefined) continue;
        const message = `nothing writes self.${name} of ${owner}, so it is nil`;
        for (const { read } of reads) report({ file: script.path, at: read.at, message, slip, cause: message });
      }
    }
  },
};
