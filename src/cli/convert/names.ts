export const INPUT_FORMATS = [
  "kv",
  "kv3",
  "json",
  "save",
  "jevko",
  "easyjevko",
  "queryjevko",
  "yaml",
  "msgpack",
  "cbor",
  "csv",
  "xlsx",
] as const;
export const OUTPUT_FORMATS = [...INPUT_FORMATS, "lua"] as const;

export type InputFormat = (typeof INPUT_FORMATS)[number];
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];
