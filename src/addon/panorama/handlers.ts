// An attribute such as `onactivate`: either JavaScript, or a row of Panorama's own events with bare arguments.
import { type Script, readScript } from "./script/script";
import type { Word } from "./span";
import { isPanelEvent } from "./valve";
import type { XmlText } from "./xml";

export interface FiredEvent {
  name: Word;
  arguments: Word[];
}

export interface Handler {
  /** The attribute's name. */
  trigger: string;
  value: Word;
  /** Every `Name(a, b)` of it, read as an event. */
  events: FiredEvent[];
  /** Absent where it starts with one of Panorama's events. */
  script?: Script;
}

function eventsIn({ text, place }: XmlText): FiredEvent[] {
  const wordAt = (found: string, start: number) => ({ text: found, span: place(start, start + found.length) });
  return Array.from(text.matchAll(/(?<![\w$.])([\w$]+)\s*\(((?:'[^']*'|[^()'])*)\)?/g), (event) => {
    const offset = event.index + event[0].indexOf("(") + 1;
    const given = Array.from(event[2].matchAll(/'([^']*)'|"([^"]*)"|[^\s,]+/g), (argument) => {
      const quoted = (argument[1] ?? argument[2]) as string | undefined;
      return wordAt(quoted ?? argument[0], offset + argument.index + (quoted === undefined ? 0 : 1));
    });
    return { name: wordAt(event[1], event.index), arguments: given };
  });
}

export function readHandler(trigger: string, value: XmlText): Handler {
  const events = eventsIn(value);
  const first = /^\s*(\w+)\s*\(/.exec(value.text)?.[1];
  const script = readScript(value.text, value.place, true);
  // A script's own function may be named like one of Valve's events, so a handler that parses is kept as JavaScript too.
  const isEvents = first !== undefined && isPanelEvent(first) && script.facts === undefined;
  return { trigger, value, events, script: isEvents ? undefined : script };
}
