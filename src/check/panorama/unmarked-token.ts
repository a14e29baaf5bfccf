import { englishOf, tokenUsesOf } from "../../addon/panorama/tokens";
import type { Rule } from "../rule";
import { withScript } from "./examples";
import { inPanorama } from "./reporting";

export const unmarkedToken: Rule = {
  name: "unmarked-token",
  level: "warning",
  manual: {
    harm: "`$.Localize` gives back a name without `#` as it is, so players see the token. Older versions of Dota looked it up.",
    example: {
      ...withScript('$.Msg($.Localize("your_lane"));'),
      "resource/addon_english.txt": '"lang" { "Tokens" { "your_lane" "Your lane" } }',
    },
    fix: "Put `#` before the token.",
  },
  checkAddon: inPanorama((panorama, report) => {
    // Some addons put a function in its place that adds the mark.
    if (
      panorama.program.definesMember("Localize", "$") ||
      panorama.unread.some(({ text }) => /\$\.Localize\s*=[^=]/.test(text))
    )
      return;
    const { tokens } = englishOf(panorama);
    const names = [...tokens.keys()];
    for (const { text, span, isWhole } of tokenUsesOf(panorama).unmarked) {
      const lower = text.toLowerCase();
      const isOwn = isWhole ? tokens.has(lower) : lower.length > 3 && names.some((name) => name.startsWith(lower));
      if (isOwn || /^dota_\w+$/.test(lower))
        report(span, `${text} is not looked up without its #`, { written: text, meant: [`#${text}`] });
    }
  }),
};
