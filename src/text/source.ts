import { type Bytes, byteAt, isBytes } from "#host/bytes";
import { encodingNamed } from "#host/code-pages";
import { describeValue } from "#host/table";
import { BYTES_PER_UNIT, FIRST, byteLength, fromCodePoint, slice } from "#host/text";
import { type Encoding, OWN_ENCODINGS, decode, encode } from "./encodings";
import { failure } from "../host/failure";
import { MAX_BYTES } from "../host/limits";
import { type NamedText, failureAt } from "./position";
import { contains, hasAt, sliceFrom } from "./strings";

/** Text, or in Node a file's bytes. */
export type Input = string | Uint8Array;

export interface ReadOptions {
  /** The name that messages give the text. */
  file?: string;
  /** For bytes without a byte-order mark. UTF-8 and UTF-16 are recognised without it. */
  encoding?: Encoding;
}

/** Decoded text without its byte-order mark, and how it was stored. */
export interface Source extends NamedText {
  encoding: Encoding;
  hasMark: boolean;
}

export const BYTE_ORDER_MARK = fromCodePoint(0xfeff);

export function exceedsLimit(text: string): boolean {
  return text.length * BYTES_PER_UNIT > MAX_BYTES && (text.length > MAX_BYTES || byteLength(text) > MAX_BYTES);
}

function markedEncoding(bytes: Bytes): Encoding | undefined {
  const first = byteAt(bytes, 0);
  const second = byteAt(bytes, 1);
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return first === 0xef && second === 0xbb && byteAt(bytes, 2) === 0xbf ? "utf-8" : undefined;
}

/** These formats open with an ASCII character, which UTF-16 stores beside a zero byte. */
function guessEncoding(bytes: Bytes): Encoding {
  const startsWithZero = byteAt(bytes, 0) === 0;
  if (bytes.length < 2 || startsWithZero === (byteAt(bytes, 1) === 0)) return "utf-8";
  return startsWithZero ? "utf-16be" : "utf-16le";
}

/** The one place where input becomes text. `mayStartWithZero` is for formats in which any character is text. */
export function readSource(input: unknown, options: ReadOptions | undefined, mayStartWithZero?: boolean): Source {
  const file = options?.file ?? "<text>";
  const label = options?.encoding;
  const named = label === undefined || OWN_ENCODINGS.includes(label) ? label : encodingNamed(label);
  if (label !== undefined && named === undefined) {
    throw failure(
      "bad-argument",
      `encoding must be one of ${OWN_ENCODINGS.join(", ")}, or in Node one that TextDecoder knows`,
    );
  }
  const refuse = (code: string, what: string) => failureAt({ text: "", file }, FIRST, code, what);
  const tooLarge = () => refuse("too-large", "the text is larger than the limit of 128 MiB");
  if (isBytes(input)) {
    if (input.length > MAX_BYTES) throw tooLarge();
    const marked = markedEncoding(input);
    const encoding = marked ?? named ?? (mayStartWithZero === true ? "utf-8" : guessEncoding(input));
    let start = 0;
    if (marked !== undefined) start = marked === "utf-8" ? 3 : 2;
    return { text: decode(input, start, encoding, file), file, encoding, hasMark: marked !== undefined };
  }
  if (typeof input !== "string") throw failure("bad-argument", `expected text, but got ${describeValue(input)}`);
  const text: string = input;
  if (exceedsLimit(text)) throw tooLarge();
  if (mayStartWithZero !== true && contains(slice(text, FIRST, FIRST + 3), fromCodePoint(0))) {
    throw refuse("bad-encoding", "this looks like UTF-16 that was read as UTF-8; pass the file's bytes instead");
  }
  const hasMark = hasAt(text, FIRST, BYTE_ORDER_MARK);
  return { text: hasMark ? sliceFrom(text, FIRST + BYTE_ORDER_MARK.length) : text, file, encoding: "utf-8", hasMark };
}

/** The bytes of `text`, stored the way that `source` was. */
export function storeLike(source: Source, text: string): Bytes {
  return encode(source.hasMark ? BYTE_ORDER_MARK + text : text, source.encoding, source.file);
}

/** Text that happens to start like a byte-order mark gets a real one, which is the one that a reader drops. */
export function guardStart(text: string): string {
  const isAmbiguous = isBytes(text) ? markedEncoding(text) !== undefined : hasAt(text, FIRST, BYTE_ORDER_MARK);
  return isAmbiguous ? BYTE_ORDER_MARK + text : text;
}
