import { englishOf, tokenUsesOf } from "../../addon/panorama/tokens";
import { mayBeValveToken } from "../../addon/panorama/valve";
import { didYouMean, nearMiss } from "../nearest";
import type { Rule } from "../rule";
import { withLayout } from "./examples";
import { inPanorama } from "./reporting";

export const missingToken: Rule = {
  name: "missing-token",
  level: "warning",
  manual: {
    harm: "Players see the token's name in the place of its text.",
    example: {
      ...withLayout('<Panel><Label text="#chosen_lane" /></Panel>'),
      "resource/addon_english.txt": '"lang" { "Tokens" { "chosen_lanes" "Your lane" } }',
    },
    fix: "Correct the name, or add the token to `resource/addon_english.txt`, which every other language falls back on.",
  },
  checkAddon: inPanorama((panorama, report) => {
    const { tokens, isComplete } = englishOf(panorama);
    if (!isComplete) return;
    const names = [...tokens.values()].map(({ text }) => text);
    for (const { text, span } of tokenUsesOf(panorama).shown) {
      if (tokens.has(text.toLowerCase())) continue;
      if (mayBeValveToken(text) && !nearMiss(text, names)) continue;
      report(span, `the English localisation has no token ${text}`, didYouMean(text, names));
    }
  }),
};
