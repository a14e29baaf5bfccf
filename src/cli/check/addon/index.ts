import { Addon } from "../../../addon/addon";
import type { Finding } from "../../report/finding";
import { checkCalls } from "./calls";
import { checkScriptFiles } from "./files";
import { checkModifiers } from "./modifiers";
import { checkNames } from "./names";
import { checkSpecials } from "./specials";
import { checkSpelling } from "./spelling";
import { Subject } from "./subject";
import { checkTooltips } from "./tooltips";

const CHECKS = [checkScriptFiles, checkSpecials, checkTooltips, checkNames, checkCalls, checkModifiers, checkSpelling];

/** Reads KV, Lua and localisation together. */
export function checkAddon(folder: string, dota: string | undefined): { findings: Finding[]; scriptCount: number } {
  const subject = new Subject(new Addon(folder, { dota }), folder);
  for (const check of CHECKS) check(subject);
  return { findings: subject.findings(), scriptCount: subject.scripts.reachable.size };
}
