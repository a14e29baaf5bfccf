// Chooses between the layouts of a sheet.
import { failure } from "../../host/failure";
import { ALL_BUT_TEXT, type Data, type Losses, without } from "../data";
import { withRepeats } from "../repeats";
import type { Guard } from "./guard";
import { TOKEN, fromLanguageRows, languageRows, languagesOf } from "./localisation";
import { type Block, NO_ROOT, type Row, fromRows, toRows } from "./rows";
import { fromTemplateRows, hasNotesRow, opensBlocks } from "./x-template";

export interface Sheet {
  name: string;
  rows: string[][];
}

/** With `canSplit`, each root gets a sheet of its own. */
export function toSheets(data: Data, canSplit: boolean, guard: Guard, losses: Losses): Sheet[] {
  const top = without([...ALL_BUT_TEXT, "list"], data, losses);
  if (!(top instanceof Map)) throw failure("unsupported-value", "a sheet holds rows, but the data is a single value");
  const languages = languagesOf(top);
  if (languages) return [{ name: "lang", rows: languageRows(languages, guard, losses) }];
  const roots = withRepeats(top);
  const areRoots =
    !Array.isArray(data) &&
    roots.length > 0 &&
    (canSplit || roots.length === 1) &&
    roots.every(([, root]) => root instanceof Map);
  if (!areRoots) return [{ name: "data", rows: toRows(undefined, top, guard, losses) }];
  return roots.map(([name, root]) => ({ name, rows: toRows(name, root as Block, guard, losses) }));
}

/** `name` is the sheet's, where it has one. */
export function fromSheet(given: Row[], name: string | undefined, guard: Guard, losses: Losses): Block {
  const rows = given.filter(({ cells }) => cells.some((cell) => cell.trim() !== ""));
  if (rows.length === 0) return new Map();
  const corner = rows[0].cells[0].trim();
  if (corner === TOKEN) return fromLanguageRows(rows, guard);
  const isOurs =
    corner === NO_ROOT || (name !== undefined && sheetNameOf(guard.off(corner)) === name.replace(/~\d+$/, ""));
  const hasNotes = !isOurs && rows.length > 1 && (name === undefined ? opensBlocks(rows[1]) : hasNotesRow(rows));
  if (!hasNotes && (isOurs || !opensBlocks(rows[0]))) return fromRows(rows, guard, losses);
  const root = fromTemplateRows(rows.slice(Number(hasNotes)), losses);
  return name === undefined ? root : new Map([[name, root]]);
}

/** What Excel allows, with room for a number. The root's whole name is in the sheet's first cell. */
export const sheetNameOf = (root: string): string =>
  root.replace(/[\\/?*[\]:'~\p{Cc}]|^_(?=_)/gu, "-").slice(0, 27) || "data";
