// Plain questions about the values of facts.ts.
import type { Call, Context, LuaFunction, Value } from "./facts";

/** Chains of locals and of fields are followed no further. */
export const MAX_STEPS = 24;

/** The value itself, or what the local that it names is set to once. */
export function resolve(value: Value): Value {
  for (let step = 0; step < MAX_STEPS && value.kind === "local"; step++) {
    const { variable } = value;
    if (variable.isReassigned || variable.value === undefined) break;
    value = variable.value;
  }
  return value;
}

/** The text of a string, also through a local that is set once. */
export function textOf(value: Value | undefined): string | undefined {
  const resolved = value && resolve(value);
  return resolved?.kind === "string" ? resolved.text : undefined;
}

/** How a text that is joined from parts starts, where that is plain. */
export function prefixOf(value: Value | undefined): string | undefined {
  const joined = value && resolve(value);
  return joined?.kind === "operation" && joined.operator === ".." ? textOf(joined.operands[0]) : undefined;
}

/** The value and all that its operators work on. */
export function partsOf(value: Value): Value[] {
  const parts = [value];
  for (const part of parts) if (part.kind === "operation") parts.push(...part.operands);
  return parts;
}

/** The function at the top level of the script that holds this code. */
export function outermost({ within }: Context): LuaFunction {
  while (within.context?.within.context) within = within.context.within;
  return within;
}

export function isTopLevel({ within }: Context): boolean {
  return within.context === undefined;
}

/** The class whose `self` this is. */
export function classOfSelf(value: Value | undefined): string | undefined {
  const resolved = value && resolve(value);
  if (resolved?.kind !== "local" || resolved.variable.name !== "self") return undefined;
  const { parameter } = resolved.variable;
  return parameter?.index === 0 ? parameter.of.owner : undefined;
}

/** A class's name as it stands before a dot or a colon, without what TypeScriptToLua puts around it. */
export function pathOf(value: Value, steps = MAX_STEPS): string {
  if (value.kind === "global") return value.name;
  if (value.kind === "local") return value.variable.name;
  if (value.kind !== "field" || value.name === undefined || steps === 0) return "?";
  const base = pathOf(value.base, steps - 1);
  if (value.name === "prototype") return base;
  return base === "____exports" || base === "_G" ? value.name : `${base}.${value.name}`;
}

/** Such as `self:GetAbility()`, with the locals of functions followed back. A data-driven function's parameter is `(keys)`. */
export function spell(value: Value, steps = MAX_STEPS): string {
  if (steps === 0) return "?";
  if (value.kind === "global") return value.name;
  if (value.kind === "field") return value.name === undefined ? "?" : `${spell(value.base, steps - 1)}.${value.name}`;
  if (value.kind === "call") return spellCall(value, steps);
  if (value.kind !== "local") return "?";
  const { name, parameter, isReassigned, value: initial } = value.variable;
  if (isReassigned) return "?";
  if (parameter) return parameter.index === 0 && isPlainFunction(parameter.of) ? "(keys)" : name;
  if (initial === undefined || initial.kind === "table") return name;
  return spell(initial, steps - 1);
}

function spellCall({ style, base, name, args }: Call, steps: number): string {
  if (args.length > 0 || style === "computed") return "?";
  if (base === undefined || style === "local") return `${name}()`;
  return `${spell(base, steps - 1)}${style === "colon" ? ":" : "."}${name}()`;
}

function isPlainFunction({ name, owner, context }: LuaFunction): boolean {
  return name !== undefined && owner === undefined && context !== undefined && isTopLevel(context);
}
