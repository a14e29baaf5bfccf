// From what a rule reports to a finding, with its lines, its end and its fixes.
import type { Fix, SpannedFinding } from "../findings/finding";
import type { Lines } from "./lines";
import type { ProblemInFile, Rule, Slip } from "./rule";

/** A quoted text, a word, or else one character. */
const TOKEN = /"(?:[^"\\\r\n]|\\.){0,2000}"|'[^'\r\n]{0,2000}'|[\w#%-]{1,2000}|[^\r\n]/uy;
/** How far from a finding's start its misspelt name is looked for. */
const SLIP_REACH = 4000;

function tokenEnd(text: string, start: number): number {
  TOKEN.lastIndex = start;
  return TOKEN.test(text) ? TOKEN.lastIndex : start;
}

/** The offset of the first `word` from `start` on that is no part of a longer word. */
function findWord(text: string, word: string, start: number): number | undefined {
  const near = text.slice(start, start + SLIP_REACH);
  for (let at = near.indexOf(word); at >= 0 && word !== ""; at = near.indexOf(word, at + 1)) {
    if (!/\w/.test(near.charAt(at - 1) + near.charAt(at + word.length))) return start + at;
  }
  return undefined;
}

function fixesOf({ written, meant, isGuess }: Slip, file: string, text: string, from: number): Fix[] {
  const start = findWord(text, written, from);
  if (start === undefined) return [];
  return meant.map((name) => ({
    title: `Change ${written} to ${name}`,
    isGuess,
    edits: [{ file, start, end: start + written.length, text: name }],
  }));
}

export function place(rule: Rule, problem: ProblemInFile, file: string, lines: Lines): SpannedFinding {
  const { at, slip, message, cause, addition, severity = rule.level, fixes = [] } = problem;
  const start = typeof at === "number" ? Math.min(at, lines.text.length) : lines.offsetOf(at);
  const { line, column } = typeof at === "number" ? lines.positionOf(start) : at;
  const end = problem.end ?? tokenEnd(lines.text, start);
  const endPosition = lines.positionOf(end);
  return {
    file,
    line,
    column,
    severity,
    rule: rule.name,
    message: slip ? `${message}; did you mean ${slip.meant[0]}?` : message,
    sourceLine: lines.line(line),
    cause,
    addition,
    start,
    end,
    endLine: endPosition.line,
    endColumn: endPosition.column,
    fixes: slip ? [...fixesOf(slip, file, lines.text, start), ...fixes] : fixes,
  };
}

/** The finding on a whole line of the source that its file was compiled from. Fixes to compiled code are no use there. */
export function movedTo(finding: SpannedFinding, file: string, lines: Lines, line: number): SpannedFinding {
  const sourceLine = lines.line(line);
  const column = sourceLine.search(/\S|$/) + 1;
  const start = lines.offsetOf({ line, column });
  const end = start + sourceLine.trim().length;
  const endColumn = column + Array.from(sourceLine.trim()).length;
  return { ...finding, file, line, column, sourceLine, start, end, endLine: line, endColumn, fixes: [] };
}
