// Code that is not parsed: TypeScript that is not built yet, and scripts that are broken. Its strings still count.
import { UNKNOWN, type Value } from "./flow/code";
import { type Name, namesOf } from "./flow/names";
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

const JAVASCRIPT_PIECE = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)'|`([^`]*)`/g;
const LUA_PIECE = /--\[=*\[[^]*?(?:\]=*\]|$)|--.*|"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)'/g;
const CALL_BEFORE = /\b(\w+[.:]\w+)\s*(?:<[^()]*>)?\(\s*$/;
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
