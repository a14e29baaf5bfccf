// Which globals a script can see. The script of an ability, a modifier or a unit has a scope of its own.
import { isTopLevel } from "../../addon/lua/values";
import { remembered } from "../../addon/remembered";
import { ENTRY_SCRIPTS, type Script } from "../../addon/scripts";
import type { Subject } from "../subject";

/** The game mode's scripts, whose globals every script may see. */
export function gameModeScripts({ scripts }: Subject): Set<Script> {
  return scripts.from(ENTRY_SCRIPTS, true);
}

const quotedKeysOf = remembered((addon: Subject["addon"]) => {
  const keys = new Set<string>();
  for (const file of addon.files.list("scripts/**/*.{kv,txt}")) {
    for (const match of addon.files.text(file)?.matchAll(/^[ \t]*"(\w+)"/gm) ?? []) keys.add(match[1]);
  }
  return keys;
});

function globalComputers({ scripts }: Subject): Script[] {
  return scripts.having("classes", "_G").filter(({ classes }) => classes.get("_G")?.isOpen);
}

/** Addons turn the keys of their own KV files, and libraries those of their tables, into globals. */
export function mayBeComputed(subject: Subject, name: string): boolean {
  const computers = subject.once(globalComputers);
  if (computers.some(({ fieldsSet, strings }) => fieldsSet.has(name) || strings.has(name))) return true;
  return computers.length > 0 && quotedKeysOf(subject.addon).has(name);
}

/** The modules that are required and not there. */
function missingModules(subject: Subject): { lastWords: Set<string>; stopsGameMode: boolean } {
  const { scripts } = subject;
  const missing = { lastWords: new Set<string>(), stopsGameMode: false };
  for (const script of scripts.reachable) {
    for (const { name, call } of script.loads) {
      if (call.name === "LinkLuaModifier" || scripts.named(name) || isProvided(name)) continue;
      missing.lastWords.add(name.toLowerCase().replace(/\.lua$|.*[/.](?!lua$)|_/g, ""));
      if (isTopLevel(call.context) && !call.context.isConditional && subject.once(gameModeScripts).has(script))
        missing.stopsGameMode = true;
    }
  }
  return missing;
}

/** Modules that come with the game, and those that a build puts in. */
export function isProvided(name: string): boolean {
  return /^(game|utils|core|framework)[./]|^(bit|debug|ffi|io|jit.*|math|os|string|table|json|dotakv|lualib_bundle)$/.test(
    name,
  );
}

/** Whether a global is named as a module that is missing, and so is missing for that cause. */
export function isOfMissingModule(subject: Subject, name: string): boolean {
  return subject.once(missingModules).lastWords.has(name.toLowerCase().replaceAll("_", ""));
}

/** A script that the game mode cannot do without may only be left out of the repository. What it defines is not known. */
export function lacksPartOfGameMode(subject: Subject): boolean {
  return subject.once(missingModules).stopsGameMode;
}

export function isConstantName(name: string): boolean {
  return /^[A-Z][A-Z\d]*_[A-Z\d]\w*$/.test(name);
}
