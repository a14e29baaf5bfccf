import type { Value } from "../../addon/lua/facts";
import type { TypedScript } from "../../addon/lua/typed-script";
import { outermost, resolve } from "../../addon/lua/values";
import { biteWith } from "../examples";
import type { Rule } from "../rule";

/** Any of these in a function may be how it tells an ability's damage from an attack's. */
const TELLS_ATTACKS_APART =
  /\bdamage_(category|type|flags)\b|\binflictor\s*(~=|==|then\b|and\b|or\b)|[=~]=\s*[\w.]*inflictor\b/;

function isInflictor(typed: TypedScript, value: Value | undefined): boolean {
  const field = value && resolve(value);
  return field?.kind === "field" && field.name === "inflictor" && typed.typeOf(field.base) === "ModifierInstanceEvent";
}

export const mayBeNil: Rule = {
  name: "may-be-nil",
  level: "warning",
  manual: {
    harm: "A damage event has no `inflictor` when the damage is an attack's, so a modifier that counts on one fails at every hit.",
    example: biteWith(`bite = class({})
        modifier_thorns = class({})
        LinkLuaModifier("modifier_thorns", "bite", LUA_MODIFIER_MOTION_NONE)

        function modifier_thorns:DeclareFunctions() return { MODIFIER_EVENT_ON_TAKEDAMAGE } end
        function modifier_thorns:OnTakeDamage(event) print(event.inflictor:GetAbilityName()) end`),
    fix: "Test it first: `if event.inflictor then`.",
  },
  checkScript(typed, report) {
    const { script } = typed;
    if (!script.fieldsRead.has("inflictor")) return;
    const tested = new Set(
      script.fieldReads
        .filter(({ name, use }) => name === "inflictor" && use === "tested")
        .map(({ context }) => outermost(context)),
    );
    for (const { base, at, context } of script.calls) {
      if (!isInflictor(typed, base)) continue;
      const holder = outermost(context);
      const isTested = tested.has(holder) || (base?.kind === "local" && base.variable.isTested);
      if (isTested || TELLS_ATTACKS_APART.test(script.text.slice(holder.at, at))) continue;
      report({
        at,
        message: "an attack's damage has no inflictor, and nothing here tests for one",
        cause: `${script.path} ${holder.at}`,
      });
    }
  },
};
