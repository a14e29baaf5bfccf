import { ENGLISH } from "../examples";
import type { Rule } from "../rule";
import { tokenFiles } from "./tokens";

/** Both of a text's inner quotes, where the line goes on after what the engine takes for its end. */
const REST_OF_LINE = /(?![ \t]*(?:\/\/|\[|[}\r\n]|$))((?:[^"\r\n]*"){2,}?)(?=[ \t]*(?:\/\/.*|\[.*|\}.*)?$)/my;

export const quoteInText: Rule = {
  name: "quote-in-text",
  level: "warning",
  manual: {
    harm: "A quote inside a text ends it. Players see the text cut short, and what follows becomes a token of its own.",
    example: {
      [ENGLISH]: `"lang" { "Tokens" {
          "DOTA_Tooltip_ability_gust_Lore" "Sailors say "run" when it comes."
        } }`,
    },
    fix: "Write `\\\"` or `'` inside a text.",
  },
  checkDefinitions(addon, report) {
    for (const { file, text, tokens } of tokenFiles(addon)) {
      let reportedUpTo = 0;
      for (const { name, textEnd } of tokens) {
        // After a sound text comes a key in quotes, if anything.
        if (textEnd <= reportedUpTo || text[textEnd - 1] !== '"' || /^\s*("|$)/.test(text.slice(textEnd, textEnd + 40)))
          continue;
        REST_OF_LINE.lastIndex = textEnd;
        const rest = REST_OF_LINE.exec(text)?.[1];
        if (rest === undefined) continue;
        const [start, end] = [textEnd - 1, textEnd + rest.length - 1];
        const escaped = text.slice(start, end).replace(/(?<!\\)"/g, '\\"');
        const fixes = [{ title: "Escape the quotes", edits: [{ file, start, end, text: escaped }] }];
        report({ file, at: start, end, message: `this quote ends the text of ${name} early`, fixes });
        reportedUpTo = end + 1;
      }
    }
  },
};
