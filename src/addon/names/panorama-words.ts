// The words of a layout, script or style sheet that may be names. It goes by their spelling, so a half-typed file has them too.
import type { Computed } from "./computed";
import type { Mention, NameKind } from "./mention";

const WORD = /\w+/g;
const FURTHER_ARGUMENTS = String.raw`(?:[^()]|\([^()]*\))*`;
const LOOK_BACK = 200;

/** By what stands before the name, up to its opening quote. */
const KINDS: [before: RegExp, kind: NameKind][] = [
  [new RegExp(String.raw`SpecialValue(For)?\s*\(${FURTHER_ARGUMENTS}["'\`]$`), "special"],
  [/\b(GameEvents\.Subscribe|Send(CustomGameEventTo\w+|EventClientSide))\s*\(\s*["'`]$/, "event"],
  [/\bCustomNetTables\.\w+\s*\(\s*["'`]$/, "net-table"],
  [/(\b(text|placeholder)\s*=|\bLocalize\s*\()\s*["'`]#$/, "token"],
  [/\b(ability|item)name\s*=\s*["'`]$/, "ability"],
];

const START_OR_END_OF_SUM = /(["'])(\w+)\1\s*\+|\+\s*(["'])(\w+)\3/g;
const TEMPLATE = /`(?:\w|\$\{[^{}`]*\})+`/g;

/** The kind of name that belongs at the start of a word. */
export function kindAskedInPanorama(text: string, start: number): NameKind | undefined {
  if (!/["'`#]/.test(text.charAt(start - 1))) return undefined;
  const before = text.slice(Math.max(0, start - LOOK_BACK), start);
  return KINDS.find(([pattern]) => pattern.test(before))?.[1];
}

/** An image, a sound or a particle is often called what its ability is called. */
function isInPath(text: string, start: number, end: number): boolean {
  return (
    text[start - 1] === "/" || /^(\/\w|\.(png|psd|jpg|tga|vtex|vpcf|xml|css|js)\b)/.test(text.slice(end, end + 10))
  );
}

/**
 * Code, ids and classes count too where they look like names: scripts find them by an ability's name,
 * and what is renamed everywhere alike keeps working.
 */
export function panoramaWords(file: string, text: string): Mention[] {
  const mentions: Mention[] = [];
  for (const { 0: name, index: start } of text.matchAll(WORD)) {
    const end = start + name.length;
    const isString = /^["'`]/.test(text.charAt(end)) && /["'`#]/.test(text.charAt(start - 1));
    if ((!isString && !name.includes("_")) || !/[a-z]/.test(name) || isInPath(text, start, end)) continue;
    const asked = isString ? kindAskedInPanorama(text, start) : undefined;
    const kind = /^dota_tooltip_/i.test(name) ? "token" : (asked ?? "word");
    const isListener =
      kind === "event" && /Subscribe\s*\(\s*.$/.test(text.slice(Math.max(0, start - LOOK_BACK), start));
    mentions.push({ file, kind, name, role: isListener ? "definition" : "use", start, end, isString });
  }
  return mentions;
}

export function panoramaComputed(file: string, text: string): Computed[] {
  const computed: Computed[] = [];
  const add = ({ 0: written, index: start }: RegExpExecArray, pieces: string[]) =>
    computed.push({ file, start, end: start + written.length, pieces, kind: kindAskedInPanorama(text, start + 1) });
  for (const found of text.matchAll(START_OR_END_OF_SUM)) add(found, [found.at(2) ?? "", found.at(4) ?? ""]);
  for (const found of text.matchAll(TEMPLATE)) {
    if (found[0].includes("$")) add(found, found[0].slice(1, -1).split(/\$\{[^{}]*\}/));
  }
  return computed;
}
