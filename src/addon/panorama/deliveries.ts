// Each receiver of an event or of a net table's value, beside all that it may be given.
import {
  type EventUse,
  type Side,
  certainName,
  eventUsesOf,
  gameEventsOf,
  isAddedTo,
  unfollowedNamesOf,
  usesAmong,
} from "./events";
import { couldBe } from "./flow/names";
import { type Payload, type Reading, payloadAt, readingByListener } from "./flow/payloads";
import { type NetTableUse, WRITTEN_VALUE_AT, certainTable, netTableUsesOf } from "./net-table-uses";
import type { Panorama } from "./panorama";

export interface Sent {
  payloads: Payload[];
  /** The fields of all of them. A list's items are named from "1" in Lua, and from "0" in JavaScript. */
  names: Set<string>;
  /** Whether there may be others. */
  isOpen: boolean;
  from: Set<Side>;
}

export interface Delivery {
  /** The event or the net table, in words. */
  what: string;
  reading: Reading;
  /** Absent where nothing sends, or the senders cannot be told. */
  sent?: Sent;
  /** For an event whose listeners are all known. */
  heardOn?: Side;
}

const UNREAD_PAYLOAD: Payload = { fields: [], isOpen: true };

interface Sender {
  side: Side;
  payload: Payload;
}

function namesSentBy({ side, payload }: Sender): string[] {
  return payload.fields.map(({ name }, index) => name?.text ?? String(side === "server" ? index + 1 : index));
}

function sentBy(senders: Sender[]): Sent | undefined {
  if (senders.length === 0) return undefined;
  const payloads = senders.map(({ payload }) => payload);
  return {
    payloads,
    names: new Set(senders.flatMap(namesSentBy)),
    isOpen: payloads.some(({ isOpen }) => isOpen),
    from: new Set(senders.map(({ side }) => side)),
  };
}

function eventDeliveries(panorama: Panorama, heardOn: Side): Delivery[] {
  const uses = eventUsesOf(panorama);
  const unfollowed = unfollowedNamesOf(panorama)[heardOn === "server" ? "interface" : "server"];
  const senders = usesAmong(uses, "send", heardOn);
  const senderOf = ({ route, by }: EventUse): Sender => ({
    side: by.side,
    payload: route ? payloadAt(route, by.dataAt) : UNREAD_PAYLOAD,
  });
  return usesAmong(uses, "listen", heardOn).flatMap((listener) => {
    if (listener.route === undefined) return [];
    // In Lua the sender's index comes before the event.
    const reading = readingByListener(listener.route, listener.by.dataAt, heardOn === "server" ? 1 : 0);
    const name = certainName(panorama, listener)?.text;
    if (name === undefined || gameEventsOf(panorama).has(name) || unfollowed.couldHave(name))
      return [{ what: "", reading }];
    const possible = senders.filter((sender) => couldBe(sender.name, name));
    // A sender of whose event nothing is known does not show that this one is sent at all.
    const sent = possible.some((sender) => sender.name.kind !== "any") ? sentBy(possible.map(senderOf)) : undefined;
    const isAdded = (field: string) => [listener, ...possible].some(({ by }) => isAddedTo(panorama, by, field));
    for (const { text } of reading.reads) if (sent?.names.has(text) === false && isAdded(text)) sent.names.add(text);
    const mayHaveOtherListeners = unfollowedNamesOf(panorama)[heardOn].couldHave(name);
    return [{ what: `the event ${name}`, reading, sent, heardOn: mayHaveOtherListeners ? undefined : heardOn }];
  });
}

function netTableDeliveries(panorama: Panorama): Delivery[] {
  const { reads, writes } = netTableUsesOf(panorama);
  const senderOf = ({ route, side }: NetTableUse): Sender => ({ side, payload: payloadAt(route, WRITTEN_VALUE_AT) });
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
        sent: sentBy(writers.map(senderOf)),
      },
    ];
  });
}

/** Whether any code of the side has the word, as a field or as a string. */
export function isWordOn({ server, scripts, unread }: Panorama, side: Side, word: string): boolean {
  if (side === "server" && (server.hasWord(word) || server.readsField(word))) return true;
  const whole = new RegExp(`(?<![\\w$])${word.replace(/\W/g, ".")}(?![\\w$])`);
  return (side === "server" ? server.unread : [...scripts, ...unread]).some(({ text }) => whole.test(text));
}

export function deliveriesOf(panorama: Panorama): Delivery[] {
  return [
    ...eventDeliveries(panorama, "server"),
    ...eventDeliveries(panorama, "interface"),
    ...netTableDeliveries(panorama),
  ];
}
