// Which changes a save already holds. A write whose answer was lost can then be told from one that never arrived.
import { uniqueId } from "#host/async";
import { FIRST, slice } from "#host/text";
import { failure } from "../../host/failure";
import { utf8Values } from "../../text/bytes";
import { isInteger, readDecimal, spellInBase } from "../../text/numbers";
import { hasAt, sliceFrom, split } from "../../text/strings";
import { sha256 } from "../code/sha256";

export interface Ledger {
  /** How many marked changes the save has had. */
  count: number;
  /** `writer:number` of each writer's last change, the newest last. */
  marks: string[];
}

/** Their marks make one token of under 1,000 bytes. */
const REMEMBERED_WRITERS = 40;

export function newWriterName(): string {
  const digest = sha256(utf8Values(uniqueId())).slice(0, 7);
  return digest.map((byte) => spellInBase(byte, 16, 2)).join("");
}

export function asLedger(stored: unknown, file: string): Ledger | undefined {
  if (stored === undefined) return undefined;
  const marks = typeof stored === "string" ? split(stored, " ") : [];
  const count = readDecimal(marks.shift() ?? "");
  if (!isInteger(count)) throw failure("damaged", `${file}: "applied" is not a ledger of changes`);
  return { count, marks };
}

/** Adds the ledger to a slot's text, which is written before it is known what the store holds. */
export function withLedger(text: string, ledger: Ledger | undefined): string {
  if (ledger === undefined) return text;
  const head = '"dotakv"\n{\n\t"version"\t\t"1"\n\t"value"\n\t{\n'.length;
  const line = `\t\t"applied"\t\t"'${ledger.count} ${ledger.marks.join(" ")}"\n`;
  return slice(text, FIRST, FIRST + head - 1) + line + sliceFrom(text, FIRST + head);
}

export function withMark(ledger: Ledger | undefined, mark: string): Ledger {
  const writer = split(mark, ":")[0] + ":";
  const marks = (ledger?.marks ?? []).filter((each) => !hasAt(each, FIRST, writer));
  marks.push(mark);
  return { count: (ledger?.count ?? 0) + 1, marks: marks.slice(-REMEMBERED_WRITERS) };
}

/** Whether the change that was sent over a ledger of `sentAt` changes is in; nothing if its mark may have dropped out. */
export function hasArrived(ledger: Ledger | undefined, mark: string, sentAt: number): boolean | undefined {
  if (ledger === undefined) return false;
  if (ledger.marks.includes(mark)) return true;
  const writer = split(mark, ":")[0] + ":";
  const isRemembered = ledger.marks.some((each) => hasAt(each, FIRST, writer));
  const mayBeForgotten = ledger.marks.length >= REMEMBERED_WRITERS && ledger.count - sentAt > REMEMBERED_WRITERS;
  return isRemembered || !mayBeForgotten ? false : undefined;
}
