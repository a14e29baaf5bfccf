import { expect, test } from "vitest";
import { Addon } from "../../src/addon/addon";
import { launchTracking } from "../../src/game/abilities/projectiles";
import { dealDamage } from "../../src/game/combat/damage";
import { DamageType } from "../../src/game/engine/constants";
import { type Hit, observe } from "../../src/game/entities/observer";
import { Vec } from "../../src/game/lua/geometry";
import { tick } from "../../src/game/match/tick";
import { addModifier } from "../../src/game/modifiers/lifecycle";
import { newWorld } from "../../src/game/new-world";
import { spawnUnit } from "../../src/game/units/spawning";
import { arenaFiles } from "../support/arena";
import { folderWith } from "../support/folders";

const OPTIONS = {
  isTools: false,
  map: "desktop",
  seed: 1,
  collectsErrors: true,
  hasClient: false,
  hasDebug: true,
  timedStates: false,
  idleAttacks: false,
  makesPlaceholders: false,
  keepsLogs: false,
  maxSteps: 1e7,
  maxSeconds: 15,
};

function fighters() {
  const world = newWorld(new Addon(folderWith(arenaFiles(""))), OPTIONS);
  const [attacker, victim] = [2, 3].map((team) => spawnUnit(world, "fighter", { position: new Vec(100 * team), team }));
  return { world, attacker, victim };
}

test("an observer is told each step of a hit, and what stopped one", () => {
  const { world, attacker, victim } = fighters();
  const hits: Hit[] = [];
  observe(world, { hit: (hit) => hits.push(hit), hitStopped: (hit) => hits.push(hit) });
  victim.base.MagicalResistance = 25;
  dealDamage({ attacker, victim, amount: 100, type: DamageType.MAGICAL });
  addModifier(victim, { name: "modifier_magic_immune" });
  dealDamage({ attacker, victim, amount: 100, type: DamageType.MAGICAL });
  expect(hits.map(({ steps, lost }) => [...steps.map(({ step, amount }) => `${step} ${amount}`), lost])).toEqual([
    ["dealt 100", "magic resistance 75", 75],
    ["dealt 100", "magic immune 0", 0],
  ]);
});

test("two observers both follow a projectile", () => {
  const { world, attacker, victim } = fighters();
  const seen: string[] = [];
  observe(world, { projectileLaunched: ({ position }) => seen.push(`from ${position.x}`) });
  observe(world, {
    projectileLaunched: () => seen.push("too"),
    projectileEnded: ({ position }) => seen.push(`to ${position.x}`),
  });
  launchTracking(world, { Source: attacker, Target: victim, iMoveSpeed: 9000 });
  tick(world);
  expect(seen).toEqual(["from 200", "too", "to 300"]);
});
