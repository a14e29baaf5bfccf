// The KV3 reader stops at its first mistake. To find the others, the line with that one is set aside.
import { isFailure } from "#host/error";
import { readKv3 } from "../../kv3/parse";
import { excerpt } from "../../text/strings";
import type { CheckedFile } from "./file";

const MAX_MISTAKES = 100;
/** In characters read, over all passes. */
const MAX_WORK = 20_000_000;

/** Keeps its length, and the brackets that it opens or closes. */
function setAside(line: string): string {
  const opener = /[{[]\s*$/.exec(line)?.[0];
  const closer = /^\s*[}\]],?/.exec(line)?.[0];
  return (
    opener && line.length > opener.length + 1 && /\w/.test(line)
      ? `_=${opener.trim()}`
      : (opener?.trim() ?? closer ?? "")
  ).padEnd(line.length);
}

/** The line before one that does not go on as a list must has lost its comma. */
const lacksComma = (message: string) => message.includes('expected "," or "]"');

export function checkKv3(file: CheckedFile): void {
  const lines = file.source.text.split(/(?<=\r\n|\n|\r(?!\n))/);
  const onDuplicate = (key: string, at: number) =>
    file.report("duplicate-key", at, `${excerpt(key)} is set twice in this table`);
  for (let pass = 0, lastLine = 0; pass < MAX_MISTAKES && pass * file.source.text.length < MAX_WORK; pass++) {
    try {
      return void readKv3({ text: lines.join(""), file: file.source.file }, onDuplicate);
    } catch (thrown) {
      const line = isFailure(thrown) ? (thrown.line ?? 0) : 0;
      if (line === lastLine && pass > 0) return;
      file.reportFailure("syntax", thrown);
      if (
        !isFailure(thrown) ||
        !["syntax", "missing-value", "missing-quote", "bad-number"].includes(thrown.code) ||
        line > lines.length
      )
        return;
      const [before, own] = [lines.slice(0, line - 1).findLastIndex((text) => text.trim() !== ""), line - 1];
      const mendsComma = lacksComma(thrown.message) && before >= 0 && lines[own].search(/\S/) + 1 === thrown.column;
      if (mendsComma) lines[own] = "," + lines[own].replace(/^[ \t]/, "");
      else lines[own] = lines[own].replace(/^[^\r\n]*/, setAside);
      lastLine = line;
    }
  }
}
