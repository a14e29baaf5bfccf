// The steps of which a situation is made.
import { ownedBy } from "../../game/abilities/ability";
import { projectilesOf } from "../../game/abilities/projectiles";
import { issue } from "../../game/combat/commands";
import { DamageType, OrderType } from "../../game/engine/constants";
import { isUnit } from "../../game/entities/kinds";
import type { Ability, Entity, Modifier, Unit } from "../../game/entities/records";
import { unitsOf } from "../../game/entities/roster";
import { wait } from "../../game/match/driving";
import { matchOf } from "../../game/match/phases";
import { setDuration } from "../../game/modifiers/lifecycle";
import { isActive } from "../abilities";
import { strike } from "../blows";
import { type Arena, regroup } from "./arena";
import { type Use, use } from "./casting";
import { equip, parentsOf, reveal } from "./equipping";
import type { Family } from "./family";

const LONGEST_CHANNEL = 12;
/** How long a patient fight waits for effects to end by themselves. */
const LONGEST_EFFECT = 40;
const STEP = 0.25;

export class Fight {
  /** Of each attempt to cast it; nothing for one that succeeded. */
  readonly refusals: (string | undefined)[] = [];
  /** The game time at which an effect was first cut short, if one was. */
  hurriedAt?: number;
  /** We showed it ourselves. That is worth a try, but then its errors prove nothing. */
  wasHidden = false;
  private readonly beganAt: number;

  constructor(
    readonly arena: Arena,
    public ability: Ability,
    readonly family: Family,
    private readonly isPatient: boolean,
  ) {
    this.beganAt = arena.world.gameClock.time;
  }

  wait(seconds: number): void {
    // The players go on if a script has paused the game, whose clock would else stand still for ever.
    matchOf(this.arena.world).isPaused = false;
    wait(this.arena.world, seconds);
  }

  regroup(): void {
    const { arena, ability } = this;
    regroup(arena);
    // A consumable may be gone.
    if (!ownedBy(arena.caster).includes(ability) && arena.caster.removedAt === undefined) {
      this.ability = equip(arena.caster, this.family, ability.name);
      this.wait(0.1);
    }
  }

  /** Casts it, if it is one that is cast. */
  cast(...preferred: Unit[]): Use {
    const outcome = this.castAs(this.arena.caster, this.ability, preferred);
    if (isActive(this.ability)) this.refusals.push(outcome.refusal);
    return outcome;
  }

  /** Gives it to another unit too, which casts it at the caster. */
  castByTwin(twin: Unit): void {
    const ability = equip(twin, this.family, this.ability.name);
    // Its modifiers reach the clients before a player can cast it.
    this.wait(0.1);
    this.castAs(twin, ability, [this.arena.caster]);
  }

  finishChannel(seconds = LONGEST_CHANNEL): void {
    const { world, caster } = this.arena;
    wait(world, seconds, () => caster.channel === undefined);
  }

  /** The caster attacks the first of them, and they all attack the caster. */
  brawl(seconds: number, ...foes: Unit[]): void {
    const { caster } = this.arena;
    const attack = (attacker: Unit, target: Unit) => {
      const canAttack =
        attacker.isAlive && target.isAlive && attacker.team !== target.team && attacker.base.AttackCapabilities > 0;
      if (canAttack) issue(attacker, { type: OrderType.ATTACK_TARGET, target, issuer: attacker.player?.id });
    };
    attack(caster, foes[0]);
    for (const foe of foes) attack(foe, caster);
    this.wait(seconds);
    for (const unit of [caster, ...foes]) {
      if (unit.order !== undefined) issue(unit, { type: OrderType.STOP, issuer: unit.player?.id });
    }
  }

  hurt(victim: Unit, attacker: Unit, amount: number, type: number): void {
    if (victim.isAlive && attacker.removedAt === undefined) strike(attacker, victim, amount, type);
  }

  slay(victim: Entity | undefined, killer: Unit): void {
    if (isUnit(victim)) this.hurt(victim, killer, 100 * victim.maxHealth, DamageType.PURE);
  }

  /** Lets projectiles land and modifiers run out. In a hurry, those that outlast `seconds` are ended early. */
  settle(seconds: number): void {
    const { world } = this.arena;
    const longest = this.isPatient ? LONGEST_EFFECT : seconds;
    const end = world.gameClock.time + longest;
    const isBusy = () => projectilesOf(world).size > 0 || this.timedModifiers().some(({ diesAt }) => diesAt <= end);
    for (let left = longest; left > 0 && world.gameClock.time < end && isBusy(); left -= STEP) this.wait(STEP);
    for (const modifier of this.timedModifiers()) {
      this.hurriedAt ??= world.gameClock.time;
      setDuration(modifier, 0.1);
    }
    this.wait(STEP);
  }

  private timedModifiers(): Modifier[] {
    const { world } = this.arena;
    const isTimed = ({ createdAt, diesAt }: Modifier) => createdAt >= this.beganAt && diesAt > world.gameClock.time;
    return [...unitsOf(world)].flatMap(({ modifiers }) => modifiers.filter(isTimed));
  }

  private castAs(caster: Unit, ability: Ability, preferred: Unit[]): Use {
    if (!isActive(ability)) return { target: preferred.at(0) ?? this.arena.enemy };
    reveal(this.arena, caster, ability, parentsOf(this.family, ability.name));
    ability.readyAt = 0;
    if (ability.isHidden) {
      // It hid itself after a cast, as a spell does that another must end.
      if (this.refusals.includes(undefined)) return { refusal: "it is hidden" };
      this.wasHidden = true;
      ability.isHidden = false;
    }
    return use(this.arena, caster, ability, preferred);
  }
}
