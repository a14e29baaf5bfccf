import { type Delivery, type Sent, deliveriesOf, isWordOn } from "../../addon/panorama/deliveries";
import type { Panorama } from "../../addon/panorama/panorama";
import { keyOfSpan } from "../../addon/panorama/span";
import { didYouMean, nearMiss } from "../nearest";
import type { Rule } from "../rule";
import { SERVER, withScript } from "./examples";
import { ADDED_BY_ENGINE, reportMisnamed } from "./misnamed-fields";
import { type ReportAt, inPanorama, listed } from "./reporting";

/** The places of the reads that get their field. A function that serves several events may read it for the sake of one. */
function satisfiedAmong(deliveries: Delivery[]): Set<string> {
  const satisfied = new Set<string>();
  for (const { reading, sent } of deliveries) {
    for (const { text, span } of reading.reads) {
      if (!sent || sent.names.has(text) || reading.supplied.has(text) || ADDED_BY_ENGINE.includes(text))
        satisfied.add(keyOfSpan(span));
    }
  }
  return satisfied;
}

function isStrangeTo(panorama: Panorama, { from }: Sent, name: string): boolean {
  return [...from].every((side) => !isWordOn(panorama, side, name));
}

/**
 * A field that the receiver can do without is a mistake only if one that it never reads is sent instead,
 * or if it has no default and the sender's side has no such word at all. Gives the deliveries of which it has reported a field.
 */
function reportUnsent(panorama: Panorama, deliveries: Delivery[], report: ReportAt): Set<Delivery> {
  const settled = satisfiedAmong(deliveries);
  const reported = new Set<Delivery>();
  for (const delivery of deliveries) {
    const { what, reading, sent } = delivery;
    if (sent === undefined) continue;
    const unread = [...sent.names].filter((name) => !reading.reads.some(({ text }) => text === name));
    const optional = new Set(
      reading.reads.filter((read) => read.isTested || read.mayBeForOthers).map(({ text }) => text),
    );
    const defaulted = new Set(reading.reads.filter(({ hasDefault }) => hasDefault).map(({ text }) => text));
    for (const { text, span, mayBeForOthers } of reading.reads) {
      if (settled.has(keyOfSpan(span)) || (sent.isOpen && !nearMiss(text, unread))) continue;
      const known = [...sent.names, ...(/\.lua$/i.test(span.path) ? ["PlayerID"] : [])];
      const looksOptional = optional.has(text) && unread.length === 0 && !nearMiss(text, known);
      if (looksOptional && (mayBeForOthers || defaulted.has(text) || !isStrangeTo(panorama, sent, text))) continue;
      settled.add(keyOfSpan(span));
      reported.add(delivery);
      const has = sent.names.size === 0 ? "no fields" : listed(sent.names);
      report(span, `${text} is never sent: ${what} has ${has}`, didYouMean(text, known), {
        addition: looksOptional ? "optional" : reading.hasNamesakes ? "namesakes" : undefined,
      });
    }
  }
  return reported;
}

export const unsentField: Rule = {
  name: "unsent-field",
  level: "warning",
  additions: ["optional", "namesakes", "one-sender"],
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
    const reported = reportUnsent(panorama, deliveries, report);
    reportMisnamed(panorama, deliveries, reported, report);
  }),
};
