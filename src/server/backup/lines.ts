// The lines of a file of any size, one at a time.
import { isUtf8 } from "node:buffer";
import type { FileHandle } from "node:fs/promises";
import { failure } from "../../host/failure";

/** Just under the longest string that Node can hold. */
export const MAX_LINE_BYTES = 500 * 2 ** 20;
export const LINE_LIMIT = "the limit of 500 MiB for one save with its history";

const CHUNK_BYTES = 2 ** 20;
const LINE_FEED = 10;

export interface Line {
  text: string;
  number: number;
}

async function* chunksOf(handle: FileHandle): AsyncIterable<Buffer> {
  let position = 0;
  for (;;) {
    const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(CHUNK_BYTES), 0, CHUNK_BYTES, position);
    if (bytesRead === 0) return;
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

/** Windows PowerShell's `>` writes UTF-16. It shows by its mark, or by the zero beside the opening brace. */
function utf16In([first, second]: Buffer): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (first !== 0 && second === 0) return "utf-16le";
  if (first === 0 && second !== 0) return "utf-16be";
  return undefined;
}

async function* utf8ChunksOf(handle: FileHandle, file: string): AsyncIterable<Buffer> {
  const { buffer: start } = await handle.read(Buffer.alloc(2), 0, 2, 0);
  const encoding = utf16In(start);
  if (encoding === undefined) {
    yield* chunksOf(handle);
    return;
  }
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    for await (const chunk of chunksOf(handle)) yield Buffer.from(decoder.decode(chunk, { stream: true }));
    decoder.decode();
  } catch (thrown) {
    if (thrown instanceof TypeError)
      throw failure("bad-encoding", `${file}:1:1: this starts as UTF-16, but is damaged`);
    throw thrown;
  }
}

export async function* linesOf(handle: FileHandle, file: string): AsyncIterable<Line> {
  let pieces: Buffer[] = [];
  let size = 0;
  let number = 1;

  function add(piece: Buffer): void {
    size += piece.length;
    if (size > MAX_LINE_BYTES) throw failure("too-large", `${file}:${number}:1: this line is over ${LINE_LIMIT}`);
    pieces.push(piece);
  }

  function finish(): Line {
    const bytes = Buffer.concat(pieces);
    if (!isUtf8(bytes)) throw failure("bad-encoding", `${file}:${number}:1: this line has bytes that are not UTF-8`);
    const line = { text: bytes.toString().replace(/^\ufeff/, ""), number };
    pieces = [];
    size = 0;
    number++;
    return line;
  }

  for await (const chunk of utf8ChunksOf(handle, file)) {
    let start = 0;
    for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED, start)) {
      add(chunk.subarray(start, end));
      yield finish();
      start = end + 1;
    }
    add(chunk.subarray(start));
  }
  if (size > 0) yield finish();
}
