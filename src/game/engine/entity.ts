import type { LiveTable } from "../vm/vm";
import type { Point, World } from "./world";

/** In this folder, members whose names start with a capital are the engine's own, and Lua calls them. */
export class Entity {
  readonly index: number;
  isRemoved = false;
  name = "";
  team = 0;
  owner?: Entity;
  position: Point = { x: 0, y: 0, z: 0 };

  constructor(
    readonly world: World,
    apiClass: string,
    readonly classname: string,
  ) {
    this.index = ++world.lastIndex;
    world.entities.set(this.index, this);
    world.api.adopt(this, apiClass);
  }

  get handle(): LiveTable {
    return this.world.api.handleOf(this);
  }

  /** A thinker that gives a number thinks again after that many seconds. */
  private think(name: string, delay: number, run: () => unknown): void {
    const again = () => {
      const next = this.isRemoved ? undefined : run();
      if (typeof next === "number" && next >= 0 && this.thinkers.get(name) === again)
        this.world.clock.after(next, again);
    };
    this.StopThink(name);
    this.thinkers.set(name, again);
    this.world.clock.after(delay, again);
  }

  private readonly thinkers = new Map<string, () => void>();

  SetContextThink(name: string, thinker: unknown, delay = 0): void {
    if (thinker === undefined) this.StopThink(name);
    else this.think(name, delay, () => this.world.vm.call(thinker, this));
  }

  /** After the function, or its name in the context, the engine tells the arguments apart by their types. */
  SetThink(thinker: unknown, ...rest: unknown[]): void {
    const { vm, api } = this.world;
    const context = rest.find((part) => typeof part === "object");
    const name = rest.find((part) => typeof part === "string") ?? (typeof thinker === "string" ? thinker : "");
    const resolve = () => (typeof thinker === "string" ? vm.call(vm.index, context ?? api.globals, thinker) : thinker);
    this.think(name, rest.find((part) => typeof part === "number") ?? 0, () =>
      vm.call(resolve(), ...(context ? [context] : []), this),
    );
  }

  StopThink(name: string): void {
    this.world.clock.cancel(this.thinkers.get(name));
    this.thinkers.delete(name);
  }

  RemoveSelf(): void {
    this.isRemoved = true;
    this.world.entities.delete(this.index);
  }

  Destroy = () => this.RemoveSelf();
  IsNull = () => this.isRemoved;
  entindex = () => this.index;
  GetEntityIndex = () => this.index;
  GetClassname = () => this.classname;
  GetName = () => this.name;
  SetEntityName = (name: string) => void (this.name = name);
  GetTeam = () => this.team;
  GetTeamNumber = () => this.team;
  SetTeam = (team: number) => void (this.team = team);
  GetOwner = () => this.owner;
  GetOwnerEntity = () => this.owner;
  SetOwner = (owner?: Entity) => void (this.owner = owner);
  GetAbsOrigin = () => this.world.vector(this.position);
  GetOrigin = this.GetAbsOrigin;
  SetAbsOrigin = ({ x, y, z }: Point) => void (this.position = { x, y, z });
  SetOrigin = this.SetAbsOrigin;
  IsBaseNPC = () => false;
  IsPlayer = () => false;
}
