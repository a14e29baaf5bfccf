// One scene while it is being recorded: it turns the game's units, modifiers and projectiles into plain data.
import type { World } from "../engine/world";
import { isBuilding, isThinker } from "../entities/kinds";
import type { Area, Figure, ProjectileInFlight } from "../entities/observer";
import type { Ability, Modifier, Unit } from "../entities/records";
import { unitsOf } from "../entities/roster";
import { wiringOf } from "../match/map/entities";
import { triggersOf } from "../match/map/triggers";
import { ATTRIBUTES, attribute } from "../stats/attributes";
import { armor, magicResistance } from "../stats/defence";
import { moveSpeed } from "../stats/movement";
import { attackRange, attackSpeed } from "../stats/offence";
import {
  type Actor,
  type ActorId,
  type ActorKind,
  type Effect,
  type Entry,
  FIRST_STEP,
  type Flight,
  type Point,
  type Scene,
  type Zone,
} from "./scene";
import { thin } from "./thinning";
import { Uses } from "./uses";

const MOST_ACTORS = 10_000;
/** The scene is thinned each time that it has grown by this many samples, so that a long game does not fill the memory. */
const SAMPLES_BETWEEN_THINNINGS = 250_000;
/** Poses are taken at each step, and figures at every so many. */
const STEPS_BETWEEN_FIGURES = 10;

/** These ask a unit's modifiers, which runs scripts. So for one that has any, we wait until the rules work them out. */
const WORKED_OUT: Record<Figure, (unit: Unit) => number> = {
  armour: armor,
  "magic resistance": magicResistance,
  "move speed": moveSpeed,
  "attack speed": attackSpeed,
  "attack range": attackRange,
};

/** JSON has no infinity and no NaN, and scripts make both. */
const whole = (value: number) => (Number.isFinite(value) ? Math.round(value) : 0);
export const hundredths = (value: number): number => whole(value * 100) / 100;

const pointOf = ({ x, y }: { x: number; y: number }): Point => [whole(x), whole(y)];

function kindOf(unit: Unit): ActorKind {
  if (unit.isHero) return unit.isIllusion ? "illusion" : "hero";
  if (isThinker(unit)) return "thinker";
  return isBuilding(unit) ? "building" : "unit";
}

function zonesOf(world: World): Zone[] {
  return triggersOf(world).map(({ entity }) => ({
    name: entity.name || entity.classname,
    outlines: wiringOf(entity).outlines.map((outline) => outline.map(pointOf)),
  }));
}

interface Role {
  id: ActorId;
  actor: Actor;
  /** As they were last noted. */
  figures: Map<string, number | null>;
}

export class Shoot {
  readonly uses = new Uses();
  private readonly scene: Scene;
  /** Nothing for a unit that came after the limit. */
  private readonly roles = new Map<Unit, Role | undefined>();
  private readonly effects = new Map<Modifier, Effect>();
  private readonly flights = new Map<ProjectileInFlight, Flight>();
  private samples = 0;
  private steps = 0;
  private posedAt = -Infinity;

  /** `subject` is the ability on trial, if there is one. */
  constructor(
    private readonly world: World,
    readonly subject: Ability | undefined,
  ) {
    const lists = { actors: [], effects: [], flights: [], searches: [], zones: [], log: [], uses: [] };
    this.scene = { start: this.now, end: this.now, step: FIRST_STEP, ...lists, leftOut: { entries: 0, units: 0 } };
    for (const unit of unitsOf(world)) {
      this.idOf(unit);
      for (const modifier of unit.modifiers) this.beginEffect(modifier);
    }
  }

  /** The scene so far. Recording can go on, and changes its lists. */
  result(): Scene {
    this.sample(true);
    return { ...this.scene, end: this.now, zones: zonesOf(this.world), uses: this.uses.all };
  }

  /** Takes the next step, if it is due. */
  advance(): void {
    if (this.now - this.posedAt < 0.9 * this.scene.step) return;
    this.posedAt = this.now;
    this.sample(this.steps++ % STEPS_BETWEEN_FIGURES === 0);
  }

  idOf(unit: Unit | undefined): ActorId | undefined {
    return unit && this.roleOf(unit)?.id;
  }

  write(entry: Omit<Entry, "time">): void {
    this.scene.log.push({ time: this.now, ...entry });
    this.grow();
  }

  noteFigure(unit: Unit, name: string, exact: number | null): void {
    const role = this.roles.get(unit);
    const value = exact === null ? null : hundredths(exact);
    if (role === undefined || (role.figures.get(name) ?? null) === value) return;
    role.figures.set(name, value);
    role.actor.figures.push([this.now, name, value]);
    this.grow();
  }

