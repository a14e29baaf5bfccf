import { panoramaDescription } from "../../addon/panorama/description";
import { globalsIn, undefinedUsesOf } from "../../addon/panorama/scopes";
import { isPanelEvent } from "../../addon/panorama/valve";
import { didYouMean } from "../nearest";
import type { Rule } from "../rule";
import { withScript } from "./examples";
import { inPanorama } from "./reporting";

export const unknownHandler: Rule = {
  name: "unknown-handler",
  level: "warning",
  manual: {
    harm: "The button does nothing.",
    example: withScript("function PickLane() {}", '<Panel><Button onactivate="PickRandom()" /></Panel>'),
    fix: "Define the function at the top level of a script that this layout includes.",
  },
  checkAddon: inPanorama((panorama, report) => {
    for (const { use, script, context } of undefinedUsesOf(panorama)) {
      const handler = context.layout.handlers.find((each) => each.script === script);
      // The arguments of Panorama's own events are bare words, and no variables.
      if (handler === undefined || handler.events.some(({ name }) => isPanelEvent(name.text))) continue;
      const slip = didYouMean(use.text, [...globalsIn(panorama, context).names, ...panoramaDescription().panelEvents]);
      report(use.span, `no script of this layout defines ${use.text}`, slip);
    }
  }),
};
