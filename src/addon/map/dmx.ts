// Binary DMX, encoding 9: the file in which Hammer keeps a map. Most of one is terrain, so values are decoded only when asked for.
import { failure } from "../../host/failure";

const enum Type {
  Element = 1,
  Integer = 2,
  Float = 3,
  Boolean = 4,
  String = 5,
  Binary = 6,
  Vector3 = 10,
  Angles = 12,
  /** Added to a type, for a list of it. */
  Array = 32,
}

/** The bytes that a value takes, for each type whose values are all of one size. */
const SIZES: Record<number, number | undefined> = {
  2: 4,
  3: 4,
  4: 1,
  7: 4,
  8: 4,
  9: 8,
  10: 12,
  11: 16,
  12: 12,
  13: 16,
  14: 64,
  15: 8,
  16: 1,
};
const NO_ELEMENT = -1;
const ELEMENT_OF_ANOTHER_FILE = -2;
const ID_BYTES = 16;
const LONGEST_HEADER = 200;

export type Triple = [number, number, number];

/** Moves through the file, and fails with the place where it is damaged. */
class Cursor {
  constructor(
    private readonly bytes: Buffer,
    private readonly file: string,
    public at: number,
  ) {}

  fail(what: string): never {
    throw failure("bad-map", `${this.file}: the map is damaged at byte ${this.at}: ${what}`);
  }

  /** Gives the place before the move. */
  skip(length: number): number {
    if (this.at + length > this.bytes.length) this.fail("it ends too early");
    this.at += length;
    return this.at - length;
  }

  byte(): number {
    return this.bytes[this.skip(1)];
  }

  integer(): number {
    return this.bytes.readInt32LE(this.skip(4));
  }

  float(): number {
    return this.bytes.readFloatLE(this.skip(4));
  }

  triple(): Triple {
    return [this.float(), this.float(), this.float()];
  }

  /** A count of things that take at least `size` bytes each. */
  count(size: number): number {
    const count = this.integer();
    if (count < 0) this.fail(`a count is ${count}`);
    if (this.at + count * size > this.bytes.length) this.fail(`it ends before the ${count} things that it announces`);
    return count;
  }

  index(length: number, what: string): number {
    const index = this.integer();
    if (index < 0 || index >= length) this.fail(`there is no ${what} number ${index}`);
    return index;
  }

  skipText(): void {
    while (this.byte() !== 0);
  }

  text(): string {
    const start = this.at;
    this.skipText();
    return this.bytes.toString("utf8", start, this.at - 1);
  }
}

/** One object of the file. An attribute that is missing, or of another type, reads as nothing. */
export class Element {
  constructor(
    private readonly dmx: Dmx,
    readonly type: string,
    readonly name: string,
    private readonly attributes: Map<string, { type: number; at: number }>,
  ) {}

  text(name: string): string | undefined {
    const cursor = this.find(name, Type.String);
    return cursor && this.dmx.readString(cursor);
  }

  /** Every attribute that is a string. */
  texts(): Map<string, string> {
    const texts = new Map<string, string>();
    for (const name of this.attributes.keys()) {
      const text = this.text(name);
      if (text !== undefined) texts.set(name, text);
    }
    return texts;
  }

  number(name: string): number | undefined {
    return this.find(name, Type.Integer)?.integer() ?? this.find(name, Type.Float)?.float();
  }

  isOn(name: string): boolean {
    return (this.find(name, Type.Boolean)?.byte() ?? 0) !== 0;
  }

  /** A vector or angles. */
  triple(name: string): Triple | undefined {
    return (this.find(name, Type.Vector3) ?? this.find(name, Type.Angles))?.triple();
  }

  triples(name: string): Triple[] {
    const cursor = this.find(name, Type.Array + Type.Vector3);
    return cursor === undefined ? [] : Array.from({ length: cursor.integer() }, () => cursor.triple());
  }

  element(name: string): Element | undefined {
    const cursor = this.find(name, Type.Element);
    return cursor && this.dmx.readElement(cursor);
  }

  elements(name: string): Element[] {
    const cursor = this.find(name, Type.Array + Type.Element);
    if (cursor === undefined) return [];
    return Array.from({ length: cursor.integer() }, () => this.dmx.readElement(cursor)).filter(
      (element) => element !== undefined,
    );
  }

  private find(name: string, type: number): Cursor | undefined {
    const attribute = this.attributes.get(name);
    return attribute?.type === type ? this.dmx.cursorAt(attribute.at) : undefined;
  }
}

