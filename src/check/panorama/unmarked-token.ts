import { keyOfSpan } from "../../addon/panorama/span";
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
    for (const { text, span, isWhole, takenBy } of tokenUsesOf(panorama).unmarked) {
      const lower = text.toLowerCase();
      const isOwn = isWhole ? tokens.has(lower) : lower.length > 3 && names.some((name) => name.startsWith(lower));
      if (!isOwn && !/^dota_\w+$/.test(lower)) continue;
      const message = `${text} is not looked up without its #`;
      // A name in a table has other uses, so its mark belongs in the call.
      if (takenBy) report(span, message, undefined, { cause: keyOfSpan(takenBy) });
      else report(span, message, { written: text, meant: [`#${text}`] });
    }
  }),
};
