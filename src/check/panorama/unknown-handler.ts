import { panoramaDescription } from "../../addon/panorama/description";
import type { Context } from "../../addon/panorama/loading";
import type { Panorama } from "../../addon/panorama/panorama";
import { engineGlobals, globalsIn, undefinedUsesOf } from "../../addon/panorama/scopes";
import { isPanelEvent } from "../../addon/panorama/valve";
import { didYouMean, nearMiss } from "../nearest";
import type { Rule } from "../rule";
import { withScript } from "./examples";
import { BESIDE_VALVE_SCRIPT, type ReportAt, detailsOf, inPanorama } from "./reporting";

/** Beside a script that cannot be read, a name counts only if it is nearly one of the addon's own. */
function reportSlips(panorama: Panorama, context: Context, report: ReportAt): void {
  const { names, isOpen } = globalsIn(panorama, context);
  if (!isOpen || context.scripts.some(({ facts }) => facts === undefined)) return;
  for (const { events, script } of context.layout.handlers) {
    const name = script?.facts && events.at(0)?.name;
    const isKnown = !name || names.has(name.text) || engineGlobals().has(name.text) || isPanelEvent(name.text);
    const slip =
      isKnown || panorama.unread.some(({ text }) => text.includes(name.text)) ? undefined : nearMiss(name.text, names);
    if (name && slip) report(name.span, `no script of this layout defines ${name.text}`, slip);
  }
}

export const unknownHandler: Rule = {
  name: "unknown-handler",
  level: "warning",
  additions: [BESIDE_VALVE_SCRIPT],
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
      report(use.span, `no script of this layout defines ${use.text}`, slip, detailsOf(context));
    }
    for (const context of panorama.contexts) reportSlips(panorama, context, report);
  }),
};
