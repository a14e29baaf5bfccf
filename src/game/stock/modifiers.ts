// The modifiers of Dota's own that mods lean on.
import { kill } from "../combat/death";
import { State } from "../engine/constants";
import { place } from "../entities/space";
import { FORWARD, Vec } from "../lua/geometry";
import { isSet, toNumber } from "../lua/values";
import type { Hooks, Modifier, Unit } from "../entities/records";
import { destroyModifier } from "../modifiers/lifecycle";
import { takeControl } from "../modifiers/motion";

type Keys = Record<string, unknown>;

const yes = () => true;
const no = () => false;
const statesNamed = (...names: string[]) => Object.fromEntries(names.map((name) => [State[name], true]));

const debuff = (...names: string[]): Hooks => ({ CheckState: () => statesNamed(...names), IsDebuff: yes });
const lasting = (...names: string[]): Hooks => ({
  CheckState: () => statesNamed(...names),
  IsDebuff: no,
  IsPurgable: no,
});
const stun = (): Hooks => ({ ...debuff("STUNNED"), IsStunDebuff: yes });

function knockback(modifier: Modifier): Hooks {
  const { parent } = modifier;
  let [velocity, left, stuns] = [new Vec(), 0, true];
  const start = (keys: Keys) => {
    const away = parent.position.minus(new Vec(toNumber(keys.center_x), toNumber(keys.center_y))).flat();
    left = toNumber(keys.knockback_duration) || modifier.duration;
    velocity = (away.length() > 0 ? away.normalized() : parent.angles.rotate(FORWARD).times(-1)).times(
      toNumber(keys.knockback_distance) / left,
    );
    stuns = isSet(keys.should_stun ?? 1);
    takeControl(modifier, "Horizontal");
  };
  return {
    OnCreated: start,
    OnRefresh: start,
    IsPurgable: no,
    CheckState: () => (stuns ? statesNamed("STUNNED") : {}),
    OnHorizontalMotionInterrupted: () => destroyModifier(modifier),
    UpdateHorizontalMotion: (_: Unit, seconds: number) => {
      if (left > 0) place(parent, parent.position.plus(velocity.times(Math.min(seconds, left))));
      left -= seconds;
    },
  };
}

function illusion({ parent }: Modifier): Hooks {
  let keys: Keys = {};
  return {
    OnCreated: (given: Keys) => {
      keys = given;
      parent.isIllusion = true;
    },
    OnDestroy: () => kill(parent),
    IsPurgable: no,
    DAMAGEOUTGOING_PERCENTAGE: () => keys.outgoing_damage,
    INCOMING_DAMAGE_PERCENTAGE: () => keys.incoming_damage,
  };
}

export const BUILT_IN: Record<string, ((modifier: Modifier) => Hooks) | undefined> = {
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
  modifier_knockback: knockback,
  modifier_illusion: illusion,
};
