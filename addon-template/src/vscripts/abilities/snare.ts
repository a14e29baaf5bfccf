// Roots an enemy, and hurts it each second.
LinkLuaModifier("modifier_snare", "abilities/snare", LuaModifierMotionType.NONE);

type SnareModifier = CDOTA_Modifier_Lua & { damage: number };

const snare = {
  OnSpellStart(this: CDOTA_Ability_Lua): void {
    const target = this.GetCursorTarget();
    if (!target || target.TriggerSpellAbsorb(this)) return;
    target.AddNewModifier(this.GetCaster(), this, "modifier_snare", { duration: this.GetSpecialValueFor("duration") });
  },
};

const modifier_snare = {
  CheckState(this: SnareModifier) {
    return { [ModifierState.ROOTED]: true };
  },

  OnCreated(this: SnareModifier): void {
    if (!IsServer()) return;
    this.damage = this.GetAbility()?.GetSpecialValueFor("damage_per_second") ?? 0;
    this.StartIntervalThink(1);
  },

  OnIntervalThink(this: SnareModifier): void {
    const attacker = this.GetCaster();
    if (attacker)
      ApplyDamage({ victim: this.GetParent(), attacker, damage: this.damage, damage_type: DamageTypes.MAGICAL });
  },
};

// The engine looks for the classes in this script's environment.
Object.assign(getfenv(), { snare, modifier_snare });

export {};
