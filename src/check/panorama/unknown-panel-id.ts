import { panoramaDescription } from "../../addon/panorama/description";
import { unfollowedNamesOf } from "../../addon/panorama/events";
import { type Name, NameSet, couldBe } from "../../addon/panorama/flow/names";
import { panelsOf } from "../../addon/panorama/panels";
import type { Panorama } from "../../addon/panorama/panorama";
import { type Word, keyOfSpan } from "../../addon/panorama/span";
import { isDotaPanelType, isValvePart } from "../../addon/panorama/valve";
import { didYouMean } from "../nearest";
import type { Rule } from "../rule";
import { withScript } from "./examples";
import { fileName, inPanorama } from "./reporting";

/** Whether an id that comes from data could be this: a number, a name of the game's, or any word that either side holds. */
function mayComeFromData(panorama: Panorama, id: string): boolean {
  const { program, server, facts, source } = panorama;
  if (/^\d+$/.test(id) || program.definesMember(id) || server.hasWord(id)) return true;
  if (source.addon.ability(id) ?? source.addon.unit(id)) return true;

  const sought = panelsOf(panorama).searches.filter((search) => search.id.text === id);
  const isSearch = ({ span }: Word) => sought.some((search) => keyOfSpan(search.id.span) === keyOfSpan(span));
  // A shape that starts with a gap would pass for too many ids.
  const makesId = (name: Name) =>
    (name.kind === "exact" || (name.kind === "shape" && /^\^\w{3}/.test(name.shape.source))) && couldBe(name, id);
  return facts.some(
    ({ strings, shapes }) => strings.some((word) => word.text === id && !isSearch(word)) || shapes.some(makesId),
  );
}

/** `FindChildTraverse` also finds the parts of Valve's own types of panel, so it counts only where there are none that are large. */
function searchesOfOwnPanels(panorama: Panorama): Word[] {
  const { searches, types } = panelsOf(panorama);
  const { panelTypes } = panoramaDescription();
  const large = types.filter(({ text }) => isDotaPanelType(text) && !panelTypes.includes(text));
  const withLarge = new Set(large.flatMap(({ span }) => panorama.contextsOf(span.path)));
  const hasLarge = ({ span }: Word) => panorama.contextsOf(span.path).some((context) => withLarge.has(context));
  return searches
    .filter(({ id, isInOwnPanel }) => isInOwnPanel && !isValvePart(id.text) && !hasLarge(id))
    .map(({ id }) => id);
}

/** A library's script serves several layouts, of which an addon uses only some. */
function isInSpareLayout(panorama: Panorama, { text: id, span }: Word): boolean {
  const script = `/${fileName(span.path)}`.toLowerCase();
  return panorama
    .unloaded(".xml")
    .some(({ text }) => text.includes(`id="${id}"`) && text.toLowerCase().includes(script));
}

/** `"#tab_" + chosen`, where an empty `chosen` stands for none, and the script tests for that. */
const isBareStem = (id: string, made: NameSet) =>
  /[_-]$/.test(id) && [...made.exact].some((each) => each.startsWith(id));

export const unknownPanelId: Rule = {
  name: "unknown-panel-id",
  level: "warning",
  manual: {
    harm: "`$` gives `null`, and the script stops when it uses the panel.",
    example: withScript('$("#ChosenLane").text = "top";', '<Panel><Label id="Chosen" /></Panel>'),
    fix: "Correct the id, or give it to a panel. Letter case counts.",
  },
  checkAddon: inPanorama((panorama, report) => {
    if (panorama.hasCompiledParts) return;
    const { madeIds, soughtIds } = panelsOf(panorama);
    const made = new NameSet(madeIds);
    const unread = unfollowedNamesOf(panorama).interface;
    for (const { text, span } of [...soughtIds, ...searchesOfOwnPanels(panorama)]) {
      if (made.has(text) || unread.has(text) || (made.hasAny && mayComeFromData(panorama, text))) continue;
      if (panorama.contextsOf(span.path).some(({ layout }) => layout.flaw)) continue;
      if (isInSpareLayout(panorama, { text, span }) || isBareStem(text, made)) continue;
      report(span, `no layout or script makes a panel #${text}`, didYouMean(text, made.exact));
    }
  }),
};
