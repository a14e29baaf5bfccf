import { asksForHost } from "../../addon/panorama/script/globals";
import { engineGlobals, globalsIn, undefinedUsesOf } from "../../addon/panorama/scopes";
import { didYouMean, nearMiss } from "../nearest";
import type { Rule } from "../rule";
import { withScript } from "./examples";
import { BESIDE_VALVE_SCRIPT, detailsOf, fileName, inPanorama } from "./reporting";

const BROWSER_TIMERS = /^(set|clear)(Timeout|Interval)$/;

export const jsUnknownGlobal: Rule = {
  name: "js-unknown-global",
  level: "warning",
  additions: [BESIDE_VALVE_SCRIPT],
  manual: {
    harm: "The script stops there with a ReferenceError.",
    example: withScript("const gold = 5;\n$.Msg(glod);"),
    fix: "Correct the name, or include the script that defines it. Layouts share only what is in `GameUI.CustomUIConfig()`.",
  },
  checkAddon: inPanorama((panorama, report) => {
    for (const { use, script, context } of undefinedUsesOf(panorama)) {
      if (!context.scripts.includes(script)) continue;
      if (
        script.facts &&
        asksForHost(script.facts.globals) &&
        (script.facts.isLibrary || use.text.length < 5 || !nearMiss(use.text, use.locals()))
      )
        continue;
      const message = `no script of ${fileName(context.layout.path)} defines ${use.text}`;
      const definer = panorama.scripts.find(({ facts }) => facts?.globals.defined.has(use.text));
      if (BROWSER_TIMERS.test(use.text))
        report(use.span, `${message}; Panorama has $.Schedule and $.CancelScheduled`, undefined, detailsOf(context));
      else {
        const slip = didYouMean(use.text, [...use.locals(), ...globalsIn(panorama, context).names, ...engineGlobals()]);
        report(
          use.span,
          definer && !slip ? `${message}; ${fileName(definer.path)} does, but is not included` : message,
          slip,
          detailsOf(context),
        );
      }
    }
  }),
};
