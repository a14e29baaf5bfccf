// Where the names that join an interface to its addon are defined and used, for an editor.
import { eventUsesOf } from "./events";
import type { Name } from "./flow/names";
import { netTableUsesOf } from "./net-table-uses";
import { panelsOf } from "./panels";
import { readPanorama } from "./panorama";
import type { AddonSource } from "./source";
import { type Span, type Word, keyOfSpan } from "./span";
import { tokenUsesOf } from "./tokens";

/** Its span is the name alone, without quotes or `#`. */
export interface PanoramaName extends Span {
  kind: "event" | "net-table" | "token" | "panel-id" | "snippet";
  name: string;
  /** An event is defined by a listener. Tokens and net tables are defined in files of their own, so these are uses. */
  role: "definition" | "use";
}

const exactOf = (names: Name[]): Word[] => names.filter((name) => name.kind === "exact");

/** Of both sides. A name that is put together from parts stands nowhere, and is left out. */
export function panoramaNames(source: AddonSource): PanoramaName[] {
  const panorama = readPanorama(source);
  if (panorama === undefined) return [];
  const names = new Map<string, PanoramaName>();
  const add = (kind: PanoramaName["kind"], role: PanoramaName["role"], words: Word[]) => {
    for (const { text, span } of words) {
      const key = `${kind} ${keyOfSpan(span)}`;
      if (span.end - span.start === text.length && !names.has(key)) names.set(key, { kind, name: text, role, ...span });
    }
  };

  const events = eventUsesOf(panorama);
  add("event", "definition", exactOf(events.filter(({ by }) => by.role === "listen").map(({ name }) => name)));
  add("event", "use", exactOf(events.map(({ name }) => name)));
  const { reads, writes } = netTableUsesOf(panorama);
  add("net-table", "use", exactOf([...reads, ...writes].map(({ table }) => table)));
  add("token", "use", tokenUsesOf(panorama).shown);
  const panels = panelsOf(panorama);
  add("panel-id", "definition", exactOf(panels.madeIds));
  add("panel-id", "use", [...panels.soughtIds, ...panels.searches.map(({ id }) => id)]);
  add("snippet", "definition", panels.snippets);
  add("snippet", "use", panels.loadedSnippets);
  return [...names.values()];
}
