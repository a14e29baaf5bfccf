// A style sheet in Valve's CSS, which has `//` comments and `@define`.
import { type AtRule, CssSyntaxError, type Declaration as ParsedDeclaration, type Root, parse } from "postcss";
import parseValue, { type Node as ValueNode } from "postcss-value-parser";
import type { Flaw, Placer, Word } from "./span";

export interface ValueWord extends Word {
  /** The name of the function whose argument it is, in lower case. */
  inFunction?: string;
}

export interface Declaration {
  property: Word;
  words: ValueWord[];
}

export interface Styles {
  flaw?: Flaw;
  imports: Word[];
  /** Each `@define`, with its name as the property. */
  defines: Declaration[];
  declarations: Declaration[];
  /** What stands in each `url()` of a value. */
  urls: Word[];
  /** In a sheet that does not parse, the name after each `@define`. Absent if it may import others. */
  definesBesideFlaw?: string[];
}

const MOST_NESTING = 50;
const STRING_URL_OR_COMMENT = /"[^"\n]*"|'[^'\n]*'|url\([^)"'\n]*\)|\/\*[^]*?(?:\*\/|$)|\/\/[^\r\n]*/gi;

/** Blanks keep every offset true. A comment that is never closed stays, for the parser to refuse. */
function withoutComments(text: string): string {
  return text.replace(STRING_URL_OR_COMMENT, (found) => {
    const isComment = found.startsWith("//") || (found.startsWith("/*") && found.endsWith("*/"));
    return isComment ? found.replace(/[^\r\n]/g, " ") : found;
  });
}

function wordOf(node: ValueNode, offset: number, place: Placer): Word {
  const start = offset + node.sourceIndex + (node.type === "string" ? 1 : 0);
  return { text: node.value, span: place(start, start + node.value.length) };
}

/** The words of a value that starts at `offset`, and its `url()`s and strings apart from them. */
function readValue(
  value: string,
  offset: number,
  place: Placer,
): { words: ValueWord[]; urls: Word[]; strings: Word[] } {
  const found = { words: [] as ValueWord[], urls: [] as Word[], strings: [] as Word[] };
  const visit = (nodes: ValueNode[], depth: number, inFunction?: string) => {
    for (const [index, node] of nodes.entries()) {
      // Panorama allows a space between a function's name and its bracket.
      const isName =
        nodes.at(index + 1)?.type === "space" &&
        nodes.at(index + 2)?.type === "function" &&
        nodes[index + 2].value === "";
      if (isName) nodes[index + 2].value = node.value;
      else if (node.type === "function") {
        if (depth < MOST_NESTING) visit(node.nodes, depth + 1, node.value.toLowerCase());
      } else if (node.type === "string" || node.type === "word") {
        const word = wordOf(node, offset, place);
        if (inFunction === "url") found.urls.push(word);
        else if (node.type === "string") found.strings.push(word);
        else found.words.push({ ...word, inFunction });
      }
    }
  };
  visit(parseValue(value).nodes, 0);
  return found;
}

class StylesReader {
  readonly styles: Styles = { imports: [], defines: [], declarations: [], urls: [] };

  constructor(
    private readonly text: string,
    private readonly place: Placer,
  ) {}

  read(root: Root): void {
    root.walk((node) => {
      if (node.type === "decl") this.addDeclaration(node);
      else if (node.type === "atrule") this.addAtRule(node);
    });
  }

  private addDeclaration({ prop, value, source }: ParsedDeclaration): void {
    const start = this.text.indexOf(prop, source?.start?.offset);
    this.styles.declarations.push(this.declarationOf(prop, start, value));
  }

  private addAtRule({ name, params, source }: AtRule): void {
    const start = this.text.indexOf(params, (source?.start?.offset ?? 0) + name.length + 1);
    if (name.toLowerCase() === "import") {
      const { urls, strings } = readValue(params, start, this.place);
      this.styles.imports.push(...urls, ...strings);
    } else if (name.toLowerCase() === "define") {
      const [head, defined] = /^([^\s:]*)\s*:?\s*/.exec(params) ?? ["", ""];
      this.styles.defines.push(this.declarationOf(defined, start, params.slice(head.length)));
    }
  }

  private declarationOf(name: string, start: number, value: string): Declaration {
    const end = start + name.length;
    const { words, urls } = readValue(value, this.text.indexOf(value, end), this.place);
    this.styles.urls.push(...urls);
    return { property: { text: name, span: this.place(start, end) }, words };
  }
}

/** Reads a file, or the declarations of a `style` attribute. */
export function readStyles(written: string, place: Placer): Styles {
  const text = withoutComments(written);
  const reader = new StylesReader(text, place);
  try {
    reader.read(parse(text, { map: false }));
  } catch (thrown) {
    if (thrown instanceof RangeError) {
      reader.styles.flaw = { message: "blocks are nested too deeply", span: place(0, 0) };
    } else if (thrown instanceof CssSyntaxError) {
      const { offset = 0, endOffset = offset + 1 } = thrown.input ?? {};
      const message = thrown.reason.replace(/^[A-Z]/, (first) => first.toLowerCase());
      reader.styles.flaw = { message, span: place(offset, Math.min(endOffset, text.length)) };
    } else throw thrown;
    if (!/@import/i.test(text))
      reader.styles.definesBesideFlaw = Array.from(text.matchAll(/@define\s+([^\s:;]+)/gi), ([, name]) => name);
  }
  return reader.styles;
}
