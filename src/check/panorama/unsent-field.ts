import { type Delivery, deliveriesOf } from "../../addon/panorama/deliveries";
import { keyOfSpan } from "../../addon/panorama/span";
import { didYouMean, nearMiss } from "../nearest";
import type { Rule } from "../rule";
import { SERVER, withScript } from "./examples";
import { type ReportAt, inPanorama, listed } from "./reporting";

const ADDED_BY_ENGINE = ["PlayerID", "splitscreenplayer"];

/** A field that the receiver can do without is a mistake only if one that it never reads is sent instead. */
function reportUnsent(deliveries: Delivery[], report: ReportAt): void {
  // A function that serves several events may read a field for the sake of one of them.
  const satisfied = new Set<string>();
  for (const { reading, sent } of deliveries) {
    for (const { text, span } of reading.reads) {
      if (!sent || sent.names.has(text) || reading.supplied.has(text) || ADDED_BY_ENGINE.includes(text))
        satisfied.add(keyOfSpan(span));
    }
  }
  for (const { what, reading, sent } of deliveries) {
    if (sent === undefined) continue;
    const unread = [...sent.names].filter((name) => !reading.reads.some(({ text }) => text === name));
    const optional = new Set(reading.reads.filter(({ isTested }) => isTested).map(({ text }) => text));
    for (const { text, span } of reading.reads) {
      if (satisfied.has(keyOfSpan(span))) continue;
      const known = [...sent.names, ...(/\.lua$/i.test(span.path) ? ["PlayerID"] : [])];
      const isSlip = nearMiss(text, unread) !== undefined;
      if (!isSlip && (sent.isOpen || (optional.has(text) && unread.length === 0 && !nearMiss(text, known)))) continue;
      satisfied.add(keyOfSpan(span));
      const has = sent.names.size === 0 ? "no fields" : listed(sent.names);
      report(span, `${text} is never sent: ${what} has ${has}`, didYouMean(text, known));
    }
  }
}

/** Of several senders, one may misspell a field that the others get right. */
function reportMisspelt(deliveries: Delivery[], report: ReportAt): void {
  const read = new Set(deliveries.flatMap(({ reading }) => reading.reads.map(({ text }) => text)));
  for (const { what, reading, sent } of deliveries) {
    const wanted = reading.reads.map(({ text }) => text).filter((name) => sent?.names.has(name));
    for (const { fields } of sent?.payloads ?? []) {
      const given = fields.flatMap(({ name }) => name ?? []);
      const lacking = wanted.filter((name) => !given.some(({ text }) => text === name));
      for (const { text, span } of given.filter((name) => !read.has(name.text))) {
        const slip = nearMiss(text, lacking);
        if (slip) report(span, `${slip.meant[0]} is read of ${what}, and here ${text} is sent instead`, slip);
      }
    }
  }
}

export const unsentField: Rule = {
  name: "unsent-field",
  level: "warning",
  manual: {
    harm: "The field of the event, or of the net table's value, is always `nil` or `undefined`.",
    example: {
      ...withScript('GameEvents.SendCustomGameEventToServer("pick_lane", { name: "top" });'),
      [SERVER]: 'CustomGameEventManager:RegisterListener("pick_lane", function(_, event)\n  print(event.lane)\nend)',
    },
    fix: "Use one name on both sides. The engine adds `PlayerID`, in that spelling, to what a player sends.",
  },
  checkAddon: inPanorama((panorama, report) => {
    const deliveries = deliveriesOf(panorama);
    reportUnsent(deliveries, report);
    reportMisspelt(deliveries, report);
  }),
};
