/** What a schema says of itself, for JSON Schema. */
export interface Described {
  kind:
    | "string"
    | "number"
    | "integer"
    | "boolean"
    | "oneOf"
    | "list"
    | "vector"
    | "flags"
    | "map"
    | "object"
    | "optional"
    | "lazy"
    | "check";
  min?: number;
  max?: number;
  choices?: readonly unknown[];
  item?: Described;
  fields?: Record<string, Described>;
  strict?: boolean;
  fallback?: unknown;
  resolve?: (this: void) => Described;
}

export type Validate = (
  this: void,
  value: unknown,
) => { value: unknown; objections: { expected: string; found: string; keys: (string | number)[] }[] };
