import { isFailure } from "#host/error";
import { isSave, kindOfFile } from "../../addon/file-kinds";
import { type InputFile, type InputOptions, readKeepingBytes } from "../../addon/input-file";
import { findMistakes } from "../../kv/mistakes/find";
import { type Node, readTree } from "../../kv/tree";
import { isBinary } from "../../kv3/parse";
import { inspect } from "../../save/inspect";
import { isBinaryKv } from "../../text/sniff";
import { Lines } from "../lines";
import { type Flaw, flawOf } from "./flaw";
import { kv3Flaws } from "./kv3-flaws";
import { salvage } from "./salvage";

const lastRead = new WeakMap<Uint8Array, DataFile>();

/** One KV or KV3 file, read as far as it can be. */
export class DataFile {
  kind: "kv" | "kv3" | "save" = "kv";
  text = "";
  /** Of a broken file, the entries that are beyond doubt. A KV3 file has none. */
  roots: Node[] = [];
  isBroken = false;
  private flaws: Flaw[] = [];
  private knownLines?: Lines;

  /** `file` is its name in messages. */
  private constructor(readonly file: string) {}

  /** Nothing for a file of another format. One that a #base names is KV whatever it looks like. */
  static read(input: InputFile, options: InputOptions, isIncluded: boolean): DataFile | undefined {
    if (isBinary(input.bytes) || isBinaryKv(input.bytes)) return undefined;
    const file = new DataFile(input.name);
    try {
      const { source, notUtf8 } = readKeepingBytes(input, options);
      const kind = kindOfFile(input.name, source.text);
      if (kind === "other" && !isIncluded) return undefined;
      file.text = source.text;
      if (notUtf8) file.flaws.push(flawOf("not-utf8", notUtf8));
      if (kind === "kv3") file.readKv3();
      else if (isSave(source.text)) file.readSave();
      else file.readKv(undefined);
    } catch (thrown) {
      file.flaws.push(flawOf("syntax", thrown));
    }
    lastRead.set(input.bytes, file);
    return file;
  }

  /** The file that these very bytes were last read as, which saves parsing them again. */
  static readFrom(bytes: Uint8Array): DataFile | undefined {
    return lastRead.get(bytes);
  }

  get lines(): Lines {
    this.knownLines ??= new Lines(this.text);
    return this.knownLines;
  }

  flawsOf(kind: Flaw["kind"]): Flaw[] {
    return this.flaws.filter((flaw) => flaw.kind === kind);
  }

  /** Visits each entry and comment with the blocks around it, outermost first. */
  walk(visit: (node: Node, parents: Node[]) => void): void {
    const parents: Node[] = [];
    const nextIndexes = [0];
    while (nextIndexes.length > 0) {
      const siblings = parents.at(-1)?.children ?? this.roots;
      const node = siblings.at(nextIndexes[parents.length]++);
      if (node === undefined) {
        parents.pop();
        nextIndexes.pop();
        continue;
      }
      visit(node, parents);
      if (node.children) {
        parents.push(node);
        nextIndexes.push(0);
      }
    }
  }

  /** As `walk`, for the rules about what the engine reads: a save is read by dotakv. */
  walkKv(visit: (node: Node, parents: Node[]) => void): void {
    if (this.kind === "kv") this.walk(visit);
  }

  private readKv3(): void {
    this.kind = "kv3";
    this.flaws = this.flaws.concat(kv3Flaws(this));
  }

  private readSave(): void {
    this.kind = "save";
    try {
      inspect(this);
    } catch (thrown) {
      this.flaws.push(flawOf("damaged-save", thrown));
      return;
    }
    this.readKv(false);
  }

  private readKv(escapes: boolean | undefined): void {
    try {
      this.roots = readTree(this, { escapes }, true);
    } catch (thrown) {
      this.isBroken = true;
      if (isFailure(thrown) && (thrown.code === "wrong-format" || thrown.code === "too-deep")) {
        this.flaws.push(flawOf(thrown.code === "too-deep" ? "too-deep" : "syntax", thrown));
        return;
      }
      const { mistakes, tokens } = findMistakes(this.text, escapes);
      if (mistakes.length === 0) this.flaws.push(flawOf("syntax", thrown));
      for (const { at, what } of mistakes) this.flaws.push({ kind: "syntax", at, message: what });
      this.roots = salvage(this.text, tokens);
    }
  }
}
