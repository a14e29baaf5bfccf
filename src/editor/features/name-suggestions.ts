// The names of one kind: the addon's own, and then Dota's.
import { apiTypes } from "../../addon/lua/api-types";
import type { AddonNames } from "../../addon/names/addon-names";
import { fileNamedBy } from "../../addon/names/files";
import { childOf, entryAt } from "../../addon/names/loose-kv";
import type { Mention } from "../../addon/names/mention";
import { ownersOf } from "../../addon/names/owners";
import { specialsOf } from "../../addon/values";
import type { Suggestion } from "./suggestion";
import { shownLevels } from "./tooltip";

/** No list of Dota's modifiers is published. These belong to no ability, and are the ones that addons use. */
const GENERAL_MODIFIERS =
  `stunned bashed silence rooted disarmed muted break invulnerable magic_immune attack_immune invisible
  phased dominated kill knockback illusion`.split(/\s+/);

/** What stands before the name of an event that may be the engine's own. */
const TAKES_GAME_EVENT = /(GameEvent\w*|Subscribe)\s*\(\s*.$/;

function specialSuggestions(names: AddonNames, asked: Mention): Suggestion[] {
  const { abilities } = ownersOf(names, asked);
  const suggestions = new Map<string, Suggestion>();
  if (abilities.size === 0) {
    return names.everyDefinition("special").map(({ name }) => ({ name, kind: "special" }));
  }
  for (const owner of abilities) {
    const ability = names.ability(owner);
    for (const [key, { levels }] of ability ? specialsOf(ability) : []) {
      const name = ability?.block("AbilityValues")?.entry(key)?.key ?? key;
      const detail = abilities.size > 1 ? `${shownLevels(levels)} in ${owner}` : shownLevels(levels);
      if (!suggestions.has(key)) suggestions.set(key, { name, kind: "special", detail });
    }
  }
  return [...suggestions.values()];
}

/** The global functions of the script that the same RunScript names. */
function functionNames(names: AddonNames, { file, start }: Mention): string[] {
  const scriptFile = childOf(entryAt(names.file(file).roots, start)?.parent, "ScriptFile")?.value;
  const named = scriptFile && names.mentionAt(file, scriptFile.start);
  const script = named && fileNamedBy(names, named);
  const mentions = script === undefined ? [] : names.file(script).mentions;
  return mentions.filter(({ role }) => role === "class").map(({ name }) => name);
}

/** An event is offered wherever it is named, but for the very place that is being typed. */
function eventNames(names: AddonNames, asked: Mention): string[] {
  const mentions = names.files().flatMap((file) => file.mentionsOfKind("event"));
  return mentions.filter(({ file, start }) => file !== asked.file || start !== asked.start).map(({ name }) => name);
}

function ownNames(names: AddonNames, asked: Mention): string[] {
  if (asked.kind === "function") return functionNames(names, asked);
  if (asked.kind === "event") return eventNames(names, asked);
  return names.everyDefinition(asked.kind).map(({ name }) => name);
}

function dotasNames(names: AddonNames, { kind, file, start }: Mention): string[] {
  if (kind === "modifier") return GENERAL_MODIFIERS.map((name) => `modifier_${name}`);
  if (kind === "event") {
    const before = names.file(file).text.slice(Math.max(0, start - 80), start);
    return TAKES_GAME_EVENT.test(before) && !before.includes("SendCustom") ? Object.keys(apiTypes().gameEvents) : [];
  }
  const { dota } = names;
  if (dota && kind === "ability") return dota.stockAbilityNames();
  if (dota && kind === "unit")
    return [...dota.stock("npc_units").blocks(), ...dota.stock("npc_heroes").blocks()].map(([name]) => name);
  return [];
}

export function suggestionsFor(names: AddonNames, asked: Mention): Suggestion[] {
  const { kind } = asked;
  if (kind === "special") return specialSuggestions(names, asked);
  const own = new Set(ownNames(names, asked).filter((name) => name !== ""));
  const dotas = dotasNames(names, asked).filter((name) => !own.has(name));
  return [
    ...Array.from(own, (name) => ({ name, kind })),
    ...dotas.map((name) => ({ name, kind, detail: "Dota's", isDotas: true })),
  ];
}
