// The two ways to pass over a finding by its place: a comment on its line, and the project's list of files.
import picomatch from "picomatch";
import { pathIn } from "./paths";
import type { Project } from "./project";

const IGNORE_COMMENT = /(?:--|\/\/|\/\*+)\s*dotakv-ignore\b([\w ,-]*)/;
const COMMENT_LINE = /^\s*(--|\/\/|\/\*|<!--)/;

function commentExcuses(text: string, rule: string, isRule: (word: string) => boolean): boolean {
  const words = IGNORE_COMMENT.exec(text)?.[1];
  if (words === undefined) return false;
  const rules = words.split(/[ ,]+/).filter(isRule);
  return rules.length === 0 || rules.includes(rule);
}

/** Whether `dotakv-ignore` stands on the line, or alone on the one above, with this rule's name or with none. */
export function isExcused(rule: string, line: string, lineAbove: string, isRule: (word: string) => boolean): boolean {
  if (commentExcuses(line, rule, isRule)) return true;
  return COMMENT_LINE.test(lineAbove) && commentExcuses(lineAbove, rule, isRule);
}

/** A test of whether the project's `ignore` covers a file. */
export function ignoredBy({ folder, ignore }: Pick<Project, "folder" | "ignore">): (file: string) => boolean {
  if (ignore.length === 0) return () => false;
  const globs = ignore.map((glob) => glob.replaceAll("\\", "/").replace(/^\.\/|\/$/g, ""));
  const matches = picomatch([...globs, ...globs.map((glob) => `${glob}/**`)], { nocase: true, dot: true });
  return (file) => matches(pathIn(folder, file));
}
