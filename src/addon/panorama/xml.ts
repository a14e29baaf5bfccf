// XML as a flat list of elements, with the place of every name and value.
import { SaxesParser } from "saxes";
import { type Flaw, type Placer, type Word, placerAt } from "./span";

/** Text with its entities decoded. `place` finds a part of it in the file. */
export interface XmlText extends Word {
  place: Placer;
}

export interface Element {
  tag: Word;
  parent?: Element;
  /** By name in lower case. */
  attributes: Map<string, XmlText>;
  texts: XmlText[];
}

/** `written` is `text` as the file has it from `start` on, where an entity or a CRLF stands for one character. */
function xmlText(text: string, written: string, path: string, start: number): XmlText {
  const span = { path, start, end: start + written.length };
  if (text.length === written.length) return { text, span, place: placerAt(path, start) };
  const offsets = Array.from(written.matchAll(/&#?\w+;|\r\n|[^]/g), ({ index }) => start + index);
  return {
    text,
    span,
    place: (from, to) => ({ path, start: offsets[from] ?? span.end, end: offsets[to] ?? span.end }),
  };
}

/** Working addons have `a <= b` and `a && b` in a `<script>`. These stand in for `<` and `&` while it is parsed. */
const MASKS = { "<": "\ue000", "&": "\ue001" };

function maskScripts(text: string): string {
  return text.replace(/<!--[^]*?(?:-->|$)|(<script>)([^]*?)(?=<\/script>|$)/g, (whole, tag?: string, body?: string) => {
    if (tag === undefined || body === undefined || body.includes("<![CDATA[")) return whole;
    return tag + body.replace(/<(?![!/])|&(?!#?\w+;)/g, (mark) => MASKS[mark as keyof typeof MASKS]);
  });
}

const unmasked = (text: string) => text.replaceAll(MASKS["<"], "<").replaceAll(MASKS["&"], "&");

/** Reads on past a mistake, so that what a broken layout includes and defines still counts. */
export function readXml(text: string, path: string): { elements: Element[]; flaw?: Flaw } {
  const elements: Element[] = [];
  let flaw: Flaw | undefined;
  let open: Element | undefined;
  let textStart = 0;
  const parser = new SaxesParser({ position: false });

  parser.on("error", ({ message }) => {
    const end = Math.min(parser.position, text.length);
    const isOfTag = /tag/.test(message) && text[end - 1] === ">";
    const span = { path, start: Math.max(isOfTag ? text.lastIndexOf("<", end - 1) : end - 1, 0), end };
    const unclosed = elements.length > 0 && /unexpected close tag/.test(message) ? lastClosed : undefined;
    flaw ??= { message: unclosed ? `<${unclosed.tag.text}> is still open here` : message.replace(/\.$/, ""), span };
  });
  let lastClosed: Element | undefined;
  parser.on("opentagstart", ({ name }) => {
    const start = text.lastIndexOf(`<${name}`, parser.position - 1) + 1;
    open = {
      tag: { text: name, span: { path, start, end: start + name.length } },
      parent: open,
      attributes: new Map(),
      texts: [],
    };
    elements.push(open);
  });
  parser.on("attribute", ({ name, value }) => {
    const end = parser.position - 1;
    const start = text.lastIndexOf(text[end], end - 1) + 1;
    open?.attributes.set(name.toLowerCase(), xmlText(value, text.slice(start, end), path, start));
  });
  parser.on("opentag", () => (textStart = parser.position));
  parser.on("comment", () => (textStart = text.indexOf(">", parser.position - 1) + 1));
  parser.on("closetag", () => {
    lastClosed = open;
    open = open?.parent;
    textStart = parser.position;
  });
  parser.on("text", (value) => {
    if (value.trim() !== "")
      open?.texts.push(xmlText(unmasked(value), text.slice(textStart, parser.position - 1), path, textStart));
  });
  parser.on("cdata", () => {
    const start = text.indexOf("<![CDATA[", textStart) + "<![CDATA[".length;
    const written = text.slice(start, parser.position - "]]>".length);
    open?.texts.push(xmlText(written, written, path, start));
    textStart = parser.position;
  });
  parser.write(maskScripts(text)).close();
  return { elements, flaw };
}
