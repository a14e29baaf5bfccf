// What the rules for events share: the uses that have no partner, and the name that one of them was meant to have.
import {
  type EventFunction,
  type Side,
  certainName,
  eventUsesOf,
  gameEventsOf,
  unfollowedNamesOf,
  usesAmong,
} from "../../addon/panorama/events";
import { NameSet } from "../../addon/panorama/flow/names";
import type { Panorama } from "../../addon/panorama/panorama";
import type { Word } from "../../addon/panorama/span";
import { didYouMean } from "../nearest";
import type { Slip } from "../rule";
import { fileName } from "./reporting";

type Role = EventFunction["role"];

export interface LooseEvent extends Word {
  heardOn: Side;
  slip?: Slip;
  /** The end of a message, where a script that is not loaded has the name. */
  hint: string;
  /** One script that is not loaded leaves all its events loose, and one event may be sent in many places. */
  cause: string;
}

const wordsOf = (name: string) => name.toLowerCase().split(/[\W_]+/);

/** A loose end on the other side that shares half its words is a likelier partner than a name in use. */
function nearestPartner(name: string, role: Role, loose: string[], all: Iterable<string>): Slip | undefined {
  const nearLoose = didYouMean(name, loose);
  // That end has a finding too, and `--fix` would swap the two names if it changed both.
  if (nearLoose && role === "send") return { ...nearLoose, isGuess: true };
  const near = nearLoose ?? didYouMean(name, all);
  const own = wordsOf(name);
  const sharing = loose.filter(
    (other) =>
      2 * wordsOf(other).filter((word) => own.includes(word)).length >= Math.max(own.length, wordsOf(other).length),
  );
  return near ?? (sharing.length === 1 ? { written: name, meant: sharing, isGuess: true } : undefined);
}

function unloadedPartner(panorama: Panorama, name: string): string {
  const script = panorama.unloaded(".js").find(({ text }) => text.includes(`"${name}"`) || text.includes(`'${name}'`));
  return script ? ` (${fileName(script.path)} names it, but is not loaded from the manifest)` : "";
}

function looseAmong(panorama: Panorama, role: Role, heardOn: Side): LooseEvent[] {
  const events = eventUsesOf(panorama);
  const uses = usesAmong(events, role, heardOn);
  const partners = new NameSet(usesAmong(events, role === "send" ? "listen" : "send", heardOn).map(({ name }) => name));
  const partnerSides: Side[] =
    role === "send" ? [heardOn] : heardOn === "server" ? ["interface"] : ["server", "interface"];
  const gameEvents = heardOn === "interface" ? gameEventsOf(panorama) : new Set<string>();
  const own = new NameSet(uses.map(({ name }) => name));
  const loosePartners = [...partners.exact].filter((name) => !own.has(name) && !gameEvents.has(name));

  return uses.flatMap((use) => {
    const word = certainName(panorama, use);
    if (word === undefined || partners.couldHave(word.text) || gameEvents.has(word.text)) return [];
    if (partnerSides.some((side) => unfollowedNamesOf(panorama)[side].couldHave(word.text))) return [];
    const hint = use.by.side === "server" ? unloadedPartner(panorama, word.text) : "";
    return [
      {
        ...word,
        heardOn,
        hint,
        cause: hint || `${heardOn} ${word.text}`,
        slip: nearestPartner(word.text, role, loosePartners, [...partners.exact, ...gameEvents]),
      },
    ];
  });
}

export function looseEvents(panorama: Panorama, role: Role): LooseEvent[] {
  return [...looseAmong(panorama, role, "server"), ...looseAmong(panorama, role, "interface")];
}
