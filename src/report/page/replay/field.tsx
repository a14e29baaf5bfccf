// The game from above.
import type { ActorId, Point, Scene, Search } from "../../../game/recording/scene";
import { shortName, teamName } from "../words";
import { TeamShape, UnitMark } from "./marks";
import { type Standing, countUpTo, flightsAt } from "./state";
import { HEIGHT, type View, WIDTH, moved, onScreen } from "./view";

/** A search takes no time, so it stays in the picture for a while. */
const SEARCH_SECONDS = 0.5;
const MOST_SEARCHES = 30;
/** With more units in the picture than this, only heroes are named. */
const MOST_NAMED = 12;
const LETTER_WIDTH = 7;
const LINE_HEIGHT = 16;
const KEY_STEP = 60;
const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const pointsOf = (view: View, points: Point[]) => points.map((point) => onScreen(view, point).join()).join(" ");

interface Mark {
  standing: Standing;
  at: Point;
}

function wouldOverlap(a: Mark, b: Mark): boolean {
  const letters = shortName(a.standing.actor).length + shortName(b.standing.actor).length;
  return Math.abs(a.at[0] - b.at[0]) < (LETTER_WIDTH * letters) / 2 && Math.abs(a.at[1] - b.at[1]) < LINE_HEIGHT;
}

/** The chosen unit, and then each whose name has room. */
function namedAmong(marks: Mark[], chosen: ActorId | undefined): Set<ActorId> {
  const named = marks.filter(({ standing }) => standing.id === chosen);
  for (const mark of marks) {
    const { kind } = mark.standing.actor;
    const isWorthIt = kind === "hero" || (marks.length <= MOST_NAMED && kind !== "thinker");
    if (isWorthIt && !named.some((other) => wouldOverlap(mark, other))) named.push(mark);
  }
  return new Set(named.map(({ standing }) => standing.id));
}

function SearchedArea({ view, search: { start, end, radius } }: { view: View; search: Search }) {
  const [x, y] = onScreen(view, start);
  if (start[0] === end[0] && start[1] === end[1])
    return <circle class="search" cx={x} cy={y} r={radius * view.scale} />;
  return <polyline class="search-line" points={pointsOf(view, [start, end])} stroke-width={2 * radius * view.scale} />;
}

function Ruler({ scale }: { scale: number }) {
  const length = 10 ** Math.floor(Math.log10(WIDTH / 3 / scale));
  return (
    <g class="ruler" transform={`translate(16 ${HEIGHT - 16})`}>
      <path d={`M0,-5 V0 H${length * scale} V-5`} />
      <text x={length * scale + 6}>{length}</text>
    </g>
  );
}

interface FieldProps {
  scene: Scene;
  time: number;
  standings: Standing[];
  view: View;
  setView(this: void, view: View): void;
  chosen: ActorId | undefined;
  choose(this: void, id: ActorId): void;
}

export function Field({ scene, time, standings, view, setView, chosen, choose }: FieldProps) {
  const passed = countUpTo(scene.searches, time, (search) => search.time);
  const searches = scene.searches
    .slice(Math.max(0, passed - MOST_SEARCHES), passed)
    .filter((search) => search.time > time - SEARCH_SECONDS);
  const marks = standings
    .map((standing) => ({ standing, at: onScreen(view, [standing.x, standing.y]) }))
    .filter(({ at: [x, y] }) => x >= 0 && x <= WIDTH && y >= 0 && y <= HEIGHT);
  const named = namedAmong(marks, chosen);

  const onKeyDown = (event: KeyboardEvent) => {
    const arrow = ARROWS[event.key];
    if (arrow === undefined) return;
    event.preventDefault();
    setView(moved(view, KEY_STEP * arrow[0], KEY_STEP * arrow[1]));
  };
  const onPointerMove = (event: PointerEvent) => {
    if (event.buttons !== 1) return;
    const pixel = WIDTH / (event.currentTarget as Element).clientWidth;
    setView(moved(view, -event.movementX * pixel, -event.movementY * pixel));
  };
  return (
    <svg
      class="field"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label="The game from above. The arrow keys move the view."
      tabindex={0}
      onKeyDown={onKeyDown}
      onPointerMove={onPointerMove}
    >
      {scene.zones.map(({ name, outlines }) => (
        <g class="zone">
          <title>{name}</title>
          {outlines.map((outline) => (
            <polygon points={pointsOf(view, outline)} />
          ))}
        </g>
      ))}
      {searches.map((search) => (
        <SearchedArea view={view} search={search} />
      ))}
      {marks.map(({ standing, at }) => (
        <g key={standing.id} transform={`translate(${at.join(" ")})`} onClick={() => choose(standing.id)}>
          <UnitMark standing={standing} isChosen={standing.id === chosen} isNamed={named.has(standing.id)} />
        </g>
      ))}
      {flightsAt(scene, time).map(({ flight: { name, radius, path }, at }) => {
        const [x, y] = onScreen(view, at);
        const flown = path.filter(([when]) => when <= time).map(([, ...point]) => point);
        return (
          <g class="flight">
            <title>{name}</title>
            <polyline points={pointsOf(view, [...flown, at])} />
            <circle cx={x} cy={y} r={Math.max(3, radius * view.scale)} />
          </g>
        );
      })}
      <Ruler scale={view.scale} />
    </svg>
  );
}

export function Legend({ scene }: { scene: Scene }) {
  const teams = [...new Set(scene.actors.map(({ team }) => team))].sort((a, b) => a - b);
  const items = [
    ...teams.map((team) => ({ name: teamName(team), mark: <TeamShape team={team} size={7} /> })),
    {
      name: "projectile",
      mark: (
        <g class="flight">
          <polyline points="-10,0 3,0" />
          <circle cx={4} r={4} />
        </g>
      ),
    },
    { name: "area searched", mark: <circle class="search" r={8} /> },
    {
      name: "trigger",
      mark: (
        <g class="zone">
          <polygon points="-8,-7 8,-7 8,7 -8,7" />
        </g>
      ),
    },
  ];
  return (
    <ul class="legend">
      {items.map(({ name, mark }) => (
        <li>
          <svg viewBox="-10 -10 20 20" aria-hidden="true">
            {mark}
          </svg>
          {name}
        </li>
      ))}
    </ul>
  );
}
