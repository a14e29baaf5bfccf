import { find, slice, FIRST } from "#host/text";
import { MAX_DEPTH } from "../host/limits";
import type { NamedText } from "../text/position";
import { characterAt, endOf } from "../text/strings";
import { type Delimiters, type Jevko, jevkoFailure, tooDeep } from "./tree";

/** @noSelf */
export interface Wording {
  badDigraph: (digraph: string, place: string) => string;
  strayCloser: (closer: string, place: string) => string;
  endsInEscaper: (escaper: string, place: string) => string;
  leftOpen: (count: number, closer: string, place: string) => string;
}

export const JEVKO_WORDING: Wording = {
  badDigraph: (digraph, place) => `Invalid digraph (${digraph}) at ${place}!`,
  strayCloser: (closer, place) => `Unexpected closer (${closer}) at ${place}!`,
  endsInEscaper: (escaper) => `Unexpected end after escaper (${escaper})!`,
  leftOpen: (count, closer) => `Unexpected end: missing ${count} closer(s) (${closer})!`,
};

function badEscape(source: NamedText, at: number, escaper: string, wording: Wording) {
  if (at === endOf(source.text))
    return jevkoFailure(source, at, "bad-escape", (place) => wording.endsInEscaper(escaper, place));
  return jevkoFailure(source, at, "bad-escape", (place) =>
    wording.badDigraph(escaper + characterAt(source.text, at), place),
  );
}

function strayCloser(source: NamedText, at: number, closer: string, wording: Wording) {
  return jevkoFailure(source, at, "unexpected-brace", (place) => wording.strayCloser(closer, place));
}

function leftOpen(source: NamedText, count: number, closer: string, wording: Wording) {
  return jevkoFailure(source, endOf(source.text), "missing-brace", (place) => wording.leftOpen(count, closer, place));
}

export function readJevko(source: NamedText, { opener, closer, escaper }: Delimiters, wording: Wording): Jevko {
  const text = source.text;
  const end = endOf(text);
  const parents: Jevko[] = [];
  let tree: Jevko = { subjevkos: [], suffix: "" };
  let depth = 0;
  // The text since the last delimiter: any pieces that escapers split off, then all from `from`.
  let pieces: string[] | undefined;
  let from = FIRST;
  let nextOpener = find(text, opener, from, true) ?? end;
  let nextCloser = find(text, closer, from, true) ?? end;
  let nextEscaper = find(text, escaper, from, true) ?? end;
  for (;;) {
    const at = nextOpener < nextCloser ? nextOpener : nextCloser;
    if (nextEscaper < at) {
      pieces = pieces ?? [];
      pieces.push(slice(text, from, nextEscaper - 1));
      from = nextEscaper + escaper.length;
      nextEscaper = find(text, escaper, from, true) ?? end;
      if (from === end) throw badEscape(source, from, escaper, wording);
      else if (from === nextOpener) nextOpener = find(text, opener, from + opener.length, true) ?? end;
      else if (from === nextCloser) nextCloser = find(text, closer, from + closer.length, true) ?? end;
      else if (from === nextEscaper) nextEscaper = find(text, escaper, from + escaper.length, true) ?? end;
      else throw badEscape(source, from, escaper, wording);
    } else {
      let content = slice(text, from, at - 1);
      if (pieces !== undefined) {
        content = pieces.join("") + content;
        pieces = undefined;
      }
      if (at === end) {
        if (depth > 0) throw leftOpen(source, depth, closer, wording);
        tree.suffix = content;
        return tree;
      }
      if (at === nextOpener) {
        if (depth >= MAX_DEPTH) throw tooDeep(source, at);
        const child: Jevko = { subjevkos: [], suffix: "" };
        tree.subjevkos.push({ prefix: content, jevko: child });
        parents[depth] = tree;
        depth++;
        tree = child;
        from = at + opener.length;
        nextOpener = find(text, opener, from, true) ?? end;
      } else {
        if (depth === 0) throw strayCloser(source, at, closer, wording);
        tree.suffix = content;
        depth--;
        tree = parents[depth];
        from = at + closer.length;
        nextCloser = find(text, closer, from, true) ?? end;
      }
    }
  }
}
