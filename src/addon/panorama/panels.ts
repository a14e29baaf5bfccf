// The ids, types and snippets of panels: where they are made, and where scripts ask for them.
import { remembered } from "../remembered";
import type { Call, Value } from "./flow/code";
import { type Name, nameOfWord, namesOf } from "./flow/names";
import { namesAt, resolveArgument, routesTo, routesToMethod, wordsAt } from "./flow/routes";
import { valuesOf } from "./layout";
import type { Panorama } from "./panorama";
import { type Word, withoutHash } from "./span";

export interface Panels {
  madeIds: Name[];
  /** Those of `$("#id")`. */
  soughtIds: Word[];
  /** Those of `panel.FindChildTraverse("id")` and its like, which may be Valve's. */
  searches: { id: Word; isInOwnPanel: boolean }[];
  types: Word[];
  snippets: Word[];
  loadedSnippets: Word[];
}

const CREATORS = ["$.CreatePanel", "$.CreatePanelWithProperties"];
const SEARCHES = ["FindChildTraverse", "FindChildInLayoutFile", "FindPanelInLayoutFile", "FindChild"];

const GIVES_OWN_PANEL = new Set(["$", "GetContextPanel", "CreatePanel", "CreatePanelWithProperties"]);

const MOST_SEARCHES = 3;

function isOwnPanel(value: Value, searchesLeft: number): boolean {
  if (value.kind !== "result") return false;
  if (GIVES_OWN_PANEL.has(value.call.name)) return true;
  return searchesLeft > 0 && SEARCHES.includes(value.call.name) && isOnOwnPanel(value.call, searchesLeft - 1);
}

/** Whether it calls a method of a panel that a layout or a script of the addon has made, or of one inside that. */
export function isOnOwnPanel(call: Call, searchesLeft = MOST_SEARCHES): boolean {
  const callee = call.callee();
  return callee.kind === "member" && isOwnPanel(callee.object, searchesLeft);
}

/** Whether it calls a method of a panel that was searched for outside the addon's own, and so may be Valve's. */
function isOnFoundPanel(call: Call): boolean {
  const callee = call.callee();
  const panel = callee.kind === "member" ? callee.object : undefined;
  return panel?.kind === "result" && SEARCHES.includes(panel.call.name) && !isOnOwnPanel(call);
}

/** What `id="…"` gives in the XML that scripts hold as strings. */
function attributesInStrings({ facts }: Panorama, pattern: RegExp): Word[] {
  return facts.flatMap(({ markup }) =>
    markup.flatMap(({ text, span }) => Array.from(text.matchAll(pattern), ([, value]) => ({ text: value, span }))),
  );
}

function madeIds(panorama: Panorama): Name[] {
  const { program, layouts, facts } = panorama;
  const creations = CREATORS.flatMap((creator) => routesTo(program, creator, 2));
  const properties = creations
    .flatMap((route) => resolveArgument(route, 3))
    .flatMap((value) => (value.kind === "table" ? value.fields : []));
  const given = [
    ...facts.flatMap(({ assigned }) => assigned.id),
    ...properties.filter(({ name }) => name?.text === "id").map((field) => field.value()),
  ];
  // An id whose closing quote is in another string goes on with something computed.
  const inMarkup = attributesInStrings(panorama, /\bid\s*=\s*["']([^"']*["']?)/g).map(({ text, span }): Name => {
    if (/["']$/.test(text)) return { kind: "exact", text: text.slice(0, -1), span, isCertain: false };
    return namesOf([{ kind: "joined", parts: [{ kind: "text", text, span }, { kind: "unknown" }] }])[0];
  });
  return [
    ...layouts.flatMap((layout) => valuesOf(layout, "id")).map(nameOfWord),
    ...creations.flatMap((route) => namesAt(route, 2)),
    ...given.flatMap((value) => namesOf(program.resolve(value))),
    ...inMarkup,
  ];
}

export const panelsOf = remembered((panorama: Panorama): Panels => {
  const { program, layouts } = panorama;
  const selectors = ["$", "$.FindChildInContext"]
    .flatMap((name) => routesTo(program, name, 0))
    .flatMap((route) => wordsAt(route, 0));
  const created = CREATORS.flatMap((creator) => routesTo(program, creator, 0)).flatMap((route) => wordsAt(route, 0));
  const searches = SEARCHES.flatMap((method) => routesToMethod(program, method, 0));
  return {
    madeIds: madeIds(panorama),
    soughtIds: selectors.filter(({ text }) => /^#[^\s.#>]+$/.test(text)).map(withoutHash),
    searches: searches.flatMap((route) =>
      wordsAt(route, 0).map((id) => ({ id, isInOwnPanel: isOnOwnPanel(route.call) })),
    ),
    types: [...layouts.flatMap(({ panels }) => panels.map(({ tag }) => tag)), ...created],
    snippets: [
      ...layouts.flatMap(({ snippets }) => snippets),
      ...attributesInStrings(panorama, /<snippet\s+name\s*=\s*["']([^"']*)/g),
    ],
    loadedSnippets: [
      ...routesToMethod(program, "BLoadLayoutSnippet", 0)
        .filter(({ call }) => !isOnFoundPanel(call))
        .flatMap((route) => wordsAt(route, 0)),
      ...layouts.flatMap((layout) => valuesOf(layout, "snippet")),
    ],
  };
});
