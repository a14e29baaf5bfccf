// The grammar of KV. The fast reader takes only the plainest files and leaves all else to this one.
import { FIRST, codeAt, slice } from "#host/text";
import { Char, isBlank } from "../text/chars";
import { MAX_DEPTH } from "../host/limits";
import { type NamedText, failureAt, tooDeepAt } from "../text/position";
import { isKv3, opensLikeJson } from "../text/sniff";
import { endOf, hasAt, skipWhile } from "../text/strings";
import { isWellFormed } from "./conditions";
import { findMistakes } from "./mistakes/find";
import { type Mistake, badCondition, misplacedCondition, missingBrace } from "./mistakes/mistake";
import { missingQuote, missingValue, unexpectedBrace } from "./mistakes/mistake";
import { Kind, directiveName, newScanner, scan, tokenValue } from "./scanner";
import type { SyntaxOptions } from "./types";

export interface Node {
  kind: "pair" | "block" | "directive" | "comment";
  /** Absent from a block with no key. */
  key?: string;
  value?: string;
  children?: Node[];
  condition?: string;
  start: number;
  keyEnd: number;
  /** The value's token, or a block from brace to brace. */
  valueStart: number;
  valueEnd: number;
  end: number;
}

/** With `isStrict`, a file that the grammar allows is still refused if its layout shows lost values. */
export function readTree(source: NamedText, options: SyntaxOptions, isStrict?: boolean): Node[] {
  const text = source.text;
  if (isKv3(text)) throw failureAt(source, FIRST, "wrong-format", "this is KV3, not KV; read it with kv3.parse");
  if (opensLikeJson(text))
    throw failureAt(source, FIRST, "wrong-format", "this is JSON, not KV; read it with json.parse");
  const maxDepth = options.maxDepth ?? MAX_DEPTH;
  const scanner = newScanner(text, options.escapes);
  const toFailure = (mistake: Mistake) => failureAt(source, mistake.at, mistake.code, mistake.what);
  // The grammar trips long after most mistakes; the layout knows better where they are.
  const refuse = (seen: Mistake) => toFailure(findMistakes(text, options.escapes).mistakes[0] ?? seen);

  const roots: Node[] = [];
  const open: Node[] = [];
  let siblings = roots;
  let pending: Node | undefined;
  let lastPair: Node | undefined;
  let isSuspect = false;
  const add = (kind: Node["kind"], key: string | undefined) => {
    const { start, end } = scanner;
    const node: Node = { kind, key, start, keyEnd: end, valueStart: start, valueEnd: end, end };
    siblings.push(node);
    return node;
  };

  while (scan(scanner) !== Kind.End) {
    const { kind, start, end } = scanner;
    if (kind === Kind.Quoted || kind === Kind.Bare) {
      if (kind === Kind.Bare && start > FIRST && codeAt(text, start - 1) === Char.Quote) isSuspect = true;
      if (kind === Kind.Bare && hasAt(text, end - 2, "*/")) isSuspect = true;
      lastPair = pending;
      if (pending === undefined) pending = add("pair", tokenValue(scanner));
      else {
        if (isStrict === true && skipWhile(text, pending.end, isBlank) < start) isSuspect = true;
        const key = pending.key ?? "";
        const isSpeltOut = pending.keyEnd - pending.start <= key.length + 2;
        if (open.length === 0 && isSpeltOut && directiveName(key) !== undefined) pending.kind = "directive";
        pending.value = pending.kind === "directive" ? pathValue(text, kind, start, end) : tokenValue(scanner);
        pending.valueStart = start;
        pending.valueEnd = pending.end = end;
        pending = undefined;
      }
    } else if (kind === Kind.Open) {
      if (open.length >= maxDepth) throw tooDeepAt(source, start, maxDepth);
      if (pending === undefined && (open.length > 0 || lastPair !== undefined)) isSuspect = true;
      const block = pending ?? add("block", undefined);
      block.kind = "block";
      block.valueStart = start;
      siblings = block.children = [];
      open.push(block);
      pending = lastPair = undefined;
    } else if (kind === Kind.Close) {
      if (pending !== undefined) throw refuse(missingValue(pending.start, pending.key ?? ""));
      const block = open.pop();
      if (block === undefined) throw refuse(unexpectedBrace(start, "}"));
      block.valueEnd = block.end = end;
      siblings = open.length === 0 ? roots : (open[open.length - 1].children ?? []);
      lastPair = undefined;
    } else if (kind === Kind.Condition) {
      const owner = pending ?? lastPair;
      const condition = slice(text, start, end - 1);
      if (!isWellFormed(condition)) throw refuse(badCondition(start, condition));
      if (owner === undefined || owner.condition !== undefined) throw refuse(misplacedCondition(start));
      owner.condition = condition;
      owner.end = end;
    } else if (kind === Kind.Comment) add("comment", undefined).value = slice(text, start, end - 1);
    else throw refuse(missingQuote(start));
  }
  if (pending !== undefined) throw refuse(missingValue(pending.start, pending.key ?? ""));
  if (open.length > 0) throw refuse(missingBrace(endOf(text), "}", "close the last block"));
  // A lost value before a block, or a lost quote, can leave a file that parses as nonsense.
  const hidden = isSuspect ? findMistakes(text, options.escapes).mistakes[0] : undefined;
  if (hidden !== undefined) throw toFailure(hidden);
  return roots;
}

/** A directive names a file, so its backslashes are never escapes. */
function pathValue(text: string, kind: Kind, start: number, end: number): string {
  return kind === Kind.Quoted ? slice(text, start + 1, end - 2) : slice(text, start, end - 1);
}
