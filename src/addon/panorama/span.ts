/** A stretch of one file. */
export interface Span {
  /** Relative to the addon's game folder. */
  path: string;
  start: number;
  end: number;
}

/** A name, a path or a value, and where it is written, without its quotes. */
export interface Word {
  text: string;
  span: Span;
}

/** Why a file does not parse. */
export interface Flaw {
  message: string;
  span: Span;
}

/** Turns offsets in a piece of text, such as an attribute's value, into a span of the file that holds it. */
export type Placer = (start: number, end: number) => Span;

export function placerAt(path: string, offset = 0): Placer {
  return (start, end) => ({ path, start: offset + start, end: offset + end });
}

/** A token or an id without its `#`. Where a wrapper adds the mark, the place holds none to leave out. */
export function withoutHash({ text, span }: Word): Word {
  const isWrittenHere = span.end - span.start === text.length;
  return { text: text.slice(1), span: isWrittenHere ? { ...span, start: span.start + 1 } : span };
}

export const keyOfSpan = ({ path, start }: Span): string => `${path}:${start}`;
