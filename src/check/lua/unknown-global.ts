import { GAME_MODE } from "../examples";
import { didYouMean } from "../nearest";
import type { Rule, Slip } from "../rule";
import type { Subject } from "../subject";
import { engineNames } from "./engine-names";
import { ownWords } from "./own-words";

/** Addons turn the keys of their own KV files into globals. */
function globalsFromKv({ addon, scripts }: Subject): Set<string> {
  if (![...scripts.all.values()].some(({ classes }) => classes.get("_G")?.isOpen)) return new Set();
  const files = addon.files.list("scripts/**/*.{kv,txt}");
  return new Set(files.flatMap((file) => addon.files.text(file)?.match(/(?<=^\s*")[A-Z_\d]+(?=")/gm) ?? []));
}

export const unknownGlobal: Rule = {
  name: "unknown-global",
  level: "warning",
  manual: {
    harm: "A call of a function that is not there ends the callback, and a constant that is not there is nil.",
    example: { [GAME_MODE]: `EmitGlobalSoud("Round.Start")` },
    fix: "Correct the name, or `require` the script that defines it.",
  },
  checkAddon(subject, report) {
    const { scripts } = subject;
    const known = new Set([...engineNames().globals, ...scripts.union("globalsSet")]);
    const slips = new Map<string, Slip | undefined>();
    for (const { path, calls, globalsRead } of scripts.reachable) {
      for (const { name, at } of globalsRead) {
        if (known.has(name) || scripts.union("globalsTested").has(name) || subject.once(globalsFromKv).has(name))
          continue;
        const isConstant = /^[A-Z][A-Z\d]*_[A-Z\d]\w*$/.test(name);
        if (!isConstant && !calls.some((call) => call.at === at)) continue;
        if (isConstant ? subject.once(ownWords).has(name) : scripts.union("fieldsSet").has(name)) continue;
        if (!slips.has(name)) slips.set(name, didYouMean(name, known));
        report({ file: path, at, message: `${name} is neither the engine's nor the addon's`, slip: slips.get(name) });
      }
    }
  },
};
