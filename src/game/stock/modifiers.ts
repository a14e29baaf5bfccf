// The modifiers of Dota's own that mods lean on.
import { kill } from "../combat/death";
import { State } from "../engine/constants";
import { ownState } from "../engine/own-state";
import type { Hooks } from "../engine/world";
import type { Modifier, Unit } from "../entities/records";
import { place } from "../entities/space";
import { FORWARD, Vec } from "../lua/geometry";
import { isSet, toNumber } from "../lua/values";
import { destroyModifier } from "../modifiers/lifecycle";
import { takeControl } from "../modifiers/motion";
import { linksOf } from "../modifiers/script";
import type { StateName } from "../support/names";

type Keys = Record<string, unknown>;

const yes = () => true;
const no = () => false;
const statesNamed = (...names: StateName[]) => Object.fromEntries(names.map((name) => [State[name], true]));

const debuff = (...names: StateName[]): Hooks => ({ CheckState: () => statesNamed(...names), IsDebuff: yes });
const lasting = (...names: StateName[]): Hooks => ({
  CheckState: () => statesNamed(...names),
  IsDebuff: no,
  IsPurgable: no,
});
const stun = (): Hooks => ({ ...debuff("STUNNED"), IsStunDebuff: yes });

const flightOf = ownState(() => ({ velocity: new Vec(), secondsLeft: 0, stuns: true }));

function knockback(modifier: Modifier): Hooks {
  const { parent } = modifier;
  const flight = flightOf(modifier);
  const start = (keys: Keys) => {
    const away = parent.position.minus(new Vec(toNumber(keys.center_x), toNumber(keys.center_y))).flat();
    const direction = away.length() > 0 ? away.normalized() : parent.angles.rotate(FORWARD).times(-1);
    flight.secondsLeft = toNumber(keys.knockback_duration) || modifier.duration;
    flight.velocity = direction.times(toNumber(keys.knockback_distance) / flight.secondsLeft);
    flight.stuns = isSet(keys.should_stun ?? 1);
    takeControl(modifier, "Horizontal");
  };
  return {
    OnCreated: start,
    OnRefresh: start,
    IsPurgable: no,
    CheckState: () => (flight.stuns ? statesNamed("STUNNED") : {}),
    OnHorizontalMotionInterrupted: () => destroyModifier(modifier),
    UpdateHorizontalMotion: (_: Unit, seconds: number) => {
      const step = flight.velocity.times(Math.min(seconds, flight.secondsLeft));
      if (flight.secondsLeft > 0) place(parent, parent.position.plus(step));
      flight.secondsLeft -= seconds;
    },
  };
}

const keysOf = ownState((): Keys => ({}));

function illusion(modifier: Modifier): Hooks {
  const { parent } = modifier;
  const keys = keysOf(modifier);
  return {
    OnCreated: (given: Keys) => {
      Object.assign(keys, given);
      parent.isIllusion = true;
    },
    OnDestroy: () => kill(parent),
    IsPurgable: no,
    DAMAGEOUTGOING_PERCENTAGE_ILLUSION: () => keys.outgoing_damage,
    INCOMING_DAMAGE_ILLUSION: () => keys.incoming_damage,
  };
}

/** Linken's Sphere, as it is cast on an ally. */
function spellBlock(modifier: Modifier): Hooks {
  return {
    ABSORB_SPELL: () => {
      destroyModifier(modifier);
      return 1;
    },
  };
}

const UPGRADES = [
  "modifier_item_ultimate_scepter",
  "modifier_item_ultimate_scepter_consumed",
  "modifier_item_aghanims_shard",
];

const BUILT_IN: Record<string, (modifier: Modifier) => Hooks> = {
  modifier_stunned: stun,
  modifier_bashed: stun,
  modifier_silence: () => debuff("SILENCED"),
  modifier_rooted: () => debuff("ROOTED"),
  modifier_disarmed: () => debuff("DISARMED"),
  modifier_muted: () => debuff("MUTED"),
  modifier_break: () => debuff("PASSIVES_DISABLED"),
  modifier_invulnerable: () => lasting("INVULNERABLE"),
  modifier_magic_immune: () => lasting("MAGIC_IMMUNE"),
  modifier_attack_immune: () => lasting("ATTACK_IMMUNE"),
  modifier_invisible: () => lasting("INVISIBLE"),
  modifier_phased: () => lasting("NO_UNIT_COLLISION"),
  modifier_dominated: () => lasting("DOMINATED"),
  modifier_kill: ({ parent }) => ({ IsPurgable: no, OnDestroy: () => kill(parent) }),
  modifier_item_sphere_target: spellBlock,
  // The rules look for true sight and the upgrades by name.
  modifier_truesight: () => ({ IsPurgable: no }),
  ...Object.fromEntries(UPGRADES.map((name) => [name, () => ({ IsPurgable: no, RemoveOnDeath: no })])),
  modifier_no_healthbar: () => lasting("NO_HEALTH_BAR"),
  modifier_knockback: knockback,
  modifier_illusion: illusion,
};

/** A script may link one of its own under the name of Dota's. */
export function stockModifierHooks(modifier: Modifier): Hooks | undefined {
  const { world, name } = modifier;
  if (linksOf(world)[0].has(name) || !Object.hasOwn(BUILT_IN, name)) return undefined;
  return BUILT_IN[name](modifier);
}
