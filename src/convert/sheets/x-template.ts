// The workbooks of XavierCHN/x-template: a row of notes, a row of keys, and columns that open and close blocks.
import { parse } from "../../kv/parse";
import { failure } from "../../host/failure";
import { type Data, type Losses, toData } from "../data";
import { addRepeatable } from "../repeats";
import type { Block, Row } from "./rows";

const OPENS = "[{]";
const CLOSES = "[}]";

const isKey = (cell: string) => /^(#?[A-Za-z_][\w{}]*)?$/.test(cell.trim());

export const opensBlocks = ({ cells }: Row): boolean => cells.some((cell) => cell.endsWith(OPENS));

export function hasNotesRow([first, second]: Row[]): boolean {
  if (second === undefined) return false;
  const keys = second.cells.slice(1);
  return (
    opensBlocks(second) ||
    (keys.some(Boolean) && keys.every(isKey) && first.cells.slice(1).some((cell) => /[^!-~]/.test(cell.trim())))
  );
}

/** Under a numbered column the cell may name its own key, as in "radius 400". */
function entryOf(blockName: string, key: string, cell: string, place: string, losses: Losses): [string, Data] {
  const value = cell.startsWith("{") && cell.endsWith("}") ? toData(parse(cell, { file: place }), losses) : cell;
  if (!/^\d+$/.test(key) || typeof value !== "string") return [key, value];
  if (blockName === "AttachWearables") return [key, new Map([["ItemDef", value]])];
  const [, name, levels] = (blockName === "AbilityValues" ? /^([a-z_]\S*)\s+(.*)/is.exec(value) : null) ?? [];
  return name === undefined
    ? [key, value]
    : [name, levels.startsWith("{") ? toData(parse(levels, { file: place }), losses) : levels];
}

function blockOf(keys: string[], { cells, place }: Row, losses: Losses): Data {
  const open = [{ name: "", block: new Map<string, Data>() }];
  for (const [index, key] of keys.entries()) {
    const { name, block } = open[open.length - 1];
    const cell = cells.at(index)?.trim() ?? "";
    if (key.endsWith(OPENS)) {
      open.push({ name: key.slice(0, -OPENS.length), block: new Map() });
      addRepeatable(block, key.slice(0, -OPENS.length), open[open.length - 1].block);
    } else if (key.endsWith(CLOSES)) {
      if (open.length === 1) throw failure("bad-row", `${place}: column ${index + 1} closes a block, but none is open`);
      open.pop();
    } else if (index === 0 || cell === "") continue;
    else if (key === "" || key.startsWith("#")) losses.add("a note or a text for the localisation was dropped", place);
    else if (key === "value" && keys.filter(Boolean).length <= 2) return cell;
    else addRepeatable(block, ...entryOf(name, key, cell, place, losses));
  }
  return open[0].block;
}

/** `rows` starts with the keys. */
export function fromTemplateRows([header, ...rows]: Row[], losses: Losses): Block {
  const keys = header.cells.map((cell) => cell.trim());
  const root: Block = new Map();
  for (const row of rows) {
    if (row.cells[0].trim() === "") losses.add("a row with no name was dropped", row.place);
    else addRepeatable(root, row.cells[0].trim(), blockOf(keys, row, losses));
  }
  return root;
}