/** Checks the whole file once, and notes where each string and each element's attributes begin. */
class Dmx {
  private stringStarts = new Int32Array();
  private readonly strings = new Map<number, string>();
  private readonly elementsStart: number;
  private readonly attributeStarts: Int32Array;

  constructor(
    private readonly bytes: Buffer,
    private readonly file: string,
  ) {
    const cursor = this.cursorAt(0);
    cursor.skipText();
    this.skipPrefix(cursor);
    this.stringStarts = new Int32Array(cursor.count(1));
    for (let index = 0; index < this.stringStarts.length; index++) {
      this.stringStarts[index] = cursor.at;
      cursor.skipText();
    }
    this.attributeStarts = new Int32Array(cursor.count(8 + ID_BYTES));
    if (this.attributeStarts.length === 0) cursor.fail("it has no elements");
    this.elementsStart = cursor.skip(this.attributeStarts.length * (8 + ID_BYTES));
    for (let index = 0; index < this.attributeStarts.length; index++) {
      this.attributeStarts[index] = cursor.at;
      for (let left = cursor.count(6); left > 0; left--) {
        cursor.index(this.stringStarts.length, "string");
        this.skipValue(cursor, cursor.byte(), true);
      }
    }
    if (cursor.at < bytes.length) cursor.fail("it goes on after its last element");
  }

  cursorAt(at: number): Cursor {
    return new Cursor(this.bytes, this.file, at);
  }

  readString(cursor: Cursor): string {
    const index = cursor.index(this.stringStarts.length, "string");
    const text = this.strings.get(index) ?? this.cursorAt(this.stringStarts[index]).text();
    this.strings.set(index, text);
    return text;
  }

  readElement(cursor: Cursor): Element | undefined {
    const index = this.readReference(cursor);
    return index < 0 ? undefined : this.elementAt(index);
  }

  elementAt(index: number): Element {
    const heading = this.cursorAt(this.elementsStart + index * (8 + ID_BYTES));
    const cursor = this.cursorAt(this.attributeStarts[index]);
    const attributes = new Map<string, { type: number; at: number }>();
    for (let left = cursor.integer(); left > 0; left--) {
      const name = this.readString(cursor);
      const type = cursor.byte();
      attributes.set(name, { type, at: cursor.at });
      this.skipValue(cursor, type, true);
    }
    return new Element(this, this.readString(heading), this.readString(heading), attributes);
  }

  private readReference(cursor: Cursor): number {
    const index = cursor.integer();
    if (index === ELEMENT_OF_ANOTHER_FILE) cursor.skipText();
    else if (index < NO_ELEMENT || index >= this.attributeStarts.length)
      cursor.fail(`there is no element number ${index}`);
    return index;
  }

  /** The blocks before the string table hold a thumbnail and the like. */
  private skipPrefix(cursor: Cursor): void {
    for (let blocks = cursor.count(4); blocks > 0; blocks--) {
      for (let left = cursor.count(3); left > 0; left--) {
        cursor.skipText();
        const type = cursor.byte();
        if (type % Type.Array === Type.Element) cursor.fail("an element is named before there are any");
        this.skipValue(cursor, type, false);
      }
    }
  }

  private skipValue(cursor: Cursor, type: number, hasStringTable: boolean): void {
    const size = SIZES[type];
    if (size !== undefined) cursor.skip(size);
    else if (type === Type.Element) this.readReference(cursor);
    else if (type === Type.String && hasStringTable) cursor.index(this.stringStarts.length, "string");
    else if (type === Type.String) cursor.skipText();
    else if (type === Type.Binary) cursor.skip(cursor.count(1));
    else if (type > Type.Array && type < 2 * Type.Array) this.skipArray(cursor, type - Type.Array);
    else cursor.fail(`no value has the type ${type}`);
  }

  private skipArray(cursor: Cursor, type: number): void {
    const size = SIZES[type];
    const count = cursor.count(size ?? 1);
    if (size !== undefined) cursor.skip(count * size);
    else for (let left = count; left > 0; left--) this.skipValue(cursor, type, false);
  }
}

/** The file's first element, from which the others are reached. */
export function readDmx(bytes: Buffer, file: string): Element {
  const encoding = /^<!-- dmx encoding (\S+ \d+) format /.exec(bytes.toString("latin1", 0, LONGEST_HEADER))?.[1];
  if (encoding === undefined)
    throw failure("bad-map", `${file}: this is not a map of Hammer's: it does not begin with "<!-- dmx encoding"`);
  if (encoding !== "binary 9")
    throw failure("bad-map", `${file}: the map has the encoding "${encoding}", and only "binary 9" can be read`);
  return new Dmx(bytes, file).elementAt(0);
}
