import type { Addon } from "../../addon/addon";
import { addTo } from "../../addon/groups";
import { apiTypes } from "../../addon/lua/api-types";
import type { FieldRead, LuaFunction, Value, Variable } from "../../addon/lua/facts";
import { classOfSelf, pathOf, resolve, textOf } from "../../addon/lua/values";
import { remembered } from "../../addon/remembered";
import type { Script } from "../../addon/scripts";
import { walk } from "../entries";
import { ABILITIES, BITE_SCRIPT } from "../examples";
import { nearMiss } from "../nearest";
import type { Report, Rule } from "../rule";
import type { Subject } from "../subject";

const OF_EVERY_ACTION =
  "caster caster_entindex ability target attacker unit target_points target_entities event_ability".split(" ");
const OF_EVERY_GAME_EVENT = ["splitscreenplayer", "game_event_name", "game_event_listener"];
/** A modifier's events have many fields that are not described, so only these, which they surely lack, are findings. */
const LACKED_BY_MODIFIER_EVENTS = new Map([
  ["OnTakeDamage", ["target", "victim", "caster"]],
  ["OnAttackLanded", ["unit", "victim", "caster"]],
  ["OnAttackStart", ["unit", "victim", "caster"]],
  ["OnAttack", ["unit", "victim", "caster"]],
  ["OnDeath", ["victim", "killer", "caster"]],
  ["OnAbilityExecuted", ["caster"]],
  ["OnAbilityFullyCast", ["caster"]],
]);

/** The fields that are read of each parameter and counted on: the script works with them, and neither tests nor writes them. */
const reliedOnIn = remembered((script: Script) => {
  const parameterOf = (base: Value | undefined) => {
    const value = base && resolve(base);
    return value?.kind === "local" && value.variable.parameter && !value.variable.isReassigned
      ? value.variable
      : undefined;
  };
  const holders = new Map(script.variables.map((variable) => [variable.value, variable]));
  const optional = new Map<Variable | undefined, (string | undefined)[]>();
  for (const { base, name } of script.writes) addTo(optional, parameterOf(base), name);
  for (const read of script.fieldReads) {
    const holder = holders.get(read);
    if (read.use === "tested" || holder?.isTested || holder?.isReassigned)
      addTo(optional, parameterOf(read.base), read.name);
  }

  const given = new Set(script.calls.flatMap(({ args }) => args));
  const reads = new Map<Variable, FieldRead[]>();
  for (const read of script.fieldReads) {
    const parameter = parameterOf(read.base);
    const isReliedOn = read.use === "needed" || given.has(read) || holders.get(read)?.isRead;
    if (!parameter || read.name === undefined || !isReliedOn) continue;
    if (!optional.get(parameter)?.includes(read.name)) addTo(reads, parameter, read);
  }
  return reads;
});

interface Giver {
  /** For the message, as in "no RunScript gives". */
  lacks: string;
  has: (key: string) => boolean;
  known: Iterable<string>;
}

function checkParameter(script: Script, parameter: Variable | undefined, giver: Giver, report: Report): void {
  for (const { name = "", at } of (parameter && reliedOnIn(script).get(parameter)) ?? []) {
    if (giver.has(name)) continue;
    const message = `${giver.lacks} ${name}, so it is nil`;
    report({
      file: script.path,
      at,
      message,
      slip: nearMiss(name, giver.known),
      cause: `${script.path} ${parameter?.at} ${name}`,
    });
  }
}

/** The keys that the RunScript actions give to each function's name. */
const actionKeysOf = remembered((addon: Addon) => {
  const keys = new Map<string, string[]>();
  for (const [, ability] of addon.customAbilities()) {
    walk(ability, ({ key, value }) => {
      const name = typeof value === "object" && /^RunScript$/i.test(key) ? value.text("Function") : undefined;
      if (name === undefined || typeof value === "string") return;
      for (const entry of value.entries) addTo(keys, name, entry.key);
    });
  }
  return keys;
});

const globalNamesReadIn = remembered((script: Script) => new Set(script.globalsRead.map(({ name }) => name)));

