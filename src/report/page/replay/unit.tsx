// The chosen unit's figures and modifiers at one moment.
import type { ActorId, Effect, Scene } from "../../../game/recording/scene";
import { figure, nameOf, teamName } from "../words";
import type { Standing } from "./state";

function valueText(name: string, value: number | null): string {
  if (value === null) return "not asked yet";
  if (name === "magic resistance") return `${figure(100 * value)}%`;
  return figure(name === "attack speed" ? 100 * value : value);
}

function figuresOf({ actor, health, maxHealth, mana, x, y }: Standing, time: number): string[][] {
  const latest = new Map(actor.figures.filter(([at]) => at <= time).map(([, name, value]) => [name, value]));
  const mostMana = latest.get("most mana") ?? mana;
  latest.delete("most mana");
  return [
    ["health", health === 0 ? "dead" : `${health} / ${maxHealth}`],
    ["mana", `${mana} / ${Math.round(mostMana)}`],
    ["place", `${Math.round(x)}, ${Math.round(y)}`],
    ...Array.from(latest, ([name, value]) => [name, valueText(name, value)]),
  ];
}

function Modifier({ effect: { name, stacks, until }, time }: { effect: Effect; time: number }) {
  const count = stacks.findLast(([at]) => at <= time)?.[1] ?? 0;
  return (
    <li>
      <code>{name}</code>
      {count !== 0 && ` ×${count}`}
      {until !== undefined && <span class="place"> ends in {(until - time).toFixed(1)} s</span>}
    </li>
  );
}

interface UnitProps {
  scene: Scene;
  time: number;
  standings: Standing[];
  chosen: ActorId | undefined;
  choose(this: void, id: ActorId): void;
}

export function UnitPanel({ scene, time, standings, chosen, choose }: UnitProps) {
  const standing = standings.find(({ id }) => id === chosen);
  const effects = scene.effects.filter(
    ({ actor, from, until = Infinity }) => actor === chosen && from <= time && time < until,
  );
  const heroesFirst = standings.toSorted((a, b) => Number(b.actor.kind === "hero") - Number(a.actor.kind === "hero"));
  return (
    <div class="panel unit-panel">
      <label>
        <b>Unit</b>
        <select
          value={standing === undefined ? "" : String(chosen)}
          onChange={(event) => choose(Number(event.currentTarget.value))}
        >
          {standing === undefined && (
            <option value="">
              {chosen === undefined ? "none" : `${nameOf(scene.actors[chosen])} is not there now`}
            </option>
          )}
          {heroesFirst.map(({ id, actor }) => (
            <option key={id} value={String(id)}>
              {`${nameOf(actor)} (${teamName(actor.team)})`}
            </option>
          ))}
        </select>
      </label>
      {standing !== undefined && (
        <div class="about" tabIndex={0}>
          <dl class="figures">
            {figuresOf(standing, time).map(([name, value]) => (
              <div>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
          <ul aria-label="Modifiers">
            {effects.length === 0 && <li class="place">no modifiers</li>}
            {effects.map((effect) => (
              <Modifier effect={effect} time={time} />
            ))}
          </ul>
        </div>
      )}
    </div>
  );
}
