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
  const offsets = Array.from(written.matchAll(/&(lt|gt|amp|quot|apos|#\w+);|\r\n|[^]/g), ({ index }) => start + index);
  return {
    text,
    span,
    place: (from, to) => ({ path, start: offsets[from] ?? span.end, end: offsets[to] ?? span.end }),
  };
}

/** They stand in for `<` and `&` while the text is parsed. */
const LESS = "\ue000";
const AMPERSAND = "\ue001";

const COMMENT_SCRIPT_OR_VALUE = /<!--([^]*?)(?=-->|$)|<script>([^]*?)(?=<\/script>|$)|=\s*"[^"]*"(?=[\s/>])/gi;

const masked = (text: string) =>
  text.replaceAll("<", LESS).replace(/&(?!(lt|gt|amp|quot|apos|#\d+|#x[\da-f]+);)/gi, AMPERSAND);
const unmasked = (text: string) => text.replaceAll(LESS, "<").replaceAll(AMPERSAND, "&");

/** Panorama takes more than XML allows: working addons have `--` in comments, `<` in values, and anything in scripts. */
function asStrictXml(text: string): string {
  // Bytes that are not UTF-8 arrive as lone surrogates.
  return text
    .replace(/\p{Cs}/gu, "\ufffd")
    .replace(COMMENT_SCRIPT_OR_VALUE, (whole, comment?: string, script?: string) => {
      if (comment !== undefined) return `<!--${comment.replaceAll("-", " ")}`;
      if (script === undefined) return whole.replaceAll("<", LESS);
      // Without its end tag, a script would swallow the rest of the layout. An include in one is an element.
      if (script.includes("<![CDATA[") || /<\/root>|^\s*<include /m.test(script)) return whole;
      return `${whole.slice(0, "<script>".length)}${masked(script.replace(/<!--[^]*?-->/g, (inner) => inner.replace(/\S/g, " ")))}`;
    });
}

/** Reads on past a mistake, so that what a broken layout includes and defines still counts. */
export function readXml(text: string, path: string): { elements: Element[]; flaw?: Flaw } {
  const elements: Element[] = [];
  let flaw: Flaw | undefined;
  let open: Element | undefined;
  let lastClosed: Element | undefined;
  let textStart = 0;
  const parser = new SaxesParser({ position: false });

  parser.on("error", ({ message }) => {
    if (elements.length > 0 && /text data outside/.test(message)) return;
    const end = Math.min(parser.position, text.length);
    const isOfTag = /tag/.test(message) && text[end - 1] === ">";
    const span = { path, start: Math.max(isOfTag ? text.lastIndexOf("<", end - 1) : end - 1, 0), end };
    const unclosed = elements.length > 0 && /unexpected close tag/.test(message) ? lastClosed : undefined;
    flaw ??= { message: unclosed ? `<${unclosed.tag.text}> is still open here` : message.replace(/\.$/, ""), span };
  });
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
    open?.attributes.set(name.toLowerCase(), xmlText(unmasked(value), text.slice(start, end), path, start));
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
  parser.write(asStrictXml(text)).close();
  return { elements, flaw };
}
