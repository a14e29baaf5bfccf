// Finds the file that a #base or #include names, and guards the chain of files that led there.
import { matchCase } from "#host/files";
import { FIRST, lowerAscii } from "#host/text";
import type { Failure } from "../host/failure";
import { type NamedText, failureAt } from "../text/position";
import { hasAt, split } from "../text/strings";
import type { Directive } from "./values";

const MAX_CHAIN = 64;

/** With forward slashes, and without `.` and `..` where they can go. */
function normalize(path: string): string {
  const slashed = split(path, "\\").join("/");
  const kept: string[] = [];
  for (const part of split(slashed, "/")) {
    if (part === ".." && kept.length > 0 && kept[kept.length - 1] !== "..") kept.pop();
    else if (part !== "." && part !== "") kept.push(part);
  }
  if (hasAt(slashed, FIRST, "//")) return "//" + kept.join("/");
  return (hasAt(slashed, FIRST, "/") ? "/" : "") + kept.join("/");
}

/** The path of `target`, which is relative to the file `from`. */
export function pathBeside(from: string, target: string): string {
  return normalize(`${from}/../${target}`);
}

/** The file on disk at `path`, whose part that `from` does not share may be in any letter case. */
export function findOnDisk(path: string, from: string): string | undefined {
  const known = normalize(from);
  let shared = "";
  for (const part of split(path, "/")) {
    if (!hasAt(known, FIRST, shared + part + "/")) break;
    shared += part + "/";
  }
  return matchCase(path, hasAt(path, FIRST, "/") && shared === "" ? "/" : shared);
}

function chainFailure(source: NamedText, at: number, code: string, what: string, chain: string[]): Failure {
  return failureAt(source, at, code, `${what} (${chain.join(" -> ")})`);
}

/** Refuses a cycle or an endless chain. `chain` ends with the file that holds the directive. */
export function checkChain(source: NamedText, directive: Directive, path: string, chain: string[]): void {
  const refuse = (code: string, what: string) => chainFailure(source, directive.at, code, what, [...chain, path]);
  for (const earlier of chain) {
    if (lowerAscii(normalize(earlier)) === lowerAscii(path)) {
      throw refuse("include-cycle", `${directive.name} leads back to a file that is being read`);
    }
  }
  if (chain.length >= MAX_CHAIN) throw refuse("too-deep", `more than ${MAX_CHAIN} files include one another`);
}

export function missingInclude(source: NamedText, directive: Directive, path: string, chain: string[]): Failure {
  const what = `${directive.name} names a file that does not exist`;
  return chainFailure(source, directive.at, "missing-file", what, [...chain, path]);
}
