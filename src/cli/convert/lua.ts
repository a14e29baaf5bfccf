import { failure } from "../../host/failure";
import { type Data, type Losses, entriesOf, without } from "./data";

/** What a Lua compiler takes in one function, with room to spare. */
const MAX_LEVELS = 150;
const MAX_TABLES = 60000;

const KEYWORDS =
  /^(and|break|do|else|elseif|end|false|for|function|goto|if|in|local|nil|not|or|repeat|return|then|true|until|while)$/;

function quote(text: string): string {
  const escape = (character: string) =>
    character === "\n"
      ? "\\n"
      : /["\\]/.test(character)
        ? "\\" + character
        : "\\" + String(character.charCodeAt(0)).padStart(3, "0");
  return `"${text.replace(/["\\]|[^ -~\x80-\uffff]/g, escape)}"`;
}

export function writeLua(root: Data, losses: Losses): string {
  const path: string[] = [];
  let tables = 0;
  const write = (data: Data, indent: string): string => {
    if (typeof data === "string") return quote(data);
    if (typeof data === "boolean") return String(data);
    if (typeof data === "number") {
      return Number.isFinite(data)
        ? Object.is(data, -0)
          ? "-1/math.huge"
          : String(data)
        : data > 0
          ? "math.huge"
          : data < 0
            ? "-math.huge"
            : "0/0";
    }
    const entries = entriesOf(data);
    if (!entries) {
      losses.add("null became nil", path);
      return "nil";
    }
    if (path.length >= MAX_LEVELS || ++tables > MAX_TABLES) {
      throw failure(
        "too-large",
        `Lua cannot load a module of more than ${MAX_LEVELS} levels or ${MAX_TABLES} tables; convert to save instead`,
      );
    }
    const lines = entries.map(([key, value]) => {
      const label = Array.isArray(data)
        ? ""
        : /^[a-z_]\w*$/i.test(key) && !KEYWORDS.test(key)
          ? `${key} = `
          : `[${quote(key)}] = `;
      path.push(key);
      const line = `${indent}\t${label}${write(value, indent + "\t")},\n`;
      path.pop();
      return line;
    });
    return lines.length === 0 ? "{}" : `{\n${lines.join("")}${indent}}`;
  };
  return `return ${write(without(["big integer", "bytes"], root, losses), "")}\n`;
}
