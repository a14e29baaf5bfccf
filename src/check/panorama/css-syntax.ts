import type { Rule } from "../rule";
import { withStyles } from "./examples";
import { inPanorama } from "./reporting";

export const cssSyntax: Rule = {
  name: "css-syntax",
  level: "warning",
  manual: {
    harm: "Styles are lost, at least those at that place.",
    example: withStyles("#Gold {\n  width: 80px\n  height: 20px;\n}"),
    fix: "End each declaration with `;`, and close each block and comment.",
  },
  checkAddon: inPanorama(({ styles }, report) => {
    for (const { flaw } of styles) {
      if (flaw) report(flaw.span, `this CSS does not parse: ${flaw.message}`);
    }
  }),
};
