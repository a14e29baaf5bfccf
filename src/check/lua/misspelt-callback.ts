import type { Engine } from "../../addon/lua/engine";
import type { Role } from "../../addon/lua/roles";
import { CLASS_OF_ROLE, type TypedScript } from "../../addon/lua/typed-script";
import { remembered } from "../../addon/remembered";
import { biteWith } from "../examples";
import { nearMiss } from "../nearest";
import type { ProblemInFile, Rule } from "../rule";

const CLASSES = {
  ability: ["CDOTA_Ability_Lua", "CDOTA_Item_Lua"],
  modifier: ["CDOTA_Modifier_Lua", "CDOTA_Modifier_Lua_Motion_Both"],
};
/** The engine calls these too, though the description lacks them. */
const UNDESCRIBED = [
  "GetModifierAura",
  "AddCustomTransmitterData",
  "HandleCustomTransmitterData",
  "OnTooltip2",
  "GetAbilityTextureName",
];
/** In a class of the other kind, these are surely meant for the engine. */
const TELLING =
  /^(OnSpellStart|GetIntrinsicModifierName|DeclareFunctions|CheckState|OnIntervalThink|OnProjectileHit|OnChannelFinish)$/;

const callbacksOf = remembered(({ api }: Engine): Record<Role, Set<string>> => {
  const namesOf = (role: Role) => CLASSES[role].flatMap((className) => Object.keys(api.classes[className].methods));
  return {
    ability: new Set(namesOf("ability")),
    modifier: new Set([...namesOf("modifier"), ...Object.values(api.modifierFunctions)]),
  };
});

const strangersIn = remembered(({ script, engine, roles }: TypedScript) => {
  const strangers: { name: string; problem: ProblemInFile }[] = [];
  for (const [className, role] of roles) {
    const callbacks = callbacksOf(engine)[role];
    const { methods, declared } = script.classes.get(className) ?? { methods: new Map<string, never>() };
    const declaredCallbacks = new Set(
      [...(declared?.keys() ?? [])].map((constant) => engine.api.modifierFunctions[constant]),
    );
    for (const [name, { at, value }] of methods) {
      if (
        value?.kind !== "function" ||
        callbacks.has(name) ||
        UNDESCRIBED.includes(name) ||
        engine.mayHave(CLASS_OF_ROLE[role], name)
      )
        continue;
      const slip = nearMiss(name, callbacks);
      // A declaration without its function is a finding already, and so is a class that has both spellings.
      if (slip?.meant.some((meant) => methods.has(meant) || declaredCallbacks.has(meant))) continue;
      const never = `the engine never calls ${className}:${name}`;
      if (slip) strangers.push({ name, problem: { at, message: never, slip } });
      else if (TELLING.test(name))
        strangers.push({
          name,
          problem: { at, message: `${never}, which is not a callback of ${role === "ability" ? "an" : "a"} ${role}` },
        });
    }
  }
  return strangers;
});

export const misspeltCallback: Rule = {
  name: "misspelt-callback",
  level: "warning",
  manual: {
    harm: "The engine calls a callback by its exact name, and only on the kind of class that has it. Any other function is passed over in silence.",
    example: biteWith(`bite = class({})

        function bite:OnSpelStart() end`),
    fix: "Spell it as the message suggests, or move it to the class that it is meant for.",
  },
  checkAddon({ scripts, program }, report) {
    for (const [script, typed] of program.typed) {
      for (const { name, problem } of strangersIn(typed)) {
        const isCalled = problem.slip
          ? scripts.union("fieldsRead").has(name) || scripts.union("strings").has(name)
          : script.fieldsRead.has(name);
        if (!isCalled) report({ file: script.path, ...problem });
      }
    }
  },
};
