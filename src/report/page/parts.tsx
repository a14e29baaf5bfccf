// Small pieces that several sections use.
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { SourceLine } from "../data";

const SIGNS = { error: "✕", failed: "✕", warning: "▲", unsupported: "?", ok: "✓" };

/** A word with a sign, so that colour is not all that tells them apart. */
export function Badge({ kind }: { kind: keyof typeof SIGNS }) {
  return (
    <span class={`badge ${kind}`}>
      <span aria-hidden="true">{SIGNS[kind]} </span>
      {kind}
    </span>
  );
}

export function Source({ lines, marked }: { lines: SourceLine[]; marked?: number }) {
  const classOf = (line: number, at: number) => {
    if (line === marked) return "line marked";
    return at > 0 && lines[at - 1][0] !== line - 1 ? "line after-gap" : "line";
  };
  return (
    <pre class="source" tabIndex={0}>
      {lines.map(([line, text], at) => (
        <span class={classOf(line, at)}>
          <span class="number">
            {line === marked && "▶ "}
            {line}
          </span>
          {text + "\n"}
        </span>
      ))}
    </pre>
  );
}

/** What is inside is made only once it is opened, which keeps a large report quick. */
export function Fold({
  summary,
  isOpenAtFirst = false,
  inside,
}: {
  summary: ComponentChildren;
  isOpenAtFirst?: boolean;
  inside: () => ComponentChildren;
}) {
  const [isOpen, setOpen] = useState(isOpenAtFirst);
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && <div class="inside">{inside()}</div>}
    </details>
  );
}

/** The first items of a long list, and the button that shows them all. */
export function useFirst<Item>(items: Item[], count: number): [Item[], ComponentChildren] {
  const [showsAll, setShowsAll] = useState(false);
  if (showsAll || items.length <= count) return [items, null];
  const button = (
    <button class="more" onClick={() => setShowsAll(true)}>
      Show all {items.length}
    </button>
  );
  return [items.slice(0, count), button];
}

export function Filter({ label, text, setText }: { label: string; text: string; setText: (text: string) => void }) {
  return (
    <label>
      {label} <input type="search" value={text} onInput={(event) => setText(event.currentTarget.value)} />
    </label>
  );
}

export const matches = (text: string, wanted: string): boolean =>
  text.toLowerCase().includes(wanted.trim().toLowerCase());
