// Makes a half-typed script parse, by closing what is open or by blanking the line that is being typed.

/** A text with something put into it. */
export interface Mended {
  text: string;
  /** In the order in which they were made, each with an offset into the text of that time. */
  insertions: { at: number; length: number }[];
}

/** A file with more mistakes than this is not being typed; it is broken. */
const MAX_ROUNDS = 6;
/** Each attempt parses the whole text, and the user is waiting. This is about a second's worth. */
const MAX_CHARACTERS = 3_000_000;
const CLOSERS: Record<string, string | undefined> = { "(": ")", "{": "}", "[": "]" };
const ENDS_IN_OPERATOR = /([-+*/<>=.,:]|\b(and|or|not))\s*$/;
const STRING_COMMENT_OR_BRACKET = /"(?:[^"\\]|\\.)*("?)|'(?:[^'\\]|\\.)*('?)|--.*|[(){}[\]]/g;

/** The offset in the text as it was typed. */
export function originalOffset({ insertions }: Mended, offset: number): number {
  let original = offset;
  for (const { at, length } of insertions.toReversed()) if (original > at) original = Math.max(at, original - length);
  return original;
}

function inserted({ text, insertions }: Mended, at: number, more: string): Mended {
  return { text: text.slice(0, at) + more + text.slice(at), insertions: [...insertions, { at, length: more.length }] };
}

function lineAround(text: string, offset: number): [start: number, end: number] {
  let [start, end] = [offset, offset];
  while (start > 0 && !/[\r\n]/.test(text[start - 1])) start--;
  while (end < text.length && !/[\r\n]/.test(text[end])) end++;
  return [start, end];
}

/** What the line lacks at its end: a quote or an operand, brackets, `then` or `do`. */
function closingOf(line: string): string {
  const closers: string[] = [];
  for (const [piece, double, single] of line.matchAll(STRING_COMMENT_OR_BRACKET)) {
    if (double === "" || single === "") closers.push(piece[0]);
    else if (piece === closers.at(-1)) closers.pop();
    else if (Object.hasOwn(CLOSERS, piece)) closers.push(CLOSERS[piece] ?? "");
  }
  const lacksOperand = !/["']/.test(closers.at(-1) ?? "") && ENDS_IN_OPERATOR.test(line);
  const closing = (lacksOperand ? " _" : "") + closers.reverse().join("");
  if (/^\s*(else)?if\b/.test(line) && !/\bthen\b/.test(line)) return `${closing} then`;
  return /^\s*(while|for)\b/.test(line) && !/\bdo\b/.test(line) ? `${closing} do` : closing;
}

/** The likeliest first. A parser often trips only a line or two below the one that is unfinished. */
function* attemptsAt(mended: Mended, at: number): Generator<Mended> {
  const { text } = mended;
  const lineAbove = ([start]: number[]) => lineAround(text, text.slice(0, start).trimEnd().length);
  const here = lineAround(text, at);
  const above = lineAbove(here);
  const lines = [here, above];
  for (const [start, end] of [...lines, lineAbove(above)]) {
    const closing = closingOf(text.slice(start, end));
    if (closing !== "") yield inserted(mended, end, closing);
    if (/ (then|do)$/.test(closing)) yield inserted(mended, end, `${closing} end`);
  }
  yield inserted(mended, at, at === text.length ? "\nend" : " end ");
  for (const [start, end] of text.slice(here[0], at).trim() === "" ? lines.toReversed() : lines) {
    yield { ...mended, text: text.slice(0, start) + " ".repeat(end - start) + text.slice(end) };
  }
}

/** `read` gives what it makes of a text, or the offset of its first syntax error. */
export function mendLua<Code extends object>(
  text: string,
  read: (text: string) => Code | number,
): { mended: Mended; code: Code } | undefined {
  const whole: Mended = { text, insertions: [] };
  const first = read(text);
  if (typeof first !== "number") return { mended: whole, code: first };

  let best = { mended: whole, mistake: first };
  let parsed = 0;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    let furthest = -1;
    for (const mended of attemptsAt(best.mended, best.mistake)) {
      if (parsed > MAX_CHARACTERS) return undefined;
      parsed += text.length;
      const code = read(mended.text);
      if (typeof code !== "number") return { mended, code };
      if (originalOffset(mended, code) <= furthest) continue;
      furthest = originalOffset(mended, code);
      best = { mended, mistake: code };
    }
  }
  return undefined;
}