  /** Without waiting for the next step, so that the picture at a hit's moment shows what it did. */
  noteHealth(unit: Unit): void {
    const role = this.roles.get(unit);
    if (role !== undefined) this.pose(unit, role.actor);
  }

  retire(unit: Unit): void {
    const role = this.roles.get(unit);
    if (role !== undefined) role.actor.until = this.now;
  }

  beginEffect(modifier: Modifier): void {
    const actor = this.idOf(modifier.parent);
    if (actor === undefined) return;
    const effect: Effect = { actor, name: modifier.name, from: this.now, stacks: [] };
    this.effects.set(modifier, effect);
    this.scene.effects.push(effect);
    this.forgetFigures(modifier);
    this.grow();
  }

  endEffect(modifier: Modifier): void {
    const effect = this.effects.get(modifier);
    if (effect !== undefined) effect.until = this.now;
    this.effects.delete(modifier);
    this.forgetFigures(modifier);
  }

  beginFlight(projectile: ProjectileInFlight): void {
    const { ability, radius = 0, position } = projectile;
    const flight: Flight = {
      name: ability?.name ?? "attack",
      radius: whole(radius),
      path: [[this.now, ...pointOf(position)]],
    };
    this.flights.set(projectile, flight);
    this.scene.flights.push(flight);
    this.grow();
  }

  endFlight(projectile: ProjectileInFlight): void {
    this.flights.get(projectile)?.path.push([this.now, ...pointOf(projectile.position)]);
    this.flights.delete(projectile);
  }

  noteSearch({ start, end, radius }: Area, found: number): void {
    // A search of the whole map has no shape to draw.
    if (radius < 0) return;
    this.scene.searches.push({
      time: this.now,
      start: pointOf(start),
      end: pointOf(end),
      radius: whole(radius),
      found,
    });
    this.grow();
  }

  private get now(): number {
    return hundredths(this.world.gameClock.time);
  }

  private roleOf(unit: Unit): Role | undefined {
    if (this.roles.has(unit)) return this.roles.get(unit);
    const { actors, leftOut } = this.scene;
    if (actors.length >= MOST_ACTORS) {
      this.roles.set(unit, undefined);
      leftOut.units++;
      return undefined;
    }
    const actor: Actor = {
      name: unit.unitName,
      index: unit.index,
      team: unit.team,
      kind: kindOf(unit),
      poses: [],
      figures: [],
    };
    const role = { id: actors.length, actor, figures: new Map<string, number | null>() };
    actors.push(actor);
    this.roles.set(unit, role);
    this.pose(unit, actor);
    return role;
  }

  private sample(withFigures: boolean): void {
    for (const unit of unitsOf(this.world)) {
      const actor = this.roleOf(unit)?.actor;
      if (actor === undefined) continue;
      this.pose(unit, actor);
      if (withFigures) this.noteFigures(unit, actor);
    }
    for (const [{ stacks: count }, { stacks }] of this.effects) {
      if (count === (stacks.at(-1)?.[1] ?? 0)) continue;
      stacks.push([this.now, count]);
      this.grow();
    }
    for (const [{ position }, { path }] of this.flights) path.push([this.now, ...pointOf(position)]);
  }

  private pose(unit: Unit, actor: Actor): void {
    const x = whole(unit.position.x);
    const y = whole(unit.position.y);
    const health = unit.isAlive ? Math.max(1, whole(unit.health)) : 0;
    const maxHealth = whole(unit.maxHealth);
    const mana = whole(unit.mana);
    const last = actor.poses.at(-1);
    if (last?.[1] === x && last[2] === y && last[3] === health && last[4] === maxHealth && last[5] === mana) return;
    actor.poses.push([this.now, x, y, health, maxHealth, mana]);
    this.grow();
  }

  /** Those that can be read without running a script. */
  private noteFigures(unit: Unit, actor: Actor): void {
    // A script may settle these after the unit has appeared.
    actor.team = unit.team;
    actor.kind = kindOf(unit);
    this.noteFigure(unit, "level", unit.level);
    this.noteFigure(unit, "most mana", unit.maxMana);
    if (unit.modifiers.length === 0) for (const workOut of Object.values(WORKED_OUT)) workOut(unit);
    if (!unit.isHero) return;
    for (const name of ATTRIBUTES) this.noteFigure(unit, name.toLowerCase(), attribute(unit, name));
  }

  private forgetFigures({ parent, declared }: Modifier): void {
    if (declared.size === 0) return;
    for (const name of Object.keys(WORKED_OUT)) this.noteFigure(parent, name, null);
  }

  private grow(): void {
    if (++this.samples < SAMPLES_BETWEEN_THINNINGS) return;
    this.samples = 0;
    thin(this.scene);
  }
}
