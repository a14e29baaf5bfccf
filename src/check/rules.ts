import { failure } from "../host/failure";
import type { Project } from "../findings/project";
import { KV_RULES } from "./kv/rules";
import { LOCALISATION_RULES } from "./localisation/rules";
import { LUA_RULES } from "./lua/rules";
import { PANORAMA_RULES } from "./panorama/rules";
import type { Rule } from "./rule";

/** By the heading under which the manual has them. */
export const RULE_GROUPS: Record<string, Rule[]> = {
  KV: KV_RULES,
  Lua: LUA_RULES,
  Localisation: LOCALISATION_RULES,
  Panorama: PANORAMA_RULES,
};

export const RULES: Rule[] = Object.values(RULE_GROUPS).flat();

/** An addition that all rules share: they have learnt to look into the scripts that are presumed to be loaded. */
export const PRESUMED_SCRIPT = "presumed-script";

/** What a baseline records of the rules, so that it can tell which are newer than it is. */
export const BASELINE_RULES = [
  ...RULES.flatMap(({ name, additions = [] }) => [name, ...additions.map((each) => `${name}/${each}`)]),
  `*/${PRESUMED_SCRIPT}`,
];

const BY_NAME = new Map(RULES.map((rule) => [rule.name, rule]));

export function ruleNamed(name: string): Rule | undefined {
  return BY_NAME.get(name);
}

export function isRuleName(name: string): boolean {
  return BY_NAME.has(name);
}

/** The rules that are on. */
export function rulesOf({ file, enable, disable }: Project): Rule[] {
  const unknown = [...disable, ...enable].find((name) => !isRuleName(name));
  if (unknown !== undefined) throw failure("bad-argument", `${file}: there is no rule ${unknown}`);
  return RULES.filter(
    ({ name, isOffByDefault }) => !disable.includes(name) && (!isOffByDefault || enable.includes(name)),
  );
}
