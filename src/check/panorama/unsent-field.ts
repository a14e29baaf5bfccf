import { type EventUse, type Side, eventUsesOf, unfollowedNamesOf, usesAmong } from "../../addon/panorama/events";
import { NameSet, couldBe } from "../../addon/panorama/flow/names";
import { type Payload, type Reading, payloadAt, readingByListener } from "../../addon/panorama/flow/payloads";
import { type NetTableUse, WRITTEN_VALUE_AT, netTableUsesOf } from "../../addon/panorama/net-table-uses";
import type { Panorama } from "../../addon/panorama/panorama";
import { keyOfSpan } from "../../addon/panorama/span";
import { remembered } from "../../addon/remembered";
import { didYouMean, nearMiss } from "../nearest";
import type { Rule } from "../rule";
import { SERVER, withScript } from "./examples";
import { certainName, gameEventsOf } from "./loose-events";
import { type ReportAt, inPanorama, listed } from "./reporting";

/** One receiver, and all that it may be given. */
interface Delivery {
  /** An event's name, or a net table's key, for the message. */
  what: string;
  reading: Reading;
  /** Absent where that cannot be told. */
  sent?: Set<string>;
}

const ADDED_BY_ENGINE = ["PlayerID", "splitscreenplayer"];

function fieldsOf(payloads: (Payload | undefined)[]): Set<string> | undefined {
  if (payloads.length === 0 || payloads.some((payload) => payload === undefined || payload.isOpen)) return undefined;
  return new Set(
    payloads.flatMap((payload) => payload?.fields ?? []).map(({ name }, index) => name?.text ?? String(index + 1)),
  );
}

function eventDeliveries(panorama: Panorama, heardOn: Side): Delivery[] {
  const events = eventUsesOf(panorama);
  const gameEvents = gameEventsOf(panorama);
  const senders = usesAmong(events, "send", heardOn);
  const payloadOf = remembered(({ route, by }: EventUse) => route && payloadAt(route, by.dataAt));
  return usesAmong(events, "listen", heardOn).flatMap((listener) => {
    const { route, by } = listener;
    if (route === undefined) return [];
    const reading = readingByListener(route, by.dataAt, heardOn === "server" ? 1 : 0);
    const name = certainName(panorama, listener)?.text;
    const sides: Side[] = heardOn === "server" ? ["interface"] : ["server"];
    if (
      name === undefined ||
      gameEvents.has(name) ||
      sides.some((side) => unfollowedNamesOf(panorama)[side].couldHave(name))
    )
      return [{ what: "", reading }];
    const sent = fieldsOf(senders.filter((sender) => couldBe(sender.name, name)).map(payloadOf));
    return [{ what: `the event ${name}`, reading, sent }];
  });
}

function netTableDeliveries(panorama: Panorama): Delivery[] {
  const { reads, writes } = netTableUsesOf(panorama);
  const payloadOf = remembered(({ route }: NetTableUse) => payloadAt(route, WRITTEN_VALUE_AT));
  const unfollowed = unfollowedNamesOf(panorama).server;
  return reads.flatMap(({ table, keys, reading, route, side }) => {
    if (reading === undefined || (side === "server" && !panorama.server.runs(route.origin.span.path))) return [];
    if (table.kind !== "exact" || route.isGuess || unfollowed.couldHave(table.text))
      return [{ what: "", reading: reading() }];
    const [key] = keys;
    const isOneKey = keys.length === 1 && key.kind === "exact" && route.call.name === "GetTableValue";
    const writers = writes.filter(
      (write) => couldBe(write.table, table.text) && (!isOneKey || new NameSet(write.keys).couldHave(key.text)),
    );
    const sent = fieldsOf(writers.map(payloadOf));
    return [
      {
        what: isOneKey ? `${key.text} in the net table ${table.text}` : `the net table ${table.text}`,
        reading: reading(),
        sent,
      },
    ];
  });
}

function reportUnsent(deliveries: Delivery[], report: ReportAt): void {
  // A function that serves several events may read a field for the sake of one of them.
  const satisfied = new Set<string>();
  for (const { reading, sent } of deliveries) {
    for (const { text, span } of reading.reads) {
      if (!sent || sent.has(text) || reading.supplied.has(text)) satisfied.add(keyOfSpan(span));
    }
  }
  for (const { what, reading, sent = new Set<string>() } of deliveries) {
    const unread = [...sent].filter((field) => !reading.reads.some(({ text }) => text === field));
    const optional = new Set(reading.reads.filter(({ isTested }) => isTested).map(({ text }) => text));
    for (const { text, span } of reading.reads) {
      if (satisfied.has(keyOfSpan(span)) || ADDED_BY_ENGINE.includes(text)) continue;
      // A field that the receiver can do without is a mistake only if one that it never reads is nearly the same.
      if (optional.has(text) && !nearMiss(text, unread)) continue;
      satisfied.add(keyOfSpan(span));
      const has = sent.size === 0 ? "no fields" : `only ${listed(sent)}`;
      report(
        span,
        `${text} is never sent: ${what} has ${has}`,
        didYouMean(text, [...sent, ...(/\.lua$/i.test(span.path) ? ["PlayerID"] : [])]),
      );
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
    reportUnsent(
      [
        ...eventDeliveries(panorama, "server"),
        ...eventDeliveries(panorama, "interface"),
        ...netTableDeliveries(panorama),
      ],
      report,
    );
  }),
};
