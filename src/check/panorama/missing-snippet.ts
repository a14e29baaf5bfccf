import { panelsOf } from "../../addon/panorama/panels";
import { didYouMean } from "../nearest";
import type { Rule } from "../rule";
import { withScript } from "./examples";
import { inPanorama } from "./reporting";

export const missingSnippet: Rule = {
  name: "missing-snippet",
  level: "warning",
  manual: {
    harm: "The panel stays empty, and the script fails when it looks for the snippet's children.",
    example: withScript('$.CreatePanel("Panel", $.GetContextPanel(), "").BLoadLayoutSnippet("PlayerRow");'),
    fix: 'Correct the name, or add `<snippet name="…">` to the layout\'s `<snippets>`.',
  },
  checkAddon: inPanorama((panorama, report) => {
    if (panorama.hasCompiledParts || panorama.layouts.some(({ flaw }) => flaw)) return;
    const { snippets, loadedSnippets } = panelsOf(panorama);
    const known = new Set(snippets.map(({ text }) => text.toLowerCase()));
    for (const { text, span } of loadedSnippets) {
      if (known.has(text.toLowerCase())) continue;
      const slip = didYouMean(
        text,
        snippets.map((snippet) => snippet.text),
      );
      report(span, `no layout has a snippet ${text}`, slip);
    }
  }),
};
