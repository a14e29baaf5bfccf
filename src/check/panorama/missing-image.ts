import type { Rule } from "../rule";
import { withLayout } from "./examples";
import { reportMissing } from "./missing-files";
import { inPanorama } from "./reporting";

export const missingImage: Rule = {
  name: "missing-image",
  level: "warning",
  manual: {
    harm: "Players see an empty space where the picture should be.",
    example: withLayout('<Panel><Image src="file://{images}/custom_game/logo.png" /></Panel>'),
    fix: "Correct the path, or add the picture. `file://{images}/` is `images/` in the Panorama folder.",
  },
  checkAddon: inPanorama((panorama, report) => {
    const references = panorama.references.filter(({ target }) => /\.(png|jpe?g|psd|tga|svg|webm)$/i.test(target.name));
    reportMissing(panorama, references, report);
  }),
};
