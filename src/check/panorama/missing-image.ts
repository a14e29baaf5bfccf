import type { Rule } from "../rule";
import { withLayout } from "./examples";
import { reportMissing } from "./missing-files";
import { inPanorama } from "./reporting";

const FEW = 3;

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
    const missing = references.filter(({ target }) => target.status === "missing");
    const count = new Set(missing.map(({ target }) => target.name.toLowerCase())).size;
    const hasPictures = [...panorama.folder.names.keys()].some((name) => name.startsWith("images/custom_game/"));
    if (hasPictures || count <= FEW) reportMissing(panorama, references, report);
    else
      report(
        missing[0].address.span,
        `the interface names ${count} pictures under images/custom_game, and there are none; perhaps they are kept out of the repository`,
      );
  }),
};
