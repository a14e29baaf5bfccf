// What a modifier's author should hear of: its parts that do nothing here, and names that nothing defines.
import { dotaApi } from "../../addon/api";
import type { Entry } from "../../addon/block";
import { defines, invoke, scriptFunction } from "../engine/callbacks";
import { State, nameIn } from "../engine/constants";
import { ownState } from "../engine/own-state";
import { warn } from "../engine/warnings";
import { placeOfFunction, uncalledCallbacks, warnOfCallbacks, warnOfNoEffect } from "../engine/without-effect";
import type { Modifier } from "../entities/records";
import { entriesOf, field, isSet } from "../lua/values";
import { MODIFIER_CALLBACKS } from "../support/callbacks";
import { MODIFIER_EVENTS } from "../support/events";
import { isShownInHud } from "../support/hud";
import { PROPERTIES } from "../support/properties";
import { STATES } from "../support/states";
import { supportIn } from "../support/table";
import { linksOf } from "./script";
import { stockAbilityBehind } from "./stock-names";
import { says } from "./traits";

const UNCALLED = uncalledCallbacks(MODIFIER_CALLBACKS, "CDOTA_Modifier_Lua");

const inspectedOf = ownState(() => new Set<string>());

/** A data-driven modifier's entry for the name, in one of its blocks. */
function entryOf({ ability, name }: Modifier, block: "Properties" | "States", key: string): Entry | undefined {
  return ability?.definition.block("Modifiers")?.block(name)?.block(block)?.entry(key);
}

function warnOfDeclarations(modifier: Modifier): void {
  for (const [declared, callback] of modifier.declared) {
    const isEvent = `MODIFIER_EVENT_${declared}` in dotaApi().constants;
    if (declared === "CheckState" || supportIn(isEvent ? MODIFIER_EVENTS : PROPERTIES, declared) !== "without effect")
      continue;
    // One that is declared and never answered does nothing in Dota either.
    if (!defines(modifier, callback)) continue;
    const subject = `MODIFIER_${isEvent ? "EVENT" : "PROPERTY"}_${declared}`;
    const place = placeOfFunction(scriptFunction(modifier, callback)) ?? entryOf(modifier, "Properties", subject);
    warnOfNoEffect(modifier.world, subject, modifier.name, place);
  }
}

function warnOfStates(modifier: Modifier): void {
  for (const [state, isOn] of entriesOf(invoke(modifier, "CheckState"))) {
    const name = nameIn(State, Number(state));
    if (name === undefined || !isSet(isOn) || supportIn(STATES, name) !== "without effect") continue;
    const subject = `MODIFIER_STATE_${name}`;
    const place = placeOfFunction(scriptFunction(modifier, "CheckState")) ?? entryOf(modifier, "States", subject);
    warnOfNoEffect(modifier.world, subject, modifier.name, place);
  }
}

/** Looks at the first modifier of each name, once it has been created. */
export function warnOfIdleParts(modifier: Modifier): void {
  const inspected = inspectedOf(modifier.world);
  if (inspected.has(modifier.name)) return;
  inspected.add(modifier.name);
  warnOfDeclarations(modifier);
  warnOfStates(modifier);
  warnOfCallbacks(modifier, UNCALLED);
}

/** For a modifier that is neither linked, nor data-driven, nor one of Dota's that is modelled. */
export function warnOfUnknown({ world, name: subject }: Modifier): void {
  const inspected = inspectedOf(world);
  if (inspected.has(subject)) return;
  inspected.add(subject);
  if (stockAbilityBehind(world.addon, subject) !== undefined) {
    warn(world, {
      kind: "without-effect",
      subject,
      message: `${subject} seems to be Dota's own, and has no effect in the desktop game`,
    });
  } else {
    const message =
      `nothing defines the modifier ${subject}: no script has linked it, and its ability's KV lacks it; ` +
      "if it is Dota's own, it has no effect here";
    warn(world, { kind: "undefined-modifier", subject, message });
  }
}

/** Addons keep such modifiers, as for a unit's AI, on the server on purpose. */
function hasNothingToShow(modifier: Modifier): boolean {
  const isHidden = says(modifier, "IsHidden", false);
  const hasEffect = placeOfFunction(field(modifier.handles[0], "GetEffectName")) !== undefined;
  return isHidden && ![...modifier.declared.keys()].some(isShownInHud) && !hasEffect;
}

export function warnOfServerOnly(modifier: Modifier): void {
  const { world, name: subject } = modifier;
  const [onServer, onClient] = linksOf(world);
  if (onClient.has(subject) || hasNothingToShow(modifier)) return;
  const message =
    `only the server has linked ${subject}, so players see neither it nor what it changes; ` +
    "link it in addon_init.lua or in its ability's script";
  const link = onServer.get(subject);
  const file = (link && world.addon.files.findScript(link.file)) ?? "";
  const lines = (world.addon.files.text(file) ?? "").split("\n");
  const line =
    1 +
    Math.max(
      0,
      lines.findIndex((text) => text.split(/\W+/).includes(subject)),
    );
  warn(world, { kind: "server-only-modifier", subject, message, place: { file, line } });
}
