// Special values that an ability lacks, for which the engine gives 0.
import { isScripted } from "../../../addon/addon";
import { type Block, textsIn } from "../../../addon/block";
import type { Script } from "../../../addon/scripts";
import { specialsOf } from "../../../addon/values";
import { didYouMean } from "../nearest";
import { type Subject, walk } from "./subject";

type Named = [name: string, definition: Block];

const GETTERS = /^Get(Level)?SpecialValue(For|NoOverride)$/;
const OF_MODIFIER = /^self(:GetAbility\(\)|\.(ability|hAbility))$/;

const has = (ability: Block, key: string) => specialsOf(ability).has(key.toLowerCase()) || /^ability/i.test(key);

export function lackOf(abilities: Named[], key: string): string | undefined {
  if (abilities.length === 0 || abilities.some(([, ability]) => has(ability, key))) return undefined;
  const hint = didYouMean(
    key,
    abilities.flatMap(([, ability]) => [...specialsOf(ability).keys()]),
  );
  const others = abilities.length > 1 ? ", nor has any other that uses this script" : "";
  return `${abilities[0][0]} has no special value "${key}"${others}${hint}`;
}

function add<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  if (groups.get(key)?.push(value) === undefined) groups.set(key, [value]);
}

export function checkSpecials(subject: Subject): void {
  const { addon, scripts } = subject;
  const abilities = new Map(addon.customAbilities().filter(([, ability]) => isScripted(ability)));
  const users = new Map<Script, Named[]>();
  const mentioners = new Map<string, Script[]>();
  for (const named of abilities)
    for (const script of scripts.from(textsIn(named[1], /^ScriptFile$/i))) add(users, script, named);
  for (const script of scripts.reachable) {
    const linked = script.calls.filter(({ name }) => name === "LinkLuaModifier").map(({ texts }) => texts[0]);
    for (const [text, count] of script.strings)
      if (count > linked.filter((name) => name === text).length) add(mentioners, text, script);
  }

  /** A modifier may be given by any ability whose scripts name it. If another script does, its ability is not known. */
  const giversOf = (modifier: string, script: Script): Named[] => {
    const naming = [script, ...(mentioners.get(modifier) ?? [])];
    return naming.slice(1).some((each) => !users.has(each))
      ? []
      : [...new Map(naming.flatMap((each) => users.get(each) ?? []))];
  };

  for (const script of scripts.reachable) {
    for (const { name, receiver = "", texts, inClass = "", at } of script.calls) {
      if (!GETTERS.test(name) || texts[0] === undefined) continue;
      const own = abilities.get(inClass);
      const asked: Named[] =
        receiver === "self" && own
          ? [[inClass, own]]
          : OF_MODIFIER.test(receiver) && !own
            ? giversOf(inClass, script)
            : receiver === "(keys).ability"
              ? (users.get(script) ?? [])
              : [];
      const lack = lackOf(asked, texts[0]);
      if (lack) subject.report("unknown-special", script.path, at, lack);
    }
  }
  for (const named of abilities) {
    walk(named[1], (entry) => {
      const key = typeof entry.value === "string" ? /^-?%(\w+)\s*$/.exec(entry.value)?.[1] : undefined;
      const lack = key === undefined || /^(attack_|dead_)/.test(key) ? undefined : lackOf([named], key);
      if (lack) subject.reportEntry("unknown-special", entry, "value", lack);
    });
  }
}