function checkActions({ addon, scripts, program }: Subject, report: Report): void {
  for (const [script, { isDataDriven }] of program.typed) {
    for (const { name = "", owner, parameters } of isDataDriven ? script.functions : []) {
      const given = owner === undefined ? actionKeysOf(addon).get(name) : undefined;
      // A script that calls the function gives it a table of its own.
      if (!given || scripts.union("calls").has(name) || globalNamesReadIn(script).has(name)) continue;
      const known = [...OF_EVERY_ACTION, ...given];
      // The engine may give a key in any letter case that it has seen.
      const has = (key: string) => known.some((each) => each.toLowerCase() === key.toLowerCase());
      checkParameter(script, parameters.at(0), { lacks: `no RunScript of ${name} gives`, has, known }, report);
    }
  }
}

/** A function that is written out, or one of the addon's that is named as `Class.Name` or by Dynamic_Wrap. */
function listenerOf({ program }: Subject, script: Script, given: Value): [Script, LuaFunction] | undefined {
  const value = resolve(given);
  if (value.kind === "function") return [script, value];
  const isWrapped = value.kind === "call" && value.name === "Dynamic_Wrap" && value.args.length === 2;
  if (!isWrapped && value.kind !== "field") return undefined;
  const [holder, name] = value.kind === "field" ? [value.base, value.name] : [value.args[0], value.texts[1]];
  const owner = classOfSelf(holder) ?? pathOf(holder);
  const defined = program.roles.holdersOf(name ?? "").filter((each) => each.owner === owner);
  return defined.length === 1 && defined[0].value?.kind === "function"
    ? [defined[0].script, defined[0].value]
    : undefined;
}

function checkListeners(subject: Subject, report: Report): void {
  const eventsOf = new Map<LuaFunction, { home: Script; name: string; index: number }[]>();
  for (const [script, { args }] of subject.scripts.callsOf("ListenToGameEvent")) {
    const found = args.length === 3 ? listenerOf(subject, script, args[1]) : undefined;
    // With a context, that comes first.
    if (found)
      addTo(eventsOf, found[1], { home: found[0], name: textOf(args[0]) ?? "", index: args[2].kind === "nil" ? 0 : 1 });
  }
  for (const [listener, events] of eventsOf) {
    const [{ home, name, index }] = events;
    const fields = events.map((event) => apiTypes().gameEvents[event.name] ?? []);
    if (fields.some(({ length }) => length === 0) || !subject.scripts.reachable.has(home)) continue;
    const known = [...OF_EVERY_GAME_EVENT, ...fields.flat()];
    const giver = { lacks: `the event ${name} has no`, has: (key: string) => known.includes(key), known };
    checkParameter(home, listener.parameters.at(index), giver, report);
  }
}

function checkModifierEvents({ program }: Subject, report: Report): void {
  for (const [script, { roles }] of program.typed) {
    for (const { name = "", owner = "", parameters } of script.functions) {
      const lacked = LACKED_BY_MODIFIER_EVENTS.get(name);
      if (!lacked || roles.get(owner) !== "modifier" || script.callsByName.has(name)) continue;
      checkParameter(
        script,
        parameters.at(1),
        { lacks: `the event of ${name} has no`, has: (key) => !lacked.includes(key), known: [] },
        report,
      );
    }
  }
}

export const unsetKey: Rule = {
  name: "unset-key",
  level: "warning",
  manual: {
    harm: `A function counts on a key that its table never has: one that no \`RunScript\` gives, or that its game event or its modifier's event lacks.
      A key that is tested for being there is no finding.`,
    example: {
      [ABILITIES]: `"DOTAAbilities" { "bite" { "BaseClass" "ability_datadriven"
          "OnSpellStart" { "RunScript" { "ScriptFile" "bite" "Function" "Bite" "amount" "50" } }
        } }`,
      [BITE_SCRIPT]: "function Bite(keys) keys.caster:Heal(keys.healing, keys.ability) end",
    },
    fix: "Use the name that the KV or the event has, or add the key to the `RunScript`.",
  },
  checkAddon(subject, report) {
    checkActions(subject, report);
    checkListeners(subject, report);
    checkModifierEvents(subject, report);
  },
};
