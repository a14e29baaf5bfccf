import { absolute } from "../addon/disk";
import type { SpannedFinding } from "../findings/finding";
import { isExcused } from "../findings/ignoring";
import type { Lines } from "./lines";
import { isRuleName } from "./rules";

/** For each rule in each file; more would help nobody. */
const MAX_FINDINGS = 1000;

/** No comment can stand between the attributes of an XML tag, so one above its first line counts for them all. */
function startOfTagAround({ file, line, start }: SpannedFinding, lines: Lines): number {
  if (!/\.xml$/i.test(file)) return line;
  const open = lines.text.lastIndexOf("<", start);
  const isInTag =
    open >= 0 &&
    !lines.text
      .slice(open, start)
      .replace(/"[^"]*("|$)/g, "")
      .includes(">");
  return isInTag ? lines.positionOf(open).line : line;
}

/** The findings of one check: each once, and without those that the user has asked not to hear of. */
export class Collector {
  readonly findings: SpannedFinding[] = [];
  private readonly seen = new Set<string>();
  private readonly firstSyntaxErrors = new Map<string, number>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly isIgnored: (file: string) => boolean) {}

  /** Whether a further finding of the rule in that file could be kept. */
  hasRoom(rule: string, file: string): boolean {
    const key = `${rule} ${file}`;
    const count = this.counts.get(key) ?? (this.isIgnored(file) ? MAX_FINDINGS : 0);
    this.counts.set(key, count + 1);
    return count < MAX_FINDINGS;
  }

  /** After a mistake of syntax the engine misreads a file, and what the rules for addons see there has that one cause. */
  isPastSyntaxError({ file, line }: SpannedFinding): boolean {
    return line >= (this.firstSyntaxErrors.get(absolute(file)) ?? Infinity);
  }

  add(finding: SpannedFinding, lines: Lines): void {
    const { file, line, column, rule, message, sourceLine } = finding;
    // Files that share two bases each find the clash between them.
    const identity = [absolute(file), line, column, message].join();
    if (this.seen.has(identity) || this.isIgnored(file)) return;
    this.seen.add(identity);
    if (rule === "syntax" && !this.isPastSyntaxError(finding)) this.firstSyntaxErrors.set(absolute(file), line);
    const linesAbove = [line - 1, startOfTagAround(finding, lines) - 1];
    if (!linesAbove.some((above) => isExcused(rule, sourceLine, lines.line(above), isRuleName)))
      this.findings.push(finding);
  }
}
