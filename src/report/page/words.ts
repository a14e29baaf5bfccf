// How times, numbers and units are written.
import type { Actor, Range } from "../../game/recording/scene";

const TEAMS: Record<number, string | undefined> = { 2: "Radiant", 3: "Dire", 4: "Neutral", 5: "No team" };
const FIRST_CUSTOM_TEAM = 6;

export function clock(seconds: number): string {
  const tenths = Math.round(10 * seconds);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, "0")}`;
}

export const figure = (value: number): string => String(Number(value.toFixed(2)));

export function rangeText([least, most]: Range): string {
  return figure(least) === figure(most) ? figure(least) : `${figure(least)} to ${figure(most)}`;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function teamName(team: number): string {
  return TEAMS[team] ?? (team >= FIRST_CUSTOM_TEAM ? `Custom ${team - FIRST_CUSTOM_TEAM + 1}` : `Team ${team}`);
}

export const shortName = ({ name }: Actor): string => name.replace(/^npc_(dota_)?(hero_)?/, "");

export const nameOf = (actor: Actor): string => `${shortName(actor)} #${actor.index}`;
