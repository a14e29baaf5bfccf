import { failure } from "../host/failure";
import { type Data, type Losses, entriesOf, without } from "./data";

/** What a Lua compiler takes in one function, with room to spare. */
const MAX_LEVELS = 150;
const MAX_WEIGHT = 25000;

const KEYWORDS =
  /^(and|break|do|else|elseif|end|false|for|function|goto|if|in|local|nil|not|or|repeat|return|then|true|until|while)$/;

function quote(text: string): string {
  const escape = (character: string) => {
    if (character === "\n") return "\\n";
    return "\\" + (/["\\]/.test(character) ? character : String(character.charCodeAt(0)).padStart(3, "0"));
  };
  return `"${text.replace(/["\\]|[^ -~\x80-\uffff]/g, escape)}"`;
}

interface Written {
  text: string;
  /** At most how many constants it takes in the function that it stands in. */
  weight: number;
}

function spellScalar(data: string | number | boolean): string {
  if (typeof data === "string") return quote(data);
  if (Object.is(data, -0)) return "-1/math.huge";
  if (typeof data === "boolean" || Number.isFinite(data)) return String(data);
  if (Number.isNaN(data)) return "0/0";
  return data > 0 ? "math.huge" : "-math.huge";
}

/** Fills the table in several functions, each of which has constants of its own. */
function inBatches(entries: (Written & { index: string })[], indent: string): Written {
  const batches: string[][] = [];
  let weight = Infinity;
  for (const entry of entries) {
    if (weight > MAX_WEIGHT) {
      batches.push([]);
      weight = 0;
    }
    weight += entry.weight + 1;
    batches[batches.length - 1].push(`${indent}\tt[${entry.index}] = ${entry.text}\n`);
  }
  const calls = batches.map((lines) => `${indent}\tfill = function()\n${lines.join("")}${indent}\tend fill()\n`);
  return {
    text: `(function()\n${indent}\tlocal t, fill = {}\n${calls.join("")}${indent}\treturn t\n${indent}end)()`,
    weight: 1,
  };
}

export function writeLua(root: Data, losses: Losses): string {
  const path: string[] = [];
  const write = (data: Data, indent: string): Written => {
    if (typeof data === "string" || typeof data === "boolean" || typeof data === "number")
      return { text: spellScalar(data), weight: 1 };
    if (data === null) losses.add("null became nil", path);
    if (path.length >= MAX_LEVELS)
      throw failure("too-large", `Lua cannot load a module of more than ${MAX_LEVELS} levels; convert to save instead`);
    const entries = entriesOf(data)?.map(([key, value]) => {
      path.push(key);
      const written = write(value, indent + "\t");
      path.pop();
      return { ...written, key, index: Array.isArray(data) ? key : quote(key) };
    });
    if (entries === undefined || entries.length === 0) return { text: entries ? "{}" : "nil", weight: 1 };
    const weight = entries.reduce((total, entry) => total + entry.weight + 1, 1);
    if (weight > MAX_WEIGHT) return inBatches(entries, indent);
    const labelOf = (key: string) => {
      if (Array.isArray(data)) return "";
      return /^[a-z_]\w*$/i.test(key) && !KEYWORDS.test(key) ? `${key} = ` : `[${quote(key)}] = `;
    };
    return {
      text: `{\n${entries.map(({ key, text }) => `${indent}\t${labelOf(key)}${text},\n`).join("")}${indent}}`,
      weight,
    };
  };
  return `return ${write(without(["big integer", "bytes"], root, losses), "").text}\n`;
}
