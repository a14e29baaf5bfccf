// Chooses between the layouts of a sheet.
import { failure } from "../../host/failure";
import { ALL_BUT_TEXT, type Data, type Losses, without } from "../data";
import type { SheetLayout } from "../names";
import { addRepeatable, withRepeats } from "../repeats";
import { type Grid, type Row, checkSize, filledColumns } from "./grid";
import type { Guard } from "./guard";
import { TOKEN, fromLanguageRows, languageRows, languagesOf } from "./localisation";
import { type Block, NO_ROOT, fromRows, headerOf, toRows } from "./rows";
import { assumedKeys, fromTemplateRows, mayHaveKeys, provenKeys } from "./x-template";

/** The writers step over the empty cells too. */
const MAX_WRITTEN_AREA = 50_000_000;

export interface Sheet {
  name: string;
  rows: Row[];
}

export function countCells(sheets: Sheet[]): number {
  return sheets.flatMap(({ rows }) => rows).reduce((count, { cells }) => count + cells.size, 0);
}

function sheetsOf(data: Data, canSplit: boolean, guard: Guard, losses: Losses): Sheet[] {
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

/** With `canSplit`, each root gets a sheet of its own. Nothing is written that would be too large to read back. */
export function toSheets(data: Data, canSplit: boolean, guard: Guard, losses: Losses): Sheet[] {
  const sheets = sheetsOf(data, canSplit, guard, losses);
  checkSize("the sheet", sheets.flatMap(({ rows }) => rows).length, countCells(sheets));
  if (sheets.some((sheet) => sheet.rows.length * sheet.rows[0].cells.size > MAX_WRITTEN_AREA)) {
    throw failure("too-large", "the data has too many different keys for a spreadsheet");
  }
  return sheets;
}

function fromSheet(grid: Grid, layout: SheetLayout | undefined, guard: Guard, losses: Losses): Block {
  if (layout === "x-template") return fromTemplateRows(grid, assumedKeys(grid), losses);
  const header = headerOf(grid);
  const corner = (header.cells.get(filledColumns(header)[0]) as string).trim();
  if (corner === TOKEN) {
    dropTitles(grid, header, losses);
    return fromLanguageRows(grid, header, guard);
  }
  const isOurs = corner === NO_ROOT || sheetNameOf(guard.off(corner)) === grid.name?.replace(/~\d+$/, "");
  if (layout === undefined && !isOurs) {
    const keys = provenKeys(grid);
    if (keys !== undefined) return fromTemplateRows(grid, keys, losses);
    if (grid.name !== undefined && mayHaveKeys(grid)) {
      losses.note(
        "the second row was read as data; if it holds the keys, pass --layout x-template",
        grid.placeOf(grid.rows[1]),
      );
    }
  }
  dropTitles(grid, header, losses);
  return fromRows(grid, header, guard, losses);
}

function dropTitles({ rows, placeOf }: Grid, header: Row, losses: Losses): void {
  for (const title of rows.slice(0, rows.indexOf(header)))
    losses.add("a title above the header was dropped", placeOf(title));
}

/** A root's name alone is how an empty root is written; headings alone are a sheet that has lost its rows. */
function hasData(grid: Grid): boolean {
  const header = headerOf(grid);
  return header !== grid.rows.at(-1) || filledColumns(header).length === 1;
}

export function fromSheets(
  file: string,
  grids: Grid[],
  layout: SheetLayout | undefined,
  guard: Guard,
  losses: Losses,
): Block {
  const filled = grids.filter(({ rows }) => rows.length > 0);
  if (!filled.some(hasData)) throw failure("empty", `${file}: there are no rows to convert`);
  const roots: Block = new Map();
  for (const grid of filled) {
    for (const [name, root] of withRepeats(fromSheet(grid, layout, guard, losses))) addRepeatable(roots, name, root);
  }
  return roots;
}

/** What Excel allows, with room for a number. The root's whole name is in the sheet's first cell. */
export const sheetNameOf = (root: string): string =>
  root.replace(/[\\/?*[\]:'~\p{Cc}]|^_(?=_)/gu, "-").slice(0, 27) || "data";
