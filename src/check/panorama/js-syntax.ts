import type { Rule } from "../rule";
import { withScript } from "./examples";
import { inPanorama } from "./reporting";

export const jsSyntax: Rule = {
  name: "js-syntax",
  level: "warning",
  manual: {
    harm: "None of the script runs, so its buttons and listeners are dead.",
    example: withScript('$.Msg("loaded";'),
    fix: "Mend the script, or the handler, at that place. A script is not a module: it has no `import` or `export`.",
  },
  checkAddon: inPanorama(({ scripts }, report) => {
    for (const { flaw } of scripts) {
      if (flaw) report(flaw.span, `this JavaScript does not parse: ${flaw.message}`);
    }
  }),
};
