import type { Rule } from "../rule";
import { withLayout } from "./examples";
import { inPanorama } from "./reporting";

export const xmlSyntax: Rule = {
  name: "xml-syntax",
  level: "warning",
  manual: {
    harm: "The layout does not load, so none of its panels appear.",
    example: withLayout('<Panel><Label text="Gold"></Panel>'),
    fix: "Close each tag, put each value in quotes, and write `&` as `&amp;`.",
  },
  checkAddon: inPanorama(({ layouts }, report) => {
    for (const { flaw } of layouts) {
      if (flaw) report(flaw.span, `this XML does not parse: ${flaw.message}`);
    }
  }),
};
