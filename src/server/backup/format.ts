// An export: a heading that counts the saves, then a line of JSON for each. docs/save-format.md has the layout.
import { attempt, failure } from "../../host/failure";
import type { Line } from "./lines";

const FORMAT = 1;
/** Leaves room for later revisions in PostgreSQL's integer. */
const REVISION_LIMIT = 2 ** 30;

export interface ExportedRevision {
  revision: number;
  text: string;
}

export interface Exported {
  name: string;
  /** Oldest first, and at least one. */
  revisions: ExportedRevision[];
}

export const headingOf = (count: number): string => JSON.stringify({ dotakvExport: FORMAT, saves: count });

function fieldsOf(text: string): Record<string, unknown> {
  return attempt("syntax", () => JSON.parse(text) as Record<string, unknown> | null).value ?? {};
}

function isRevision(value: unknown): value is ExportedRevision {
  const { revision, text } = (value ?? {}) as Partial<ExportedRevision>;
  return Number.isInteger(revision) && Number(revision) < REVISION_LIMIT && typeof text === "string";
}

function saveIn(text: string): Exported | undefined {
  const { name, revisions } = fieldsOf(text);
  if (typeof name !== "string" || !/^[\w%=-]{1,80}@[\w%=-]{1,80}$/.test(name)) return undefined;
  if (!Array.isArray(revisions) || revisions.length === 0 || !revisions.every(isRevision)) return undefined;
  return { name, revisions };
}

/** Throws, at the latest after the last save, unless the export is whole. */
export async function* savesIn(lines: AsyncIterable<Line>, file: string): AsyncIterable<Exported> {
  const names = new Set<string>();
  let count: number | undefined;
  let lastLine = 1;
  const refuse = (code: string, what: string) => failure(code, `${file}:${lastLine}:1: ${what}`);
  const notAnExport = () => refuse("wrong-format", "this is not an export that this dotakv reads");
  for await (const { text, number } of lines) {
    if (text.trim() === "") continue;
    lastLine = number;
    if (count === undefined) {
      const heading = fieldsOf(text);
      if (heading.dotakvExport !== FORMAT || typeof heading.saves !== "number") throw notAnExport();
      count = heading.saves;
      continue;
    }
    const save = saveIn(text);
    if (!save) throw refuse("damaged", "this line is not a save");
    if (names.has(save.name)) throw refuse("damaged", `${save.name} is in the export twice`);
    names.add(save.name);
    if (names.size > count) throw refuse("damaged", `the first line counts only ${count} saves`);
    yield save;
  }
  if (count === undefined) throw notAnExport();
  if (names.size !== count) throw refuse("incomplete", "the export is cut short");
}
