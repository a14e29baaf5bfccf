import luaparse, { type Chunk, type Node } from "luaparse";

// Its typings lack the option for names beyond ASCII, which LuaJIT takes.
const OPTIONS = { luaVersion: "LuaJIT", ranges: true, comments: false, extendedIdentifiers: true } as object;

/** Throws an error with an `index` where the text does not parse. */
export function parseLua(text: string): Chunk {
  // The parser refuses a semicolon that Lua allows.
  return luaparse.parse(text.replace(/\bbreak(\s*);/g, "break$1 "), OPTIONS);
}

export function startOf(node: Node): number {
  return (node as unknown as { range: number[] }).range[0];
}

export function endOf(node: Node): number {
  return (node as unknown as { range: number[] }).range[1];
}

/** A string literal's text. Of the escapes, only that of a backslash is undone, which is enough for names and paths. */
export function textOfLiteral(raw: string): string {
  if (raw.startsWith("[")) return raw.replace(/^\[=*\[|\]=*\]$/g, "");
  const inner = raw.slice(1, -1);
  return inner.includes("\\") ? inner.replaceAll("\\\\", "\\") : inner;
}
