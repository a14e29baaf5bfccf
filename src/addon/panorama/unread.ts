// Code that is not parsed: TypeScript that is not built yet, and scripts that are broken. Its strings still count.
import { posix } from "node:path";
import type { Name } from "./flow/names";
import { namesOf } from "./flow/names";
import { UNKNOWN, type Value } from "./flow/code";
import { type AddonSource, readCached } from "./source";
import type { Word } from "./span";

export interface UnreadString extends Word {
  /** Whether it is passed or stored whole, and not joined, compared or used as a key. */
  isValue: boolean;
  /** The function whose first argument it is, with its object: `GameEvents.Subscribe`. */
  givenTo?: string;
}

export interface Unread {
  path: string;
  text: string;
  /** Whether it has an `import` or an `export`. */
  isModule: boolean;
  strings: UnreadString[];
  /** What its templates, and the strings beside a `+` or a `..`, could make. */
  shapes: Name[];
}

export interface Sources {
  /** TypeScript, React, Less and Sass, by their paths from the game folder. */
  ofInterface: string[];
  ofServer: string[];
}

const JAVASCRIPT_PIECE = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)'|`([^`]*)`/g;
const LUA_PIECE = /--\[=*\[[^]*?(?:\]=*\]|$)|--.*|"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)'/g;
const CALL_BEFORE = /\b(\w+[.:]\w+)\s*(?:<[^()]*>)?\(\s*$/;
const COMPILED = "ts,tsx,jsx,vue,less,scss,sass";
const LOOK_AROUND = 120;
const LONGEST_NAME = 300;

function shapesOf(word: Word, before: string, after: string): Name[] {
  const texts = word.text.split(/\$\{[^}]*\}/);
  const parts = texts.flatMap((text): Value[] => [UNKNOWN, { kind: "text", text, span: word.span }]);
  if (!/(\+|\.\.)\s*$/.test(before)) parts.shift();
  if (/^\s*(\+|\.\.)/.test(after)) parts.push(UNKNOWN);
  // With fewer letters, a shape such as `${a}_${b}` would pass for every name.
  const hasLetters = /[a-z]{3}/i.test(texts.join(" "));
  return parts.length > 1 && hasLetters ? namesOf([{ kind: "joined", parts }]) : [];
}

export function scanUnread(text: string, path: string): Unread {
  const unread: Unread = { path, text, isModule: /^(import|export)\b/m.test(text), strings: [], shapes: [] };
  for (const found of text.matchAll(/\.lua$/i.test(path) ? LUA_PIECE : JAVASCRIPT_PIECE)) {
    const value = found.at(1) ?? found.at(2) ?? found.at(3);
    if (value === undefined || value.length > LONGEST_NAME) continue;
    const end = found.index + found[0].length;
    const word = { text: value, span: { path, start: found.index + 1, end: end - 1 } };
    const before = text.slice(Math.max(found.index - LOOK_AROUND, 0), found.index);
    const after = text.slice(end, end + LOOK_AROUND);
    const shapes = shapesOf(word, before, after);
    unread.shapes.push(...shapes);
    const isValue =
      !value.includes("${") && !/([+[]|\.\.|[=~!]=)\s*$/.test(before) && !/^\s*(\+|\.\.|[=~!]=)/.test(after);
    unread.strings.push({
      ...word,
      isValue,
      givenTo: isValue ? CALL_BEFORE.exec(before)?.[1].replace(":", ".") : undefined,
    });
  }
  return unread;
}

export function readUnread(source: AddonSource, path: string): Unread {
  return readCached(source, "unread code", path, (text) => scanUnread(text, path));
}

/** The file's name without its folder and extension, in lower case. */
export const stemOf = (path: string): string => posix.parse(path).name.toLowerCase();

/** The files that are compiled into an addon's scripts and styles, where the usual templates keep them. */
export function findSources({ addon, disk }: AddonSource, panoramaFolder: string): Sources {
  const repository = /\/game\/dota_addons\/[^/]+\/$/i.test(addon.files.root) ? "../../../" : "../";
  const under = (folder: string, extensions = COMPILED) => {
    const names = disk.list(addon.files.root + folder, `**/*.{${extensions}}`);
    return names.filter((name) => !/\.(d|test|spec)\.tsx?$/i.test(name)).map((name) => folder + name);
  };
  // A build copies the plain scripts that lie among its sources.
  const shared = under(`${repository}src/`, `${COMPILED},js,css,lua`);
  const isOfServer = (path: string) =>
    /\.lua$/i.test(path) || (/\/(vscripts|game|server)\//i.test(path) && !/\/panorama/i.test(path));
  return {
    ofInterface: [
      ...under(panoramaFolder),
      ...under(panoramaFolder.replace(/\/$/, "_src/"), `${COMPILED},js,css`),
      ...shared.filter((path) => !isOfServer(path)),
    ],
    ofServer: [...under("scripts/"), ...shared.filter((path) => !/\/panorama|\.js$/i.test(path))],
  };
}
