// The half of `unsent-field` that looks at each sender: one may misname a field that the others get right.
import { addTo } from "../../addon/groups";
import { type Delivery, isWordOn } from "../../addon/panorama/deliveries";
import type { Payload } from "../../addon/panorama/flow/payloads";
import type { Panorama } from "../../addon/panorama/panorama";
import { nearMiss } from "../nearest";
import type { Slip } from "../rule";
import type { ReportAt } from "./reporting";

export const ADDED_BY_ENGINE = ["PlayerID", "splitscreenplayer"];

const namesIn = ({ fields }: Payload) => new Set(fields.flatMap(({ name }) => name?.text ?? []));
const namesReadBy = ({ reading }: Delivery) => reading.reads.map(({ text }) => text);

/** The field that the receiver reads, and that `payload` lacks where it has `unread`. The other tables are the evidence. */
function fieldInPlaceOf(unread: string, payload: Payload, delivery: Delivery): Slip | undefined {
  const { reading, sent } = delivery;
  const own = namesIn(payload);
  const lacking = [...new Set(namesReadBy(delivery))].filter(
    (name) => !own.has(name) && !ADDED_BY_ENGINE.includes(name),
  );
  const near = nearMiss(unread, lacking);
  if (near || payload.isOpen) return near;

  const others = [...(sent?.payloads ?? []), ...reading.ofOtherCallers].filter((each) => each !== payload).map(namesIn);
  // What several senders give and nobody reads is left over, and stands for no other field.
  if (others.some((other) => other.has(unread))) return undefined;
  const kept = [...own].filter((name) => name !== unread);
  const twins = others.filter((other) => other.size === own.size && kept.every((name) => other.has(name)));
  // A table with further fields of its own is another kind of message.
  const isLikeOthers = others.length > 0 && kept.every((name) => others.some((other) => other.has(name)));
  const isInAllOthers = (name: string) => isLikeOthers && others.every((other) => other.has(name));
  const meant = lacking.filter((name) => twins.some((twin) => twin.has(name)) || isInAllOthers(name));
  return meant.length === 0 ? undefined : { written: unread, meant, isGuess: true };
}

/** Whether no listener of the event can read the field. */
function isUnread(panorama: Panorama, name: string, { heardOn }: Delivery, listeners: Delivery[]): boolean {
  if (heardOn === undefined || listeners.some((listener) => namesReadBy(listener).includes(name))) return false;
  return listeners.every(({ reading }) => !reading.isOpen) || !isWordOn(panorama, heardOn, name);
}

/** `reported` are the deliveries in which the receiver's side has a finding already. */
export function reportMisnamed(
  panorama: Panorama,
  deliveries: Delivery[],
  reported: Set<Delivery>,
  report: ReportAt,
): void {
  const readOfAnything = new Set(deliveries.flatMap(namesReadBy));
  const byWhat = new Map<string, Delivery[]>();
  for (const delivery of deliveries) addTo(byWhat, delivery.what, delivery);
  // A listener whose event is not certain may hear any.
  const readOfAnyEvent = new Set(byWhat.get("")?.flatMap(namesReadBy));

  for (const delivery of deliveries) {
    const { what, sent } = delivery;
    const wanted = namesReadBy(delivery).filter((name) => sent?.names.has(name));
    for (const payload of sent?.payloads ?? []) {
      const own = namesIn(payload);
      const lacking = wanted.filter((name) => !own.has(name));
      for (const { text, span } of payload.fields.flatMap(({ name }) => name ?? [])) {
        const misspelt = readOfAnything.has(text) ? undefined : nearMiss(text, lacking);
        const mayBeMisnamed =
          !misspelt &&
          !reported.has(delivery) &&
          !readOfAnyEvent.has(text) &&
          !ADDED_BY_ENGINE.includes(text) &&
          isUnread(panorama, text, delivery, byWhat.get(what) ?? []);
        const slip = mayBeMisnamed ? fieldInPlaceOf(text, payload, delivery) : misspelt;
        if (slip === undefined) continue;
        report(span, `${slip.meant[0]} is read of ${what}, and here ${text} is sent instead`, slip, {
          addition: misspelt && !delivery.reading.hasNamesakes ? undefined : "one-sender",
        });
      }
    }
  }
}
