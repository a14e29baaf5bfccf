// Listens to a game, and gives what it has seen as scenes.
import { DamageType } from "../engine/constants";
import type { World } from "../engine/world";
import { isUnit } from "../entities/kinds";
import { type Hit, type Observer, observe } from "../entities/observer";
import type { Ability, Modifier, Unit } from "../entities/records";
import { FIRST_STEP, type Scene } from "./scene";
import { Shoot, hundredths } from "./shoot";

const LONGEST_PRINT = 500;

function nameOfType(type: number): string {
  if (type === DamageType.PHYSICAL) return "physical";
  return type === DamageType.MAGICAL ? "magical" : "pure";
}

/** Scripts often name no ability when they deal damage or heal. On trial, what its caster does is taken as its work. */
function abilityBehind({ subject }: Shoot, named: Ability | undefined, doer: Unit | undefined): Ability | undefined {
  return named ?? (doer !== undefined && doer === subject?.caster ? subject : undefined);
}

function writeHit(shoot: Shoot, { attacker, victim, ability, isAttack, type, steps, lost }: Hit): void {
  shoot.noteHealth(victim);
  if (!isAttack) shoot.uses.measure(abilityBehind(shoot, ability, attacker), "damage", steps[0].amount);
  shoot.write({
    kind: "hit",
    subject: shoot.idOf(attacker),
    verb: isAttack ? "attacks" : "damages",
    object: shoot.idOf(victim),
    name: ability?.name,
    amount: hundredths(lost),
    damageType: nameOfType(type),
    steps: steps.map(({ step, amount }) => [step, hundredths(amount)]),
  });
}

function writeModifier(shoot: Shoot, { parent, name }: Modifier, verb: string): void {
  shoot.write({ kind: "modifier", subject: shoot.idOf(parent), verb, name });
}

function observerFor(shoot: Shoot): Required<Observer> {
  const { uses } = shoot;
  return {
    spawned: (unit) => shoot.idOf(unit),
    removed: (unit) => shoot.retire(unit),
    workedOut: (unit, figure, value) => shoot.noteFigure(unit, figure, value),
    cast(caster, ability) {
      uses.countCast(ability);
      const target = isUnit(caster.cursorTarget) ? shoot.idOf(caster.cursorTarget) : undefined;
      shoot.write({
        kind: "cast",
        subject: shoot.idOf(caster),
        verb: target === undefined ? "casts" : "casts on",
        object: target,
        name: ability.name,
      });
    },
    toggled(ability) {
      uses.countCast(ability);
      shoot.write({
        kind: "cast",
        subject: shoot.idOf(ability.caster),
        verb: ability.isOn ? "turns on" : "turns off",
        name: ability.name,
      });
    },
    paid(ability, mana, cooldown) {
      uses.measure(ability, "cost", mana);
      uses.measure(ability, "cooldown", cooldown);
    },
    hit: (hit) => writeHit(shoot, hit),
    hitStopped: (hit) => writeHit(shoot, hit),
    missed: ({ attacker, target }) =>
      shoot.write({ kind: "hit", subject: shoot.idOf(attacker), verb: "misses", object: shoot.idOf(target) }),
    healed(unit, gain, healer, ability) {
      shoot.noteHealth(unit);
      uses.measure(abilityBehind(shoot, ability, healer), "healing", gain);
      shoot.write({
        kind: "heal",
        subject: shoot.idOf(unit),
        verb: "is healed",
        name: ability?.name,
        amount: hundredths(gain),
      });
    },
    died(unit, killer, ability) {
      shoot.noteHealth(unit);
      shoot.write({
        kind: "death",
        subject: shoot.idOf(killer),
        verb: "kills",
        object: shoot.idOf(unit),
        name: ability?.name,
      });
    },
    modifierAdded(modifier) {
      uses.measure(modifier.ability, "duration", modifier.duration);
      shoot.beginEffect(modifier);
      writeModifier(shoot, modifier, "gets");
    },
    modifierRefreshed: (modifier) => writeModifier(shoot, modifier, "gets anew"),
    modifierRemoved(modifier) {
      shoot.endEffect(modifier);
      writeModifier(shoot, modifier, "loses");
    },
    projectileLaunched: (projectile) => shoot.beginFlight(projectile),
    projectileEnded: (projectile) => shoot.endFlight(projectile),
    searched: (area, found) => shoot.noteSearch(area, found.length),
    triggered(trigger, unit, isEntering) {
      shoot.write({
        kind: "trigger",
        subject: shoot.idOf(unit),
        verb: isEntering ? "enters" : "leaves",
        name: trigger.name || trigger.classname,
      });
    },
    printed: (line) => shoot.write({ kind: "print", verb: "", name: line.slice(0, LONGEST_PRINT) }),
  };
}

/** The game holds a recorder only through functions, so going back to a checkpoint leaves the recording alone. */
export class Recorder {
  private shoot?: Shoot;
  private stopListening?: () => void;

  constructor(private readonly world: World) {
    const step = () => {
      this.shoot?.advance();
      world.realClock.after(FIRST_STEP, step);
    };
    step();
  }

  /** `subject` is the ability on trial, if there is one. */
  begin(subject?: Ability): void {
    this.stopListening?.();
    this.shoot = new Shoot(this.world, subject);
    this.stopListening = observe(this.world, observerFor(this.shoot));
  }

  /** A copy of the scene so far. */
  peek(): Scene {
    return structuredClone(this.current().result());
  }

  end(): Scene {
    const scene = this.current().result();
    this.stopListening?.();
    this.shoot = undefined;
    this.stopListening = undefined;
    return scene;
  }

  private current(): Shoot {
    if (this.shoot === undefined) throw new Error("no scene has begun");
    return this.shoot;
  }
}
