// What the interface sends to the server, for whoever wants to play its part.
import { locator } from "../../text/position";
import { causesOf } from "./causes";
import { eventUsesOfInterface, usesAmong } from "./events";
import type { Field, Value } from "./flow/code";
import { payloadOn } from "./flow/payloads";
import { type Route, resolveArgument, routesFrom } from "./flow/routes";
import { type Panorama, readPanorama } from "./panorama";
import type { AddonSource } from "./source";
import type { Span } from "./span";

export interface SentField {
  name: string;
  /** The literals that it can be; none where it is computed. */
  values: (string | number | boolean)[];
  /** Whether anything but those literals can reach it. */
  isComputed: boolean;
  /** The expression as it is written; for a variable that is set once, or a parameter, the one that reaches it. */
  source: string;
  /** Of an object or a list. Items are named from "0". */
  fields?: SentField[];
}

export interface SentEvent {
  name: string;
  fields: SentField[];
  hasOtherFields: boolean;
  /** From the addon's game folder. Behind a wrapper, this is the call of the wrapper. */
  file: string;
  line: number;
  layout?: string;
  /** Such as `onactivate="PickLane('top')"`. */
  handler?: string;
  /** The `type` of the manifest's element behind its layout, or "loading" for the loading screen. */
  screen?: string;
  /** An event from the server, where only listeners lead to this one or make its button. */
  after?: string;
  /** Whether it is sent when its layout loads, with no click. */
  isAtLoad: boolean;
}

const MOST_NESTING = 3;

/** For a parameter, the argument that reaches it. */
function sourceOf({ bindings }: Route, field: Field): string {
  let { source } = field;
  let value = field.value();
  for (let step = 0; step < bindings.size && value.kind === "parameter"; step++) {
    const call = bindings.get(value.routine);
    if (call === undefined) break;
    source = call.sourceOf(value.index) ?? source;
    value = call.argument(value.index);
  }
  return source;
}

function asNumber(value: Value): Value {
  const number = value.kind === "text" ? Number.parseFloat(value.text) : NaN;
  return Number.isFinite(number) ? { kind: "literal", literal: number } : value;
}

/** What a field can be, looking through `parseInt(x)` and `Number(x)`. */
function valuesOf({ program, bindings }: Route, field: Field): Value[] {
  const value = field.value();
  if (value.kind !== "result" || !/^(parseInt|parseFloat|Number)$/.test(value.call.name))
    return program.resolve(value, bindings);
  return program.resolve(value.call.argument(0), bindings).map(asNumber);
}

function sentFields(route: Route, fields: Field[], depth: number): SentField[] {
  const byName = new Map<string, SentField>();
  for (const [index, field] of fields.entries()) {
    const name = field.name?.text ?? String(index);
    const sent = byName.get(name) ?? { name, values: [], isComputed: false, source: sourceOf(route, field) };
    byName.set(name, sent);
    for (const value of valuesOf(route, field)) {
      const literal = value.kind === "text" ? value.text : value.kind === "literal" ? value.literal : undefined;
      sent.isComputed ||= literal === undefined && value.kind !== "table" && value.kind !== "nothing";
      if (literal !== undefined && !sent.values.includes(literal)) sent.values.push(literal);
      if (value.kind === "table" && depth < MOST_NESTING) sent.fields = sentFields(route, value.fields, depth + 1);
    }
  }
  return [...byName.values()];
}

/** The table that is sent, and the values of its fields. */
function valuesSent(route: Route): Value[] {
  const values = payloadOn(route, 1).fields.flatMap((field) => valuesOf(route, field));
  return [...resolveArgument(route, 1), ...values];
}

/** The type of the manifest's element that loads the layout, itself or through its scripts. */
function screenOf(panorama: Panorama, first: string): string | undefined {
  const paths = new Set([first]);
  for (const path of paths) {
    if (/\/custom_loading_screen\.xml$/i.test(path)) return "loading";
    for (const { address, target } of panorama.references) {
      if (target.status !== "own" || target.path !== path) continue;
      const layouts = panorama.contextsOf(address.span.path).map(({ layout }) => layout);
      const element = layouts
        .flatMap(({ panels }) => panels)
        .find(({ attributes }) => attributes.get("layoutfile")?.span.start === address.span.start);
      if (element) return element.attributes.get("type")?.text;
      for (const layout of layouts) paths.add(layout.path);
    }
  }
  return undefined;
}

function placeOf({ source }: Panorama, { path, start }: Span): Pick<SentEvent, "file" | "line"> {
  return { file: path, line: locator(source.disk.text(source.addon.files.root + path) ?? "")(start).line };
}

/** False for a route that starts in a function which nothing calls or hands on, such as one left from debugging. */
function mayRun({ program, origin }: Route): boolean {
  let routine = origin.within();
  while (routine && routine.name === undefined) routine = routine.givenTo()?.within();
  return routine === undefined || program.hasHiddenCallers(routine) || program.callersOf(routine).length > 0;
}

function sentOn(panorama: Panorama, name: string, route: Route): SentEvent {
  const { fields, isOpen } = payloadOn(route, 1);
  const { span } = route.origin;
  const { handlers, events, isFromTopLevel, isAtLoad } = causesOf(panorama, route.origin);
  const handler = handlers.at(0);
  const layout = handler?.value.span.path ?? panorama.contextsOf(span.path).at(0)?.layout.path;
  return {
    name,
    fields: sentFields(route, fields, 0),
    hasOtherFields: isOpen,
    ...placeOf(panorama, span),
    layout,
    handler: handler && `${handler.trigger}="${handler.value.text}"`,
    screen: layout === undefined ? undefined : screenOf(panorama, layout),
    after: handler || isFromTopLevel ? undefined : [...events].at(0),
    isAtLoad: isAtLoad && causesOf(panorama, route.call).isAtLoad,
  };
}

/** One entry for each way to `SendCustomGameEventToServer`. An event whose name is computed is left out. */
export function sentByInterface(source: AddonSource): SentEvent[] {
  const panorama = readPanorama(source);
  if (panorama === undefined) return [];
  return usesAmong(eventUsesOfInterface(panorama), "send", "server").flatMap(({ name, route }) => {
    if (name.kind !== "exact" || !name.isCertain || route?.isGuess) return [];
    if (route === undefined)
      return [{ name: name.text, fields: [], hasOtherFields: true, isAtLoad: false, ...placeOf(panorama, name.span) }];
    return routesFrom(route, valuesSent, true)
      .filter(mayRun)
      .map((each) => sentOn(panorama, name.text, each));
  });
}
