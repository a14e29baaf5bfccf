import { apiTypes } from "../../addon/lua/api-types";
import { textOf } from "../../addon/lua/values";
import { GAME_MODE } from "../examples";
import { didYouMean } from "../nearest";
import type { Rule } from "../rule";
import type { Subject } from "../subject";

/** Those that the addon declares or fires. */
function ownEvents({ addon, scripts }: Subject): Set<string | undefined> {
  const files = addon.files.list("{scripts,resource}/*{.gameevents,events.txt,events.res}");
  const declared = files.flatMap((file) => addon.files.text(file)?.match(/\w+/g) ?? []);
  const fired = [...scripts.callsOf("FireGameEvent", "FireGameEventLocal")].map(([, { args }]) => textOf(args.at(0)));
  return new Set([...declared, ...fired]);
}

export const unknownGameEvent: Rule = {
  name: "unknown-game-event",
  level: "warning",
  manual: {
    harm: "The listener of an event that the game does not have is never called. Patches remove events too.",
    example: { [GAME_MODE]: `ListenToGameEvent("entity_kiled", print, nil)` },
    fix: "Correct the name, or declare an event of your own in `scripts/custom.gameevents`.",
  },
  checkAddon(subject, report) {
    const { gameEvents } = apiTypes();
    for (const [{ path }, { args }] of subject.scripts.callsOf("ListenToGameEvent")) {
      const name = textOf(args.at(0));
      if (name === undefined || name in gameEvents || subject.once(ownEvents).has(name)) continue;
      report({
        file: path,
        at: args[0].at,
        message: `the game has no event ${name}`,
        slip: didYouMean(name, Object.keys(gameEvents)),
      });
    }
  },
};
