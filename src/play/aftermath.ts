// A game mode that did not load has left much unset, and errors that come of that are not faults of their own.
import type { AddonFiles } from "../addon/files";
import { remembered } from "../addon/remembered";
import { type Sighting, unsupported } from "./witness";

/** A client never runs the game mode. */
const FINDS_NOTHING = /^(?!.*on a client).*(\bnil\b|'for' .* must be a number| is not there$|LinkLuaModifier)/;
const OF_AN_ABILITY = /:(OnSpellStart|OnCreated|DeclareFunctions)\b/;

const GIVEN_TO_THE_ENGINE = /\bC_?(?:DOTA|Base)\w*[.:](\w+)\s*[(=]/g;

/** The methods that the addon's scripts add to the engine's classes. */
const extensionsOf = remembered((files: AddonFiles) => {
  const texts = files.luaScripts().map((file) => files.text(file) ?? "");
  return new Set(texts.flatMap((text) => Array.from(text.matchAll(GIVEN_TO_THE_ENGINE), ([, name]) => name)));
});

/** Whether an ability misses what only its own script would have set. */
function missesItsOwn({ message, calls: [call] }: Sighting, files: AddonFiles): boolean {
  const field = /\((?:field|method) '(\w+)'\)/.exec(message)?.[1];
  if (field === undefined || call?.file === undefined || extensionsOf(files).has(field)) return false;
  const code = files.text(call.file) ?? "";
  const line = code.split("\n").at(call.line - 1) ?? "";
  return OF_AN_ABILITY.test(code) && (line.includes(`self.${field}`) || line.includes(`self:${field}`));
}

export function afterFailedStart(sighting: Sighting, files: AddonFiles): Sighting {
  if (sighting.rule !== "script-error" || !FINDS_NOTHING.test(sighting.message) || missesItsOwn(sighting, files))
    return sighting;
  return unsupported(sighting, "the game mode, which did not load, may set that up");
}
