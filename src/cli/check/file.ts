import { isFailure } from "#host/error";
import { findMistakes } from "../../kv/mistakes/find";
import { Role, type Token, textOf } from "../../kv/mistakes/tokens";
import { directiveName } from "../../kv/scanner";
import { type Node, readTree } from "../../kv/tree";
import type { Failure } from "../../host/failure";
import { type NamedText, type Position } from "../../text/position";
import { type Finding, RULES, type Rule } from "../report/finding";

/** For each rule in each file; more would help nobody. */
const MAX_FINDINGS = 1000;

/** How many of the sorted numbers are at most `limit`. */
function countUpTo(sorted: number[], limit: number): number {
  let count = 0;
  for (let step = 2 ** 27; step >= 1; step /= 2) if (sorted[count + step - 1] <= limit) count += step;
  return count;
}

/** One file under check, and what is found in it. */
export class CheckedFile {
  readonly findings: Finding[] = [];
  roots: Node[] = [];
  isBroken = false;
  private readonly counts = new Map<Rule, number>();
  private lines?: string[];
  private lineStarts?: number[];
  /** Of the characters that take two units. */
  private wideEnds?: number[];

  constructor(readonly source: NamedText) {}

  positionOf(at: number): Position {
    const offsetsAfter = (pattern: RegExp) =>
      Array.from(this.source.text.matchAll(pattern), (found) => found.index + found[0].length);
    const starts = (this.lineStarts ??= [0, ...offsetsAfter(/\r\n?|\n/g)]);
    const wide = (this.wideEnds ??= offsetsAfter(/[\u{10000}-\u{10ffff}]/gu));
    const line = countUpTo(starts, at);
    const start = starts[line - 1];
    return {
      line,
      column: 1 + Math.min(at, this.source.text.length) - start - (countUpTo(wide, at) - countUpTo(wide, start)),
    };
  }

  report(rule: Rule, at: number | Position, message: string, severity: Finding["severity"] = RULES[rule]): void {
    const count = this.counts.get(rule) ?? 0;
    if (count >= MAX_FINDINGS) return;
    this.counts.set(rule, count + 1);
    const { line, column } = typeof at === "number" ? this.positionOf(at) : at;
    const sourceLine = (this.lines ??= this.source.text.split(/\r\n?|\n/))[line - 1] ?? "";
    this.findings.push({ file: this.source.file, line, column, severity, rule, message, sourceLine });
  }

  reportFailure(rule: Rule, thrown: unknown, at?: number): void {
    if (!isFailure(thrown)) throw thrown;
    const { line = 1, column = 1, file = "", message }: Failure = thrown;
    this.report(rule, at ?? { line, column }, message.replace(`${file}:${line}:${column}: `, ""));
  }

  /** Reports each syntax error, and keeps what it can of a broken file for the other rules. */
  parseKv(escapes?: boolean): void {
    try {
      this.roots = readTree(this.source, { escapes }, true);
    } catch (thrown) {
      this.isBroken = true;
      if (isFailure(thrown) && thrown.code === "wrong-format") return this.reportFailure("syntax", thrown);
      if (isFailure(thrown) && thrown.code === "too-deep") return this.reportFailure("too-deep", thrown);
      const { mistakes, tokens } = findMistakes(this.source.text, escapes);
      if (mistakes.length === 0) this.reportFailure("syntax", thrown);
      for (const { at, what } of mistakes) this.report("syntax", at, what);
      this.roots = salvage(this.source.text, tokens);
    }
  }

  /** Visits each entry with the blocks around it, outermost first. */
  walk(visit: (node: Node, parents: Node[]) => void, visitComment?: (node: Node) => void): void {
    const parents: Node[] = [];
    const pending: (Node | "leave")[] = this.roots.toReversed();
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node === "leave") parents.pop();
      else if (node.kind === "comment") visitComment?.(node);
      else {
        visit(node, parents);
        if (!node.children) continue;
        parents.push(node);
        pending.push("leave");
        for (const child of node.children.toReversed()) pending.push(child);
      }
    }
  }
}

/** The entries of a broken file that are beyond doubt. */
function salvage(text: string, tokens: Token[]): Node[] {
  const levels: Node[][] = [[]];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const next = tokens.at(index + 1);
    const siblings = levels[levels.length - 1];
    const isEntry =
      token.role === Role.Text && next && (next.role === Role.Open || (next.role === Role.Text && !next.leads));
    if (token.role === Role.Close && levels.length > 1) levels.pop();
    if (!isEntry && token.role !== Role.Open) continue;
    const [key, value] = isEntry ? [textOf(text, token), tokens[++index]] : [undefined, token];
    const span = {
      start: token.start,
      keyEnd: token.end,
      valueStart: value.start,
      valueEnd: value.end,
      end: value.end,
    };
    if (value.role === Role.Open) {
      const children: Node[] = [];
      siblings.push({ kind: "block", key, children, ...span });
      levels.push(children);
    } else {
      const kind = levels.length === 1 && directiveName(key ?? "") ? "directive" : "pair";
      siblings.push({ kind, key, value: textOf(text, value), ...span });
    }
  }
  return levels[0];
}
