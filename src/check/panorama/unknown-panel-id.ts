import { panoramaDescription } from "../../addon/panorama/description";
import { unfollowedNamesOf } from "../../addon/panorama/events";
import { NameSet } from "../../addon/panorama/flow/names";
import { panelsOf } from "../../addon/panorama/panels";
import type { Panorama } from "../../addon/panorama/panorama";
import { type Word, keyOfSpan } from "../../addon/panorama/span";
import { isDotaPanelType, isValvePart } from "../../addon/panorama/valve";
import { didYouMean } from "../nearest";
import type { Rule } from "../rule";
import { withScript } from "./examples";
import { inPanorama } from "./reporting";

/** What an id could be that comes from data: a number, a name of the game's, or any word that either side holds. */
function idsFromData(panorama: Panorama): (id: string) => boolean {
  const { soughtIds, searches } = panelsOf(panorama);
  const sought = new Set([...soughtIds, ...searches.map(({ id }) => id)].map(({ span }) => keyOfSpan(span)));
  const strings = panorama.facts.flatMap((facts) => facts.strings).filter(({ span }) => !sought.has(keyOfSpan(span)));
  const words = new Set(strings.map(({ text }) => text));
  const shapes = new NameSet(
    panorama.facts
      .flatMap((facts) => facts.shapes)
      .filter((name) => name.kind !== "shape" || /^\^\w{3}/.test(name.shape.source)),
  );
  const { addon } = panorama.source;
  return (id) =>
    /^\d+$/.test(id) ||
    words.has(id) ||
    shapes.has(id) ||
    panorama.program.definesMember(id) ||
    panorama.server.hasWord(id) ||
    (addon.ability(id) ?? addon.unit(id)) !== undefined;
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
    const isFromData = made.hasAny ? idsFromData(panorama) : () => false;
    for (const { text, span } of [...soughtIds, ...searchesOfOwnPanels(panorama)]) {
      if (made.has(text) || unread.has(text) || isFromData(text)) continue;
      if (panorama.contextsOf(span.path).some(({ layout }) => layout.flaw)) continue;
      report(span, `no layout or script makes a panel #${text}`, didYouMean(text, made.exact));
    }
  }),
};
