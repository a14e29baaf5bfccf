// Which ability a Lua value is, as far as its own script tells.
import type { Call, Code, FieldRead, Value } from "../lua/facts";
import { MAX_STEPS, classOfSelf, resolve, textOf } from "../lua/values";
import type { Owner } from "./mention";

const UNKNOWN: Owner = { of: "unknown" };
const OF_SCRIPT: Owner = { of: "script" };

const FINDERS = /^(FindAbilityByName|FindItemInInventory|AddAbility|AddItemByName|CreateItem)$/;
/** What a script calls its own ability, where it is handed that. */
const USUAL_NAME = /^(h?ability|this)$/i;
const ENGINE_CLASS = /^C_?(DOTA|Base)/;

export function ownerOfClass(name: string | undefined): Owner {
  return name === undefined || ENGINE_CLASS.test(name) ? UNKNOWN : { of: "class", name };
}

export class OwnerFinder {
  /** What the methods of each class store in `self`, by "class.field". */
  private readonly stored = new Map<string, Value>();

  constructor({ writes }: Code) {
    for (const { base, name, value } of writes) {
      const owner = classOfSelf(base);
      if (owner !== undefined && value && value.kind !== "nil") this.stored.set(`${owner}.${name}`, value);
    }
  }

  ownerOf(given: Value | undefined, steps = MAX_STEPS): Owner {
    if (given === undefined || steps === 0) return UNKNOWN;
    const value = resolve(given);
    if (classOfSelf(value) !== undefined) return ownerOfClass(classOfSelf(value));
    if (value.kind === "call") return ownerOfResult(value);
    if (value.kind === "field") return this.ownerOfField(value, steps);
    if (value.kind === "operation" && value.operator === "or") return this.ownerOf(value.operands[0], steps - 1);
    if (value.kind === "global") return USUAL_NAME.test(value.name) ? OF_SCRIPT : UNKNOWN;
    if (value.kind !== "local" || !USUAL_NAME.test(value.variable.name) || value.variable.elementOf) return UNKNOWN;
    return value.variable.value ? this.ownerOf(value.variable.value, steps - 1) : OF_SCRIPT;
  }

  private ownerOfField({ base, name = "" }: FieldRead, steps: number): Owner {
    const owner = classOfSelf(base);
    const stored = owner === undefined ? undefined : this.stored.get(`${owner}.${name}`);
    if (stored) return this.ownerOf(stored, steps - 1);
    if (!USUAL_NAME.test(name)) return UNKNOWN;
    if (owner !== undefined) return ownerOfClass(owner);
    // In a modifier's method, an event's `ability` is whichever was cast. A data-driven function is handed its own.
    const holder = resolve(base);
    const parameter = holder.kind === "local" ? holder.variable.parameter : undefined;
    return parameter && parameter.of.owner === undefined ? OF_SCRIPT : UNKNOWN;
  }
}

function ownerOfResult({ name, base, args }: Call): Owner {
  if (name === "GetAbility") return ownerOfClass(classOfSelf(base));
  const found = FINDERS.test(name) ? textOf(args.at(0)) : undefined;
  return found === undefined ? UNKNOWN : { of: "ability", name: found };
}
