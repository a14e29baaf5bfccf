// A row for each token, and a column for each language.
import { failure } from "../../host/failure";
import type { Data, Losses } from "../data";
import { addRepeatable, withRepeats } from "../repeats";
import type { Guard } from "./guard";
import { type Block, type Row, inOrder, trimmed } from "./rows";

export const TOKEN = "(token)";

export interface Language {
  name: string;
  tokens: Block;
}

/** Nothing unless the data is one or more localisation files, and no more than that. */
export function languagesOf(data: Data): Language[] | undefined {
  const languages = (data instanceof Map ? withRepeats(data) : []).map(([key, root]) => {
    const parts = new Map(root instanceof Map ? Array.from(root, ([name, value]) => [name.toLowerCase(), value]) : []);
    const [name, tokens] = [parts.get("language"), parts.get("tokens")];
    const isWhole =
      /^lang$/i.test(key) && parts.size === 2 && typeof name === "string" && name !== "" && tokens instanceof Map;
    return isWhole && withRepeats(tokens).every(([, text]) => typeof text === "string") ? { name, tokens } : undefined;
  });
  return languages.length > 0 && languages.every((language) => language !== undefined) ? languages : undefined;
}

export function fileOf({ name, tokens }: Language): Block {
  return new Map([
    [
      "lang",
      new Map<string, Data>([
        ["Language", name],
        ["Tokens", tokens],
      ]),
    ],
  ]);
}

export function languageRows(languages: Language[], guard: Guard, losses: Losses): string[][] {
  const columns = languages.map(({ tokens }) => {
    const texts = new Map(withRepeats(tokens) as [string, string][]);
    for (const [token, text] of tokens)
      if (Array.isArray(text)) losses.add("a repeated token kept only its last text", [token]);
    return texts;
  });
  const rows = inOrder(columns.map((texts) => texts.keys())).map((token) => [
    guard.on(token),
    ...columns.map((texts) => (texts.has(token) ? guard.on(texts.get(token) ?? "") : "")),
  ]);
  return [[TOKEN, ...languages.map(({ name }) => guard.on(name))], ...rows];
}

export function fromLanguageRows([header, ...rows]: Row[], guard: Guard): Block {
  const languages = header.cells
    .slice(1)
    .map((name) => ({ name: guard.off(trimmed(name)), tokens: new Map<string, Data>() }));
  for (const { cells, place } of rows) {
    const [token, ...texts] = cells;
    const isAstray = texts.some((text, index) => text !== "" && !languages.at(index)?.name);
    if (trimmed(token) === "" || isAstray)
      throw failure("bad-row", `${place}: each text needs a token beside it and a language above it`);
    texts.forEach(
      (text, index) =>
        text !== "" && addRepeatable(languages[index].tokens, guard.off(trimmed(token)), guard.off(text)),
    );
  }
  const files: Block = new Map();
  for (const language of languages)
    if (language.name !== "") addRepeatable(files, "lang", fileOf(language).get("lang") as Data);
  return files;
}
