// The fields of an event, as the interface would fill them in for one player.
import type { SentField } from "../../addon/panorama/sent";
import { ownedBy } from "../../game/abilities/ability";
import type { Dice } from "../../game/engine/dice";
import type { Networked } from "../../game/engine/networked";
import type { Player } from "../../game/entities/records";
import { latestEventsFor, netTablesOf } from "../../game/match/network";

export interface Payload {
  fields: Record<string, Networked>;
  /** A field holds something that the server has sent, which we take the interface to send back. */
  isGuessed: boolean;
}

type Answer = (player: Player, dice: Dice) => Networked | undefined;

const anyOwned =
  (isItem: boolean): Answer =>
  ({ hero }, dice) =>
    hero && dice.pick(ownedBy(hero).filter((each) => each.isItem === isItem && !each.isHidden))?.index;

/** What the client's own functions give, by the expression that a field is set to. */
const CLIENT_ANSWERS: [expression: RegExp, answer: Answer][] = [
  [/^(\w+\.GetLocalPlayer(ID)?\(\)|Game\.GetLocalPlayerInfo\(\)\.player_id|local_?player_?id)$/i, ({ id }) => id],
  [
    /^Players\.(GetPlayerHeroEntityIndex\(.*\)|GetLocalPlayerPortraitUnit\(\)|GetSelectedEntities\(.*\)\[0\])$/,
    ({ hero }) => hero?.index,
  ],
  [/^(Players\.)?GetSelectedEntities\(.*\)$/, ({ hero }) => hero && { 0: hero.index }],
  [/^Players\.GetPlayerSelectedHero\(.*\)$/, ({ hero }) => hero?.unitName],
  [/^Players\.GetTeam\(.*\)$/, ({ team }) => team],
  [/^Players\.GetPlayerName\(.*\)$/, ({ name }) => name],
  [/^Entities\.GetAbility\(.*\)$/, anyOwned(false)],
  [/^Entities\.GetItemInSlot\(.*\)$/, anyOwned(true)],
  [
    /^(GameUI\.GetScreenWorldPosition|Entities\.GetAbsOrigin)\(.*\)$/,
    ({ hero }) => hero && { 0: hero.position.x, 1: hero.position.y, 2: hero.position.z },
  ],
  [/^Game\.GetGameTime\(\)$/, ({ world }) => world.gameClock.time],
  [/^\$\.Language\(\)$/, () => "english"],
  [
    /^![\w.]+$|\.(checked|IsSelected\(\)|BHasClass\(.*\)|Is(Alt|Shift|Control)Down\(\))$/,
    (_, dice) => dice.integer(0, 1),
  ],
  [/(entry|input)\w*["')]*\.text$/i, () => "hello"],
];

/** Things that go by a name which tells their kind. */
const KINDS_OF_NAME: [word: RegExp, name: RegExp][] = [
  [/hero_?(name)?$/i, /^npc_dota_hero_\w+$/],
  [/item_?(name)?$/i, /^item_\w+$/],
];
const MOST_SEEN = 20_000;

/** Every key and plain value that this player's interface has been sent, or can read. */
function seenBy(player: Player): [key: string, value: Networked][] {
  const events = latestEventsFor(player);
  const tables = [...netTablesOf(player.world).values()].flatMap((table) => [...table]);
  const seen = [...events.map(({ name, data = {} }): [string, Networked] => [name, data]), ...tables];
  for (const [, value] of seen) {
    if (typeof value === "object" && seen.length < MOST_SEEN) seen.push(...Object.entries(value));
  }
  return seen;
}

/** What the server has sent under the name from which the interface takes the field. */
function echoOf({ name, source }: SentField, player: Player, dice: Dice): Networked | undefined {
  const seen = seenBy(player);
  const key = /\.(\w+)$/.exec(source)?.[1];
  const echoes = seen.filter(([each, value]) => each === key && typeof value !== "object").map(([, value]) => value);
  const kind = KINDS_OF_NAME.find(([word]) => word.test(source) || word.test(name))?.[1];
  if (echoes.length > 0 || kind === undefined) return dice.pick(echoes);
  return dice.pick(seen.flat().filter((each) => typeof each === "string" && kind.test(each)));
}

/** Where a field is computed too, such literals are only what its variable holds before that. */
export function literalsOf({ values, isComputed }: SentField): SentField["values"] {
  return values.filter((value) => !isComputed || (value !== "" && value !== -1 && value !== 0));
}

/** How many payloads it takes to send each literal once. */
export function variantsOf(fields: SentField[]): number {
  return Math.max(1, ...fields.map((field) => Math.max(literalsOf(field).length, variantsOf(field.fields ?? []))));
}

/** Nothing if there is a field whose value we cannot tell. */
export function payloadOf(fields: SentField[], variant: number, player: Player, dice: Dice): Payload | undefined {
  const payload: Payload = { fields: {}, isGuessed: false };
  for (const field of fields) {
    const { name, source } = field;
    const values = literalsOf(field);
    const answer = CLIENT_ANSWERS.find(([expression]) => expression.test(source))?.[1];
    let value: Networked | undefined;
    if (answer !== undefined) value = answer(player, dice);
    else if (values.length > 0) {
      const literal = values[variant % values.length];
      value = typeof literal === "boolean" ? Number(literal) : literal;
      payload.isGuessed ||= field.isComputed;
    } else if (field.fields !== undefined) {
      const inner = payloadOf(field.fields, variant, player, dice);
      value = inner?.fields;
      payload.isGuessed ||= inner?.isGuessed ?? false;
    } else if (name === "PlayerID") value = player.id;
    else {
      value = echoOf(field, player, dice);
      payload.isGuessed = true;
    }
    if (value === undefined) return undefined;
    payload.fields[name] = value;
  }
  return payload;
}
