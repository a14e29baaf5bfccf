// Which modifiers an addon defines, and where its scripts give them.
import type { Script } from "../../addon/scripts";
import type { Subject } from "../subject";

/** Dota's modifiers that are not named after an ability, an item or a hero start with one of these. */
const GENERAL_MODIFIERS =
  `stunned bashed silence rooted disarmed muted break invulnerable invisible persistent_invis phased kill
  knockback illusion magic_immune attack_immune dominated truesight true_sight command_restricted no_healthbar not_on_minimap hexxed
  sheepstick eul rune_ item_ fountain tower teleporting black_king_bar manta smoke`.split(/\s+/);

const GIVERS = new Set(["AddNewModifier", "CreateModifierThinker", "ApplyDataDrivenModifier"]);

export interface ModifierUse {
  name: string;
  path: string;
  at: number;
}

class ModifierNames {
  /** Linked, or in an ability's KV. */
  readonly defined = new Set<string>();
  readonly uses: ModifierUse[] = [];
  hasComputedLinks = false;
  private readonly lowerDefined: Set<string>;
  private readonly dotaPrefixes: string[];

  constructor(private readonly subject: Subject) {
    const { addon, scripts } = subject;
    for (const { calls } of scripts.all.values()) {
      for (const { name, texts } of calls) {
        if (name !== "LinkLuaModifier") continue;
        if (texts[0] === undefined) this.hasComputedLinks = true;
        else this.defined.add(texts[0]);
      }
    }
    for (const [, ability] of addon.customAbilities()) {
      for (const [name] of ability.block("Modifiers")?.blocks() ?? []) this.defined.add(name);
    }
    this.lowerDefined = new Set([...this.defined].map((name) => name.toLowerCase()));

    for (const { path, calls, modifiersGiven } of scripts.reachable) {
      for (const { name, at } of modifiersGiven) this.uses.push({ name, path, at });
      for (const { name, texts, at } of calls) {
        const modifier = texts.at(2);
        if (GIVERS.has(name) && modifier !== undefined) this.uses.push({ name: modifier, path, at });
      }
    }

    const heroes = addon.heroNames().map((hero) => hero.slice("npc_dota_hero_".length));
    const abilities = addon
      .stock("npc_abilities")
      .blocks()
      .map(([name]) => name);
    this.dotaPrefixes = [...GENERAL_MODIFIERS, ...heroes, ...abilities].map((word) => `modifier_${word}`);
  }

  isDefined(name: string): boolean {
    return this.lowerDefined.has(name.toLowerCase());
  }

  /** The script that has a class of that name. */
  homeOf(name: string): Script | undefined {
    return [...this.subject.scripts.all.values()].find(({ globalsSet }) => globalsSet.has(name));
  }

  mayBeDotas(name: string): boolean {
    return this.dotaPrefixes.some((prefix) => name.startsWith(prefix));
  }
}

export function modifierNames(subject: Subject): ModifierNames {
  return new ModifierNames(subject);
}
