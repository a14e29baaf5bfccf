// The fixes that a finding brings, and the comment that silences it.
import type { Fix, Span, SpannedFinding } from "../../findings/finding";
import { lineEndOf } from "../../kv/layout";

function commentIn(file: string, words: string): string | undefined {
  if (/\.json$/i.test(file)) return undefined;
  if (/\.lua$/i.test(file)) return `-- ${words}`;
  if (/\.xml$/i.test(file)) return `<!-- ${words} -->`;
  return /\.css$/i.test(file) ? `/* ${words} */` : `// ${words}`;
}

function lineStartAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !/[\r\n]/.test(text[start - 1])) start--;
  return start;
}

/** What to underline. A finding on a call reaches to the misspelt name among its arguments, where the eye should go. */
export function extentOf({ file, start, end, fixes, sourceLine }: SpannedFinding): Span {
  const edit = fixes.at(0)?.edits.at(0);
  const isBeside =
    edit?.file === file && edit.start < edit.end && edit.start >= end && edit.end - start <= sourceLine.length;
  return { start, end: isBeside ? edit.end : end };
}

/** On a line of its own above the finding, so that it spoils nothing in a line that is half typed. */
export function ignoringFix({ file, rule, start, sourceLine }: SpannedFinding, text: string): Fix | undefined {
  const comment = commentIn(file, `dotakv-ignore ${rule}`);
  if (comment === undefined) return undefined;
  const title = `Ignore ${rule} on this line`;
  const lineStart = lineStartAt(text, start);
  const isInsideTag = /\.xml$/i.test(file) && /<[^<>]*$/.test(text.slice(0, lineStart));
  if (isInsideTag) return undefined;

  // Only the line right above counts, so a second rule joins the first one's comment.
  const aboveStart = lineStartAt(text, Math.max(0, lineStart - lineEndOf(text).length));
  const known = /^\s*(--|\/\/|\/\*|<!--)\s*dotakv-ignore\b/.exec(text.slice(aboveStart, lineStart));
  if (known) {
    const at = aboveStart + known[0].length;
    return { title, edits: [{ file, start: at, end: at, text: ` ${rule}` }] };
  }
  const indent = /^[ \t]*/.exec(sourceLine)?.[0] ?? "";
  return { title, edits: [{ file, start: lineStart, end: lineStart, text: indent + comment + lineEndOf(text) }] };
}
