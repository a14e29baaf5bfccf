// Length-prefixed Jevko. Lengths count UTF-8 bytes on every runtime.
import { BYTES_PER_UNIT, FIRST, byteLength, codeAt, codePointAt, slice, widthOf } from "#host/text";
import { Char } from "../text/chars";
import { failure } from "../host/failure";
import { MAX_DEPTH } from "../host/limits";
import { digitValue, spellInBase } from "../text/numbers";
import { type Input, type ReadOptions, readSource } from "../text/source";
import { endOf } from "../text/strings";
import { finish, newWriter, put } from "../text/writer";
import { type Jevko, enterTree, jevkoFailure, prefixOf, tooDeep } from "./tree";

export type Form = 1 | 2 | 3 | 4;

function baseOf(form: Form): number {
  if (form !== 1 && form !== 2 && form !== 3 && form !== 4)
    throw failure("bad-argument", "The form must be 1, 2, 3 or 4!");
  return form === 4 ? 36 : 10;
}

export function pack(root: Jevko, form: Form): string {
  const base = baseOf(form);
  const writer = newWriter();
  const putText = (text: string, mark: string) => {
    put(writer, spellInBase(byteLength(text), base, form < 3 ? 1 : 0) + (form < 3 ? ":" : mark));
    put(writer, text);
  };
  const write = (tree: Jevko, depth: number): void => {
    enterTree(writer, tree, depth);
    if (form === 1) put(writer, `${tree.subjevkos.length}:`);
    for (let index = 0; index < tree.subjevkos.length; index++) {
      putText(prefixOf(writer, tree, index, depth), "[");
      if (form === 2) put(writer, "[");
      write(tree.subjevkos[index].jevko, depth + 1);
      if (form === 2) put(writer, "]");
    }
    putText(tree.suffix, "]");
  };
  write(root, 0);
  return finish(writer);
}

/** The position `count` bytes on; nothing if that is past the end or inside a character. */
function afterBytes(text: string, from: number, count: number): number | undefined {
  if (BYTES_PER_UNIT === 1) return from + count <= endOf(text) ? from + count : undefined;
  let at = from;
  let left = count;
  while (left > 0 && at < endOf(text)) {
    const point = codePointAt(text, at);
    const isByte = point < 0x80 || (point >= 0xdc80 && point <= 0xdcff);
    if (isByte) left -= 1;
    else if (point < 0x800) left -= 2;
    else left -= point < 0x10000 ? 3 : 4;
    at += widthOf(point);
  }
  return left === 0 ? at : undefined;
}

function unpackTree(input: Input, form: Form, options?: ReadOptions): Jevko {
  const base = baseOf(form);
  const source = readSource(input, options, true);
  const text = source.text;
  const end = endOf(text);
  let at = FIRST;
  const refuse = (where: number, code: string, what: string) =>
    jevkoFailure(source, where, code, (place) => `${what} at ${place}!`);
  const accept = (code: number) => {
    const isThere = codeAt(text, at) === code;
    if (isThere) at++;
    return isThere;
  };

  const readLength = () => {
    const start = at;
    let length = 0;
    while (at < end && digitValue(codeAt(text, at)) < base) {
      // Checked before it grows, since fengari's integers wrap.
      if (length > (text.length * BYTES_PER_UNIT) / base)
        throw refuse(start, "bad-length", "Length longer than the text");
      length = length * base + digitValue(codeAt(text, at));
      at++;
    }
    if (form < 3 && (at === start || !accept(Char.Colon))) throw refuse(at, "syntax", "Expected a length and a colon");
    return length;
  };
  const readText = (length: number, start: number) => {
    const from = at;
    const next = afterBytes(text, from, length);
    if (next === undefined) throw refuse(start, "bad-length", "Length does not fit the text");
    at = next;
    return slice(text, from, next - 1);
  };

  const readTree = (depth: number): Jevko => {
    if (depth > MAX_DEPTH) throw tooDeep(source, at);
    const tree: Jevko = { subjevkos: [], suffix: "" };
    const count = form === 1 ? readLength() : 0;
    for (;;) {
      const start = at;
      const length = readLength();
      let isPrefix = form === 1 ? tree.subjevkos.length < count : form > 2 && accept(Char.OpenBracket);
      if (form > 2 && !isPrefix && !accept(Char.CloseBracket)) throw refuse(at, "syntax", "Expected [ or ]");
      const content = readText(length, start);
      if (form === 2) isPrefix = accept(Char.OpenBracket);
      if (!isPrefix) {
        tree.suffix = content;
        return tree;
      }
      const child = readTree(depth + 1);
      tree.subjevkos.push({ prefix: content, jevko: child });
      if (form === 2 && !accept(Char.CloseBracket)) throw refuse(at, "syntax", "Expected ]");
    }
  };

  const root = readTree(0);
  if (at < end) throw refuse(at, "syntax", "Unexpected text after the end");
  return root;
}

export { unpackTree as unpack };
