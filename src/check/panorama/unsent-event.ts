import { nearMiss } from "../nearest";
import type { Rule } from "../rule";
import { SERVER, withScript } from "./examples";
import { looseEvents } from "./loose-events";
import { inPanorama } from "./reporting";

export const unsentEvent: Rule = {
  name: "unsent-event",
  level: "warning",
  manual: {
    harm: "The listener never runs.",
    example: {
      ...withScript('GameEvents.Subscribe("lane_chosen", $.Msg);'),
      [SERVER]: 'CustomGameEventManager:Send_ServerToAllClients("lane_picked", {})',
    },
    fix: "Use one name on both sides, send the event, or remove the listener.",
  },
  checkAddon: inPanorama((panorama, report) => {
    for (const { text, span, heardOn, hint, slip, cause } of looseEvents(panorama, "listen")) {
      // Dota gains events with every patch, and nearly all start so.
      const mayBeNew = heardOn === "interface" && /^dota_/.test(text) && !nearMiss(text, slip?.meant ?? []);
      const nobody = heardOn === "server" ? "no script that the interface loads sends it" : "nothing sends it";
      if (!mayBeNew) report(span, `${text} is listened for, but ${nobody}${hint}`, slip, { cause });
    }
  }),
};
