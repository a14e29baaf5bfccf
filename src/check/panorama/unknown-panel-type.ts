import { panoramaDescription } from "../../addon/panorama/description";
import { panelsOf } from "../../addon/panorama/panels";
import type { Panorama } from "../../addon/panorama/panorama";
import { OTHER_PANEL_TYPES, isDotaPanelType } from "../../addon/panorama/valve";
import { didYouMean, nearMiss } from "../nearest";
import type { Rule } from "../rule";
import { withLayout } from "./examples";
import { inPanorama } from "./reporting";

/** Dota has types that no description lists. One that a layout uses again and again, with an attribute of its own, is taken for such. */
function seemsValves({ layouts }: Panorama, type: string): boolean {
  const panels = layouts.flatMap((layout) => layout.panels);
  const own = panels.filter(({ tag }) => tag.text === type);
  const isOfOthers = (name: string) => panels.some(({ tag, attributes }) => tag.text !== type && attributes.has(name));
  return /^[A-Z]/.test(type) && own.length > 1 && [...own[0].attributes.keys()].some((name) => !isOfOthers(name));
}

export const unknownPanelType: Rule = {
  name: "unknown-panel-type",
  level: "warning",
  manual: {
    harm: "Panorama cannot make the panel, and the layout or the script fails.",
    example: withLayout('<Panel><Lable text="Gold" /></Panel>'),
    fix: "Use one of Panorama's types, such as `Panel`, `Label`, `Image` or `Button`.",
  },
  checkAddon: inPanorama((panorama, report) => {
    const types = [...panoramaDescription().panelTypes, ...OTHER_PANEL_TYPES];
    const known = new Set(types.map((type) => type.toLowerCase()));
    for (const { text, span } of panelsOf(panorama).types) {
      if (known.has(text.toLowerCase())) continue;
      if ((isDotaPanelType(text) || seemsValves(panorama, text)) && !nearMiss(text, types)) continue;
      report(span, `Panorama has no panel of the type ${text}`, didYouMean(text, types));
    }
  }),
};
