// The tokens that the English localisation has, and those that the interface shows.
import { posix } from "node:path";
import { Kind, directiveName, newScanner, scan, tokenValue } from "../../kv/scanner";
import { remembered } from "../remembered";
import type { Value } from "./flow/code";
import { certainAmong, namesOf } from "./flow/names";
import { resolveArgument, routesByArgument, routesTo, wordsAt } from "./flow/routes";
import { valuesOf } from "./layout";
import type { Panorama } from "./panorama";
import { keptWhileSame, readCached } from "./source";
import { type Span, type Word, withoutHash } from "./span";

export interface English {
  /** By the token in lower case. The same object for as long as the files are unchanged. */
  tokens: Map<string, Word>;
  /** Whether it has an English file, and every file that that includes. */
  isComplete: boolean;
}

export interface UnmarkedToken extends Word {
  isWhole: boolean;
  /** The place of the call, where that takes the string out of a table of data. */
  takenBy?: Span;
}

export interface TokenUses {
  /** Without their `#`. */
  shown: Word[];
  /** What `$.Localize` is given without a `#`: a whole string, or the start of a computed one. */
  unmarked: UnmarkedToken[];
}

const TOKEN = /^#[a-z_][\w.:-]*$/i;
const COLOUR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const TEXT_ATTRIBUTES = ["text", "placeholder", "title"];

const isToken = ({ text }: Word): boolean => TOKEN.test(text) && !COLOUR.test(text);

const FIRST_OF_LINE = /^[ \t]*"([\w.:#-]+)"(?=[ \t]*")/gm;
const COMMENT_OR_ANY_KEY = /(?<!\S)\/\/.*|"([\w.:#-]+)"(?=[ \t]*")/g;

/** Takes what looks like a key too, so that a stray quote in one text does not hide the tokens after it. */
function readTokens(text: string, path: string): { tokens: Word[]; bases: string[] } {
  const found = { tokens: [] as Word[], bases: [] as string[] };
  const add = (token: string, start: number) =>
    found.tokens.push({ text: token, span: { path, start, end: start + token.length } });
  const scanner = newScanner(text, undefined);
  let key: { text: string; start: number } | undefined;
  let hasStrayQuote = false;
  while (scan(scanner) !== Kind.End) {
    hasStrayQuote ||= scanner.kind === Kind.Bare && text[scanner.start - 1] === '"';
    if (scanner.kind === Kind.Comment || scanner.kind === Kind.Condition) continue;
    const isText = scanner.kind === Kind.Quoted || scanner.kind === Kind.Bare;
    if (isText && key && directiveName(key.text)) found.bases.push(tokenValue(scanner));
    else if (isText && key) add(key.text, key.start);
    key =
      isText && !key
        ? { text: tokenValue(scanner), start: scanner.start + (scanner.kind === Kind.Quoted ? 1 : 0) }
        : undefined;
  }
  for (const match of text.matchAll(hasStrayQuote ? COMMENT_OR_ANY_KEY : FIRST_OF_LINE)) {
    const token = match.at(1);
    if (token !== undefined) add(token, match.index + match[0].indexOf('"') + 1);
  }
  return found;
}

export const englishOf = remembered(({ source, folder }: Panorama): English => {
  const { files } = source.addon;
  const inFolder = (name: string) => {
    const own = folder.names.get(name.toLowerCase());
    return own === undefined ? undefined : folder.path + own;
  };
  const own = inFolder("localization/addon_english.txt");
  const paths = new Set(
    ["resource/addon_english.txt", "panorama/localization/addon_english.txt"].flatMap((path) => files.find(path) ?? []),
  );
  if (own !== undefined) paths.add(own);
  const lists: Word[][] = [];
  let isComplete = paths.size > 0;
  for (const path of paths) {
    const { tokens, bases } = readCached(source, "tokens", path, (text) => readTokens(text, path));
    lists.push(tokens);
    for (const base of bases) {
      const named = posix.join(posix.dirname(path), base.replaceAll("\\", "/"));
      const found = files.find(named) ?? inFolder(posix.relative(folder.path, named));
      if (found === undefined) isComplete = false;
      else paths.add(found);
    }
  }
  const byName = () => new Map(lists.flat().map((token) => [token.text.replace(/^#/, "").toLowerCase(), token]));
  return { tokens: keptWhileSame(source, "english", lists, byName), isComplete };
});

/** The arguments of the events that show a tooltip, fired by a handler or by a script. */
function tooltipTexts({ firedEvents, program }: Panorama): Word[] {
  const showsText = (event: Word) => /Show\w*TextTooltip/.test(event.text);
  const fired = firedEvents.filter(({ name }) => showsText(name));
  const dispatched = routesTo(program, "$.DispatchEvent", 0).filter((route) => wordsAt(route, 0).some(showsText));
  const texts = [1, 2, 3, 4].flatMap((index) =>
    dispatched.flatMap((first) => routesByArgument(first, index)).flatMap((route) => wordsAt(route, index)),
  );
  return [...fired.flatMap((event) => event.arguments), ...texts];
}

/** The strings with which a joined value can start. */
function startsOf(value: Value): Word[] {
  if (value.kind === "joined") return startsOf(value.parts[0]);
  if (value.kind === "either") return value.options.flatMap(startsOf);
  return value.kind === "text" ? [value] : [];
}

export const tokenUsesOf = remembered((panorama: Panorama): TokenUses => {
  const { program, layouts, facts } = panorama;
  const routes = ["$.Localize", "$.LocalizePlural"]
    .flatMap((name) => routesTo(program, name, 0))
    .filter(({ isGuess }) => !isGuess);
  const localised = routes.flatMap((route) => wordsAt(route, 0));
  const starts = routes
    .flatMap((route) => resolveArgument(route, 0))
    .flatMap((value) => (value.kind === "joined" ? startsOf(value) : []));
  const unmarked = [
    ...routes.flatMap((route) => {
      const takenBy = route.call.argument(0).kind === "member" ? route.call.span : undefined;
      return wordsAt(route, 0).map((word) => ({ ...word, isWhole: true, takenBy }));
    }),
    ...starts.map((word) => ({ ...word, isWhole: false })),
  ];
  const assigned = facts.flatMap((each) => each.assigned.text).flatMap((value) => namesOf([value]));
  const texts = layouts.flatMap((layout) => TEXT_ATTRIBUTES.flatMap((attribute) => valuesOf(layout, attribute)));
  // All of an attribute is the token, spaces too.
  const attributes = texts.filter((word) => isToken({ ...word, text: word.text.replaceAll(" ", "") }));
  const shown = [...tooltipTexts(panorama), ...localised, ...certainAmong(assigned), ...panorama.server.tokens()];
  return {
    shown: [...attributes, ...shown.filter(isToken)].map(withoutHash),
    unmarked: unmarked.filter(({ text }) => text !== "" && !text.startsWith("#")),
  };
});
