// A script as `check` reads it, and with every string and every sum of strings, of which a rename must miss none.
import type { Expression } from "luaparse";
import { classesOf } from "../lua/classes";
import type { Code, ScriptClass, Use, Value } from "../lua/facts";
import { parseLua } from "../lua/parse";
import { StatementReader } from "../lua/statements";

export interface LuaCode extends Code {
  classes: Map<string, ScriptClass>;
  literals: Value[];
  /** Each after those among its own operands. */
  sums: Value[];
}

class StringReader extends StatementReader {
  readonly literals: Value[] = [];
  readonly sums: Value[] = [];

  protected override read(node: Expression, use: Use): Value {
    const value = super.read(node, use);
    if (value.kind === "string") this.literals.push(value);
    if (value.kind === "operation" && value.operator === "..") this.sums.push(value);
    return value;
  }
}

/** Or the offset of its first syntax error; 0 if it is nested too deeply. */
export function readCode(text: string): LuaCode | number {
  try {
    const reader = new StringReader();
    reader.readBlock(parseLua(text).body);
    return { ...reader.code, classes: classesOf(reader.code), literals: reader.literals, sums: reader.sums };
  } catch (thrown) {
    return (thrown as { index?: number }).index ?? 0;
  }
}
