// Each receiver of an event or of a net table's value, beside all that it may be given.
import {
  type EventUse,
  type Side,
  certainName,
  eventUsesOf,
  gameEventsOf,
  unfollowedNamesOf,
  usesAmong,
} from "./events";
import { couldBe } from "./flow/names";
import { type Payload, type Reading, payloadAt, readingByListener } from "./flow/payloads";
import { type NetTableUse, WRITTEN_VALUE_AT, certainTable, netTableUsesOf } from "./net-table-uses";
import type { Panorama } from "./panorama";

export interface Sent {
  payloads: Payload[];
  /** The fields of all of them. A list's items are named from "1". */
  names: Set<string>;
  /** Whether there may be others. */
  isOpen: boolean;
}

export interface Delivery {
  /** The event or the net table, in words. */
  what: string;
  reading: Reading;
  /** Absent where nothing sends, or the senders cannot be told. */
  sent?: Sent;
}

const UNREAD_PAYLOAD: Payload = { fields: [], isOpen: true };

function sentIn(payloads: Payload[]): Sent | undefined {
  if (payloads.length === 0) return undefined;
  const names = new Set(
    payloads.flatMap(({ fields }) => fields.map(({ name }, index) => name?.text ?? String(index + 1))),
  );
  return { payloads, names, isOpen: payloads.some(({ isOpen }) => isOpen) };
}

function eventDeliveries(panorama: Panorama, heardOn: Side): Delivery[] {
  const uses = eventUsesOf(panorama);
  const unfollowed = unfollowedNamesOf(panorama)[heardOn === "server" ? "interface" : "server"];
  const senders = usesAmong(uses, "send", heardOn);
  const payloadOf = ({ route, by }: EventUse) => (route ? payloadAt(route, by.dataAt) : UNREAD_PAYLOAD);
  return usesAmong(uses, "listen", heardOn).flatMap((listener) => {
    if (listener.route === undefined) return [];
    // In Lua the sender's index comes before the event.
    const reading = readingByListener(listener.route, listener.by.dataAt, heardOn === "server" ? 1 : 0);
    const name = certainName(panorama, listener)?.text;
    if (name === undefined || gameEventsOf(panorama).has(name) || unfollowed.couldHave(name))
      return [{ what: "", reading }];
    const sent = sentIn(senders.filter((sender) => couldBe(sender.name, name)).map(payloadOf));
    return [{ what: `the event ${name}`, reading, sent }];
  });
}

function netTableDeliveries(panorama: Panorama): Delivery[] {
  const { reads, writes } = netTableUsesOf(panorama);
  const payloadOf = ({ route }: NetTableUse) => payloadAt(route, WRITTEN_VALUE_AT);
  return reads.flatMap((read) => {
    const reading = read.reading?.();
    if (reading === undefined) return [];
    const table = certainTable(panorama, read)?.text;
    if (table === undefined || unfollowedNamesOf(panorama).server.couldHave(table)) return [{ what: "", reading }];
    // A listener is called for every key, whichever it compares with.
    const [first] = read.keys;
    const key = read.keys.length === 1 && first.kind === "exact" && !read.isListener ? first.text : undefined;
    const writers = writes.filter(
      (write) => couldBe(write.table, table) && (key === undefined || write.keys.some((each) => couldBe(each, key))),
    );
    return [
      {
        what: `${key === undefined ? "" : `${key} in `}the net table ${table}`,
        reading,
        sent: sentIn(writers.map(payloadOf)),
      },
    ];
  });
}

export function deliveriesOf(panorama: Panorama): Delivery[] {
  return [
    ...eventDeliveries(panorama, "server"),
    ...eventDeliveries(panorama, "interface"),
    ...netTableDeliveries(panorama),
  ];
}
