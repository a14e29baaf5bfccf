// The keys that belong in a block of an ability or a unit, each with its meaning.
import { kindDefinedBy } from "../../addon/names/definitions";
import { type LooseEntry, ancestorsOf } from "../../addon/names/loose-kv";
import { ABILITY_KEYS, ACTIONS, ACTION_KEYS, MODIFIER_KEYS, UNIT_KEYS } from "../../check/kv/known-keys";
import { ABILITY_MEANINGS, SLOT_MEANINGS, VALUE_MEANINGS } from "./ability-keys";
import { ACTION_KEY_MEANINGS, ACTION_MEANINGS, MODIFIER_MEANINGS } from "./action-keys";
import { constantsLike, meaningOfConstant } from "./constants";
import { UNIT_MEANINGS } from "./unit-keys";

/** From a key to its meaning in Markdown, which may be empty. */
export type Keys = Map<string, string>;

const NONE: Keys = new Map();
const SLOT_COUNT = 25;

function keysOf(known: Iterable<string>, meanings: Record<string, string>): Keys {
  return new Map([...Array.from(known, (key) => [key, ""] as const), ...Object.entries(meanings)]);
}

function constantKeys(pattern: RegExp): Keys {
  return new Map(constantsLike(pattern).map((name) => [name, meaningOfConstant(name) ?? ""]));
}

function unitKeys(): Keys {
  const keys = keysOf(UNIT_KEYS, UNIT_MEANINGS);
  for (let slot = 2; slot <= SLOT_COUNT; slot++) keys.set(`Ability${slot}`, UNIT_MEANINGS.Ability1);
  return keys;
}

/** `path` has the keys from the ability's block down, in lower case. */
function keysInAbility(path: string[]): Keys {
  const [first = "", last = ""] = [path.at(0), path.at(-1)];
  if (path.length === 0) return keysOf(ABILITY_KEYS, ABILITY_MEANINGS);
  if (first === "abilityvalues") return path.length === 2 ? keysOf([], VALUE_MEANINGS) : NONE;
  if (first === "abilityspecial") return path.length === 2 ? keysOf([], SLOT_MEANINGS) : NONE;
  if (first === "modifiers" && path.length < 3)
    return path.length === 2 ? keysOf(MODIFIER_KEYS, MODIFIER_MEANINGS) : NONE;
  if (last === "properties") return constantKeys(/^MODIFIER_PROPERTY_/);
  if (last === "states") return constantKeys(/^MODIFIER_STATE_(?!VALUE_)/);
  if (last.startsWith("on") || last === "action") return keysOf(ACTIONS, ACTION_MEANINGS);
  const isAction = last === "target" || [...ACTIONS].some((action) => action.toLowerCase() === last);
  return isAction ? keysOf(ACTION_KEYS, ACTION_KEY_MEANINGS) : NONE;
}

export function keysIn(owner: LooseEntry | undefined, file: string): Keys {
  if (owner === undefined) return NONE;
  const path = [...ancestorsOf(owner), owner];
  const top = kindDefinedBy(path[0], file) ? 0 : 1;
  const kind = top < path.length ? kindDefinedBy(path[top], file) : undefined;
  const inner = path.slice(top + 1);
  if (kind === "ability") return keysInAbility(inner.map(({ key }) => key.text.toLowerCase()));
  return kind === "unit" && inner.length === 0 ? unitKeys() : NONE;
}
