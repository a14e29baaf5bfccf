import { certainName, eventUsesOf, usesAmong } from "../../addon/panorama/events";
import { routinesAmong } from "../../addon/panorama/flow/program";
import { resolveArgument } from "../../addon/panorama/flow/routes";
import type { Rule } from "../rule";
import { SERVER, withScript } from "./examples";
import { inPanorama } from "./reporting";

export const listenerArguments: Rule = {
  name: "listener-arguments",
  level: "warning",
  manual: {
    harm: "The engine gives a custom event's listener a number, and then the event. Taking a field of the number is an error.",
    example: {
      ...withScript('GameEvents.SendCustomGameEventToServer("pick_lane", { lane: "top" });'),
      [SERVER]: 'CustomGameEventManager:RegisterListener("pick_lane", function(event)\n  print(event.lane)\nend)',
    },
    fix: "Write `function(_, event)`. A method gets the number as `self`, so register `function(_, event) self:OnPick(event) end`.",
  },
  checkAddon: inPanorama((panorama, report) => {
    for (const use of usesAmong(eventUsesOf(panorama), "listen", "server")) {
      const name = certainName(panorama, use);
      const listeners = use.route ? routinesAmong(resolveArgument(use.route, use.by.dataAt)) : [];
      if (name === undefined || listeners.length !== 1) continue;
      // A function that scripts call too may tell a number from a table.
      const read =
        panorama.server.program.callersOf(listeners[0]).length === 0 ? listeners[0].usageOf(0).reads.at(0) : undefined;
      if (read)
        report(
          read.span,
          `${read.text} is taken of a number: a listener for ${name.text} gets the sender's index first, and then the event`,
        );
    }
  }),
};
