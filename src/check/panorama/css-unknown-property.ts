import { allProperties } from "../../addon/panorama/valve";
import { didYouMean } from "../nearest";
import type { Rule } from "../rule";
import { withStyles } from "./examples";
import { inPanorama } from "./reporting";

/** What Panorama has for the web's most used properties. */
const INSTEAD = new Map([
  ["display", "visibility and flow-children"],
  ["flex-direction", "flow-children"],
  ["float", "horizontal-align"],
  ["justify-content", "horizontal-align"],
  ["align-items", "vertical-align"],
  ["background", "background-color and background-image"],
  ["left", "x and margin-left"],
  ["top", "y and margin-top"],
]);

const camelCase = (name: string) => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

export const cssUnknownProperty: Rule = {
  name: "css-unknown-property",
  level: "warning",
  manual: {
    harm: "The property has no effect.",
    example: withStyles("#Lanes {\n  display: flex;\n}"),
    fix: "Panorama's CSS is not the web's: it lays out with `flow-children` and `align`, and hides with `visibility`.",
  },
  checkAddon: inPanorama((panorama, report) => {
    const properties = allProperties();
    const known = new Set(properties);
    for (const { property } of panorama.styles.flatMap(({ declarations }) => declarations)) {
      const { text, span } = property;
      if (known.has(text.toLowerCase())) continue;
      const instead = INSTEAD.get(text.toLowerCase());
      if (instead) report(span, `Panorama has no property ${text}; it has ${instead}`);
      else report(span, `Panorama has no property ${text}`, didYouMean(text, properties));
    }

    const plain = (name: string) => name.replace(/[-_]/g, "").toLowerCase();
    const knownInScripts = new Set(properties.map(plain));
    for (const { text, span } of panorama.facts.flatMap(({ styleProperties }) => styleProperties)) {
      if (!knownInScripts.has(plain(text)))
        report(span, `Panorama has no property ${text}`, didYouMean(text, properties.map(camelCase)));
    }
  }),
};
