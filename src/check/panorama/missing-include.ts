import type { Rule } from "../rule";
import { withLayout } from "./examples";
import { reportMissing } from "./missing-files";
import { inPanorama } from "./reporting";

export const missingInclude: Rule = {
  name: "missing-include",
  level: "warning",
  manual: {
    harm: "A layout, a script or a style sheet is named by an `<include>`, an `@import`, the manifest or a script, and cannot be loaded.",
    example: withLayout(
      '<styles><include src="file://{resources}/styles/custom_game/buttons.css" /></styles>',
      "<Panel />",
    ),
    fix: "Correct the path, or add the file. `file://{resources}/` is the Panorama folder.",
  },
  checkAddon: inPanorama((panorama, report) => {
    const references = panorama.references.filter(({ target }) => /\.(xml|js|css)$/i.test(target.name));
    reportMissing(panorama, references, report);
  }),
};
