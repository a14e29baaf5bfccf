// Plain data in as few bytes as is simple; docs/save-format.md has the layout.
import { bytesOf, fromUtf8 } from "#host/bytes";
import { type Draft, finishTable, isObject } from "#host/objects";
import { NULL, type Table, describeValue, newLookup } from "#host/table";
import { utf8Values } from "../../text/bytes";
import { failure, failureIn } from "../../host/failure";
import { MAX_SAFE_INTEGER, isInteger } from "../../text/numbers";
import { spellPath } from "../../text/path";
import { blockMaker } from "../blocks";
import { MALFORMED, readScalar, spellAnyNumber, spellString } from "../spelling";

export const MAX_PAYLOAD = 2000;
const MAX_LEVELS = 32;

const enum Tag {
  TwoBytes = 0x40,
  List = 0x80,
  Text = 0xa0,
  Table = 0xc0,
  False = 0xe0,
  True,
  Nil,
  Null,
  Positive,
  Negative,
}

/** The largest count that fits in a tag; it says that the rest follows. */
const LONG = 31;

export function toPayload(data: unknown): number[] {
  const bytes: number[] = [];
  const keys: unknown[] = [];
  const seen = newLookup<object, boolean>();
  const refuse = (code: string, what: string) => failureIn(spellPath(keys), code, what);
  const blockOf = blockMaker(refuse);
  const checkRoom = (size: number) => {
    if (bytes.length + size > MAX_PAYLOAD) throw refuse("too-large", `a code holds up to ${MAX_PAYLOAD} bytes`);
  };

  const putNatural = (value: number) => {
    let rest = value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) bytes.push(128 + Math.floor(rest % 128));
    bytes.push(Math.floor(rest));
  };
  const putCount = (tag: Tag, count: number) => {
    checkRoom(count);
    bytes.push(tag + Math.min(count, LONG));
    if (count >= LONG) putNatural(count - LONG);
  };
  const putToken = (token: string) => {
    checkRoom(token.length);
    const values = utf8Values(token);
    putCount(Tag.Text, values.length);
    for (const value of values) bytes.push(value);
  };
  const putNumber = (value: number) => {
    if (!isInteger(value) || Math.abs(value / 1) > MAX_SAFE_INTEGER || 1 / value === -Infinity)
      putToken(spellAnyNumber(value));
    else if (value >= 0 && value < 64) bytes.push(Math.floor(value));
    else if (value >= 0 && value < 16384) bytes.push(Tag.TwoBytes + Math.floor(value / 256), Math.floor(value % 256));
    else {
      bytes.push(value > 0 ? Tag.Positive : Tag.Negative);
      putNatural(Math.abs(value / 1));
    }
  };

  const putTable = (value: object) => {
    const block = blockOf(value);
    if (typeof block === "string") throw refuse("unsupported-value", `cannot save ${block}`);
    const { table = value as Table, fields, count, note, annex } = block;
    const isPlainData = annex === undefined && (note === undefined || note[1] === "0");
    if (!isPlainData || seen.has(value) || keys.length >= MAX_LEVELS) {
      throw refuse("unsupported-value", `a code holds plain tables, each once, ${MAX_LEVELS} deep at most`);
    }
    seen.set(value, true);
    putCount(fields === undefined ? Tag.List : Tag.Table, count);
    for (let index = 0; index < count; index++) {
      if (fields !== undefined) put(fields[index].userKey);
      keys.push(fields === undefined ? index + 1 : fields[index].userKey);
      put(fields === undefined ? (table as unknown as unknown[])[index] : table[fields[index].key]);
      keys.pop();
    }
  };

  const put = (value: unknown): void => {
    if (typeof value === "number") putNumber(value);
    else if (typeof value === "string") putToken(spellString(value));
    else if (typeof value === "boolean") bytes.push(value ? Tag.True : Tag.False);
    else if (value === undefined || value === NULL) bytes.push(value === undefined ? Tag.Nil : Tag.Null);
    else if (isObject(value)) putTable(value);
    else throw refuse("unsupported-value", `cannot save ${describeValue(value)}`);
    checkRoom(0);
  };

  put(data);
  return bytes;
}

export function fromPayload(bytes: number[]): unknown {
  let at = 0;
  // Only someone who has the secret can get such a payload this far.
  const malformed = () => failure("bad-code", "the code is signed, but holds no data that dotakv wrote");
  const take = () => {
    if (at >= bytes.length) throw malformed();
    at++;
    return bytes[at - 1];
  };
  const takeNatural = () => {
    let value = 0;
    for (let place = 2 ** 0; place <= MAX_SAFE_INTEGER; place *= 128) {
      const byte = take();
      value += (byte % 128) * place;
      if (byte < 128) return Math.floor(value);
    }
    throw malformed();
  };

  const takeValue = (depth: number): unknown => {
    const tag = take();
    if (tag < Tag.TwoBytes) return tag;
    if (tag < Tag.List) return (tag - Tag.TwoBytes) * 256 + take();
    if (tag === Tag.Positive || tag === Tag.Negative) return tag === Tag.Positive ? takeNatural() : -takeNatural();
    if (tag === Tag.True || tag === Tag.False) return tag === Tag.True;
    if (tag === Tag.Nil || tag === Tag.Null) return tag === Tag.Nil ? undefined : NULL;
    if (tag > Tag.Negative || depth > MAX_LEVELS) throw malformed();
    const count = tag % 32 === LONG ? LONG + takeNatural() : tag % 32;
    if (count > bytes.length - at) throw malformed();
    if (tag >= Tag.Text && tag < Tag.Table) {
      const token = fromUtf8(bytesOf(bytes.slice(at, at + count)), 0, count);
      const value = token === undefined ? MALFORMED : readScalar(token);
      if (value === MALFORMED) throw malformed();
      at += count;
      return value;
    }
    const draft: Draft = newLookup();
    for (let index = 1; index <= count; index++) {
      const key = tag < Tag.Text ? index : takeValue(depth + 1);
      if (key === undefined || key !== key || typeof key === "object") throw malformed();
      draft.set(key, takeValue(depth + 1));
    }
    return finishTable(draft, tag < Tag.Text ? count : undefined);
  };

  const data = takeValue(0);
  if (at < bytes.length) throw malformed();
  return data;
}
