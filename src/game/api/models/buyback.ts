import type { World } from "../../engine/world";
import { playersOf } from "../../entities/roster";
import { buybackOf, setBuybackCooldown } from "../../units/buyback";
import { type ByFunction, type Models, each } from "./model";

const BUYBACK_SETTERS: ByFunction<"customCost" | "customCooldown"> = {
  SetCustomBuybackCost: "customCost",
  SetCustomBuybackCooldown: "customCooldown",
};

const BUYBACK_GETTERS: typeof BUYBACK_SETTERS = {
  GetCustomBuybackCost: "customCost",
  GetCustomBuybackCooldown: "customCooldown",
};

/** Of PlayerResource. */
export const buybackModels: Models<World> = {
  SetBuybackCooldownTime: (world, id: number, seconds: number) => setBuybackCooldown(playersOf(world)[id], seconds),
  ...each(BUYBACK_SETTERS, (key) => (world: World, id: number, value: number) => {
    if (id in playersOf(world)) buybackOf(playersOf(world)[id])[key] = value;
  }),
  ...each(BUYBACK_GETTERS, (key) => (world: World, id: number) => {
    return id in playersOf(world) ? (buybackOf(playersOf(world)[id])[key] ?? 0) : 0;
  }),
};
