import { readDotaData } from "../../addon/package";
import type { Vm } from "../vm/vm";
import type { Api } from "./api";
import { Clock } from "./clock";
import type { Entity } from "./entity";
import { Events } from "./events";
import type { AddonFiles } from "./files";
import { type Block, EngineReader, find } from "./keyvalues";
import type { Player } from "./players";

export interface Point {
  x: number;
  y: number;
  z: number;
}

export const constant = (name: string): number => readDotaData().constants[name];

/** What the parts of one game share. */
export class World {
  readonly clock = new Clock();
  readonly entities = new Map<number, Entity>();
  readonly players: Player[] = [];
  /** The arguments of each setter of the rules and the game mode that was called. */
  readonly settings: Record<string, unknown[]> = {};
  readonly events: Events;
  readonly reader: EngineReader;
  lastIndex = 0;
  private readonly definitions = new Map<string, Block | undefined>();

  constructor(
    readonly vm: Vm,
    readonly api: Api,
    readonly files: AddonFiles,
    readonly print: (line: string) => void,
  ) {
    this.events = new Events(vm);
    this.reader = new EngineReader(files, print);
  }

  vector({ x, y, z }: Point): unknown {
    return this.vm.call(this.api.get("Vector"), x, y, z);
  }

  unitDefinition(name: string): Block | undefined {
    const heroes = this.npcFile("npc_heroes_custom");
    const overriding = [...(heroes?.values() ?? [])].find((hero) => find(hero, "override_hero") === name);
    return this.definitionIn(["npc_units_custom", "npc_heroes_custom"], name) ?? (overriding as Block | undefined);
  }

  abilityDefinition(name: string): Block | undefined {
    return this.definitionIn(["npc_abilities_custom", "npc_items_custom", "npc_abilities_override"], name);
  }

  private definitionIn(files: string[], name: string): Block | undefined {
    return files.map((file) => find(this.npcFile(file), name)).find((found) => found instanceof Map);
  }

  private npcFile(name: string): Block | undefined {
    if (!this.definitions.has(name)) this.definitions.set(name, this.reader.load(`scripts/npc/${name}.txt`));
    return this.definitions.get(name);
  }
}
