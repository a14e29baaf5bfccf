import { type English, englishOf, tokenUsesOf } from "../../addon/panorama/tokens";
import { mayBeValveToken } from "../../addon/panorama/valve";
import { remembered } from "../../addon/remembered";
import { didYouMean, nearMiss } from "../nearest";
import type { Rule, Slip } from "../rule";
import { withLayout } from "./examples";
import { inPanorama } from "./reporting";

const MOST_KEPT = 2000;

/** There are thousands to compare with, so the answers are kept. One that may be Valve's has only a near miss. */
const slipsAmong = remembered((tokens: English["tokens"]) => {
  const names = [...tokens.values()].map(({ text }) => text);
  const slips = new Map<string, Slip | undefined>();
  return (token: string) => {
    if (slips.size > MOST_KEPT) slips.clear();
    if (!slips.has(token)) slips.set(token, (mayBeValveToken(token) ? nearMiss : didYouMean)(token, names));
    return slips.get(token);
  };
});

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
    const missing = tokenUsesOf(panorama).shown.filter(({ text }) => !tokens.has(text.toLowerCase()));
    for (const { text, span } of missing) {
      const slip = slipsAmong(tokens)(text);
      if (slip || !mayBeValveToken(text)) report(span, `the English localisation has no token ${text}`, slip);
    }
  }),
};
