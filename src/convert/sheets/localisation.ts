// A row for each token, and a column for each language.
import { failure } from "../../host/failure";
import type { Data, Losses } from "../data";
import { addRepeatable, withRepeats } from "../repeats";
import { type Grid, type Row, filledColumns, isBlank, rowsBelow } from "./grid";
import type { Guard } from "./guard";
import { type Block, inOrder, rowOf, trimmed } from "./rows";

export const TOKEN = "(token)";

export interface Language {
  name: string;
  tokens: Block;
}

function languageOf(key: string, root: Data): Language | undefined {
  if (!/^lang$/i.test(key) || !(root instanceof Map) || root.size !== 2) return undefined;
  const parts = new Map(Array.from(root, ([name, value]) => [name.toLowerCase(), value]));
  const [name, tokens] = [parts.get("language"), parts.get("tokens")];
  if (typeof name !== "string" || name === "" || !(tokens instanceof Map)) return undefined;
  return withRepeats(tokens).every(([, text]) => typeof text === "string") ? { name, tokens } : undefined;
}

/** Nothing unless the data is one or more localisation files, and no more than that. */
export function languagesOf(data: Data): Language[] | undefined {
  if (!(data instanceof Map) || data.size === 0) return undefined;
  const languages = withRepeats(data).map(([key, root]) => languageOf(key, root));
  return languages.every((language) => language !== undefined) ? languages : undefined;
}

/** A root named "lang" for each. */
export function filesOf(languages: Language[]): Block {
  const files: Block = new Map();
  for (const { name, tokens } of languages) {
    addRepeatable(files, "lang", new Map<string, Data>().set("Language", name).set("Tokens", tokens));
  }
  return files;
}

export function languageRows(languages: Language[], guard: Guard, losses: Losses): Row[] {
  const columns = languages.map(({ tokens }) => {
    const texts = new Map(withRepeats(tokens) as [string, string][]);
    for (const [token, text] of tokens)
      if (Array.isArray(text)) losses.add("a repeated token kept only its last text", [token]);
    return texts;
  });
  const body = inOrder(columns.map((texts) => texts.keys())).map((token, index) => {
    const row = rowOf(index + 2, [guard.on(token)]);
    for (const [column, texts] of columns.entries()) {
      const text = texts.get(token);
      if (text !== undefined) row.cells.set(column + 1, guard.on(text));
    }
    return row;
  });
  return [rowOf(1, [TOKEN, ...languages.map(({ name }) => guard.on(name))]), ...body];
}

export function fromLanguageRows(grid: Grid, header: Row, guard: Guard): Block {
  const [tokenColumn, ...columns] = filledColumns(header);
  const languages = new Map<number, Language>();
  for (const column of columns)
    languages.set(column, { name: guard.off(trimmed(header.cells.get(column))), tokens: new Map() });
  for (const row of rowsBelow(header, tokenColumn, grid)) {
    const token = trimmed(row.cells.get(tokenColumn));
    for (const [column, text] of row.cells) {
      const language = languages.get(column);
      if (column === tokenColumn || (language === undefined && isBlank(text))) continue;
      if (token === "" || language === undefined) {
        throw failure("bad-row", `${grid.placeOf(row)}: each text needs a token beside it and a language above it`);
      }
      addRepeatable(language.tokens, guard.off(token), guard.off(text));
    }
  }
  return filesOf([...languages.values()]);
}
