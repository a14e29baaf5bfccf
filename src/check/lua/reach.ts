// Which globals a script can see. The script of an ability, a modifier or a unit has a scope of its own.
import { remembered } from "../../addon/remembered";
import { ENTRY_SCRIPTS, type Script } from "../../addon/scripts";
import type { Subject } from "../subject";

/** The game mode's scripts, whose globals every script may see. */
export function gameModeScripts({ scripts }: Subject): Set<Script> {
  return scripts.from(ENTRY_SCRIPTS, true);
}

const quotedKeysOf = remembered((addon: Subject["addon"]) => {
  const files = addon.files.list("scripts/**/*.{kv,txt}");
  return new Set(files.flatMap((file) => addon.files.text(file)?.match(/(?<=^[ \t]*")\w+(?=")/gm) ?? []));
});

function setsComputedGlobals({ scripts }: Subject): boolean {
  return scripts.having("classes", "_G").some(({ classes }) => classes.get("_G")?.isOpen);
}

/** Addons turn the keys of their own KV files into globals. */
export function mayComeFromKv(subject: Subject, name: string): boolean {
  return subject.once(setsComputedGlobals) && quotedKeysOf(subject.addon).has(name);
}

/** The last words of the modules that are required and not there. A global named so is missing for that cause. */
function missingModules({ scripts }: Subject): Set<string> {
  const words = new Set<string>();
  for (const { loads } of scripts.reachable) {
    for (const { name } of loads) {
      if (!scripts.named(name)) words.add(name.toLowerCase().replace(/\.lua$|.*[/.](?!lua$)|_/g, ""));
    }
  }
  return words;
}

export function isOfMissingModule(subject: Subject, name: string): boolean {
  return subject.once(missingModules).has(name.toLowerCase().replaceAll("_", ""));
}

export function isConstantName(name: string): boolean {
  return /^[A-Z][A-Z\d]*_[A-Z\d]\w*$/.test(name);
}
