// Which modifiers an addon defines, and where its scripts give them.
import { type Addon, isScripted } from "../../addon/addon";
import { remembered } from "../../addon/remembered";
import type { Script } from "../../addon/scripts";
import { nearMiss } from "../nearest";
import type { Slip } from "../rule";
import type { Subject } from "../subject";

/** Dota's modifiers that are not named after an ability, an item or a hero start with one of these. */
const GENERAL_MODIFIERS =
  `stunned bashed silence rooted disarmed muted break invulnerable invisible persistent_invis phased kill
  knockback illusion magic_immune attack_immune dominated truesight true_sight command_restricted no_healthbar not_on_minimap hexxed
  sheepstick eul rune_ item_ fountain tower teleporting black_king_bar manta smoke`.split(/\s+/);

const PREFIX = "modifier_";

const GIVERS = ["AddNewModifier", "CreateModifierThinker", "ApplyDataDrivenModifier"];

export interface ModifierUse {
  name: string;
  script: Script;
  at: number;
}

const usesIn = remembered((script: Script) => {
  const uses: ModifierUse[] = [];
  for (const { name, returns } of script.functions) {
    if (name !== "GetIntrinsicModifierName" && name !== "GetModifierAura") continue;
    for (const value of returns)
      if (value.kind === "string" && value.text) uses.push({ name: value.text, script, at: value.at });
  }
  for (const { texts, at } of GIVERS.flatMap((giver) => script.callsByName.get(giver) ?? [])) {
    const name = texts.at(2);
    if (name !== undefined) uses.push({ name, script, at });
  }
  return uses;
});

const dataDrivenOf = remembered((addon: Addon) => {
  return addon.customAbilities().flatMap(
    ([, ability]) =>
      ability
        .block("Modifiers")
        ?.blocks()
        .map(([name]) => name) ?? [],
  );
});

const dotaPrefixesOf = remembered((addon: Addon) => {
  const heroes = addon.heroNames().map((hero) => hero.slice("npc_dota_hero_".length));
  const abilities = addon
    .stock("npc_abilities")
    .blocks()
    .map(([name]) => name);
  return new Set([...GENERAL_MODIFIERS, ...heroes, ...abilities].map((word) => PREFIX + word));
});

/** Whether the name of an ability or a modifier is of a kind that Dota does not give. */
export function looksOwn(name: string): boolean {
  return (
    /(^|_)(custom|datadriven|imba|lua)(_|$)|\//.test(name) &&
    !/^special_bonus_|_lua_(horizontal|vertical|motion)/.test(name)
  );
}

class ModifierNames {
  /** Linked, or in an ability's KV. */
  readonly defined: Set<string>;
  readonly uses: ModifierUse[];
  private readonly lowerDefined: Set<string>;
  private readonly slips = new Map<string, Slip | undefined>();

  constructor(private readonly subject: Subject) {
    const { addon, scripts, program } = subject;
    this.defined = new Set([...program.roles.linked, ...dataDrivenOf(addon)]);
    this.lowerDefined = new Set([...this.defined].map((name) => name.toLowerCase()));
    this.uses = [...scripts.reachable].flatMap(usesIn);
  }

  isDefined(name: string): boolean {
    return this.defined.has(name) || this.lowerDefined.has(name.toLowerCase());
  }

  /** The script that has a class of that name. */
  homeOf(name: string): Script | undefined {
    return this.subject.scripts.having("globalsSet", name).at(0);
  }

  /** For a name that nothing defines: whether it is surely not Dota's either, nor linked by a computed name. */
  isSurelyLacking(name: string): boolean {
    if (this.subject.program.roles.hasComputedLinks) return false;
    const isOfOwnAbility = [...name.matchAll(/_|$/g)].some(({ index }) =>
      isScripted(this.subject.addon.ability(name.slice(PREFIX.length, index))),
    );
    return looksOwn(name) || !name.startsWith(PREFIX) || (isOfOwnAbility && name.split("_").length > 3);
  }

  slipOf(name: string): Slip | undefined {
    if (!this.slips.has(name)) this.slips.set(name, nearMiss(name, this.defined));
    return this.slips.get(name);
  }

  mayBeDotas(name: string): boolean {
    const prefixes = dotaPrefixesOf(this.subject.addon);
    for (let length = Math.min(name.length, 100); length > PREFIX.length; length--) {
      if (prefixes.has(name.slice(0, length))) return true;
    }
    return false;
  }
}

export function modifierNames(subject: Subject): ModifierNames {
  return new ModifierNames(subject);
}
