// See standard.lua.ts for the contract.
import type { Described, Validate } from "./standard";

type Json = Record<string, unknown>;

const TARGETS: Record<string, string | undefined> = {
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
  "draft-07": "http://json-schema.org/draft-07/schema#",
};

function toJsonSchema(root: Described, isOutput: boolean, target: string): Json {
  if (TARGETS[target] === undefined) throw new RangeError(`the targets are ${Object.keys(TARGETS).join(" and ")}`);
  const folder = target === "draft-07" ? "definitions" : "$defs";
  const names = new Map<Described, string>();
  const definitions: Json = {};
  const isNeeded = (field: Described): boolean =>
    field.kind === "check"
      ? isNeeded(field.item as Described)
      : field.kind !== "optional" || (isOutput && field.fallback !== undefined);

  const convert = (schema: Described): Json => {
    const { kind, min, max, choices, fields = {}, fallback } = schema;
    const item = () => convert(schema.item as Described);
    if (kind === "lazy") {
      if (!names.has(schema)) {
        names.set(schema, `shape${names.size + 1}`);
        definitions[names.get(schema) as string] = convert(schema.resolve?.() as Described);
      }
      return { $ref: `#/${folder}/${names.get(schema)}` };
    }
    if (kind === "number" || kind === "integer") return { type: kind, minimum: min, maximum: max };
    if (kind === "string") return { type: kind, minLength: min, maxLength: max };
    if (kind === "boolean") return { type: kind };
    if (kind === "oneOf") return { enum: choices };
    if (kind === "flags") return { type: "array", items: choices ? { enum: choices } : { type: "string" } };
    if (kind === "list") return { type: "array", items: item(), minItems: min, maxItems: max };
    if (kind === "map") return { type: "object", additionalProperties: item() };
    if (kind === "optional" || kind === "check") return { ...item(), default: fallback };
    const members =
      kind === "vector" ? ["x", "y", "z"].map((axis) => [axis, { kind: "number" }] as const) : Object.entries(fields);
    const properties = Object.fromEntries(members.map(([name, field]) => [name, convert(field)]));
    const required = members.filter(([, field]) => isNeeded(field)).map(([name]) => name);
    return { type: "object", properties, required, additionalProperties: schema.strict ? false : undefined };
  };
  const converted = { $schema: TARGETS[target], ...convert(root), [folder]: names.size > 0 ? definitions : undefined };
  return JSON.parse(JSON.stringify(converted)) as Json;
}

export function addStandard(schema: Described, check: Validate): void {
  const validate = (given: unknown) => {
    const { value, objections } = check(given);
    // Other libraries count a list's items from 0.
    const pathOf = (keys: (string | number)[]) =>
      [...keys].reverse().map((key) => (typeof key === "number" ? key - 1 : key));
    const issues = objections.map(({ expected, found, keys }) => ({
      message: `expected ${expected}, but found ${found}`,
      path: pathOf(keys),
    }));
    return issues.length > 0 ? { issues } : { value };
  };
  const converter = (isOutput: boolean) => (options?: { target?: string }) =>
    toJsonSchema(schema, isOutput, options?.target ?? "draft-2020-12");
  Object.assign(schema, {
    "~standard": {
      version: 1,
      vendor: "dotakv",
      validate,
      jsonSchema: { input: converter(false), output: converter(true) },
    },
  });
}
