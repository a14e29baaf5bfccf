// The KV3 reader stops at its first mistake. To find the others, the line with that one is set aside.
import { isFailure } from "#host/error";
import type { Failure } from "../../host/failure";
import { readKv3 } from "../../kv3/parse";
import type { NamedText } from "../../text/position";
import { excerpt } from "../../text/strings";
import { type Flaw, flawOf } from "./flaw";

const MAX_MISTAKES = 100;
/** In characters read, over all passes. */
const MAX_WORK = 20_000_000;
const MISTAKES_OF_ONE_LINE = ["syntax", "missing-value", "missing-quote", "bad-number"];

/** Keeps its length, and the brackets that it opens or closes. */
function setAside(line: string): string {
  const opener = /[{[]\s*$/.exec(line)?.[0];
  if (opener === undefined) return (/^\s*[}\]],?/.exec(line)?.[0] ?? "").padEnd(line.length);
  const hasKey = line.length > opener.length + 1 && /\w/.test(line);
  return `${hasKey ? "_=" : ""}${opener.trim()}`.padEnd(line.length);
}

/** The failure's line, changed so that the reader gets past it. */
function mended(lines: string[], index: number, { message, column }: Failure): string {
  const line = lines[index];
  const isAtStart = line.search(/\S/) + 1 === column && lines.slice(0, index).some((text) => text.trim() !== "");
  // The line before one that does not go on as a list must has lost its comma.
  if (isAtStart && message.includes('expected "," or "]"')) return `,${line.replace(/^[ \t]/, "")}`;
  return line.replace(/^[^\r\n]*/, setAside);
}

export function kv3Flaws({ text, file }: NamedText): Flaw[] {
  const flaws: Flaw[] = [];
  const lines = text.split(/(?<=\r\n|\n|\r(?!\n))/);
  const onDuplicate = (key: string, at: number) => {
    flaws.push({ kind: "duplicate-key", at, message: `${excerpt(key)} is set twice in this table` });
  };
  let lastLine: number | undefined;
  for (let pass = 0; pass < MAX_MISTAKES && pass * text.length < MAX_WORK; pass++) {
    try {
      readKv3({ text: lines.join(""), file }, onDuplicate);
      break;
    } catch (thrown) {
      if (!isFailure(thrown)) throw thrown;
      const line = thrown.line ?? 0;
      if (line === lastLine) break;
      flaws.push(flawOf("syntax", thrown));
      if (!MISTAKES_OF_ONE_LINE.includes(thrown.code) || line > lines.length) break;
      lines[line - 1] = mended(lines, line - 1, thrown);
      lastLine = line;
    }
  }
  return flaws;
}
