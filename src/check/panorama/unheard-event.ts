import type { Rule } from "../rule";
import { SERVER, withScript } from "./examples";
import { looseEvents } from "./loose-events";
import { inPanorama } from "./reporting";

export const unheardEvent: Rule = {
  name: "unheard-event",
  level: "warning",
  manual: {
    harm: "The event is dropped, with no message on either side.",
    example: {
      ...withScript('GameEvents.SendCustomGameEventToServer("pick_lanes", {});'),
      [SERVER]: 'CustomGameEventManager:RegisterListener("pick_lane", print)',
    },
    fix: "Use one name on both sides, add the listener, or add the listener's layout to the manifest.",
  },
  checkAddon: inPanorama((panorama, report) => {
    for (const { text, span, heardOn, hint, slip, cause } of looseEvents(panorama, "send")) {
      const nobody =
        heardOn === "server"
          ? "the server has no listener for it"
          : "no script that the interface loads subscribes to it";
      report(span, `${text} is sent, but ${nobody}${hint}`, slip, { cause });
    }
  }),
};
