import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { type ActorId, FIRST_STEP, type Scene } from "../../../game/recording/scene";
import type { Report, ReportFinding } from "../../data";
import { figure } from "../words";
import { Field, Legend } from "./field";
import { Log } from "./log";
import { standingsAt } from "./state";
import { Timeline } from "./timeline";
import { UnitPanel } from "./unit";
import { type View, wholeView } from "./view";

export interface Moment {
  /** Its place in `Report.replays`. */
  replay: number;
  /** By default, its start. */
  time?: number;
}

const ZOOM = 1.6;

/** Whoever acted last before that time, or else the first hero. */
function leadingActor({ log, actors }: Scene, time: number): ActorId | undefined {
  const acted = log.findLast((entry) => entry.time <= time && entry.kind !== "modifier" && entry.subject !== undefined);
  const hero = actors.findIndex(({ kind }) => kind === "hero");
  return acted?.subject ?? (actors.length === 0 ? undefined : Math.max(0, hero));
}

function Thinned({ scene: { step, leftOut } }: { scene: Scene }) {
  if (step === FIRST_STEP && leftOut.units === 0) return null;
  return (
    <p class="notice">
      This replay was thinned to fit. It has a picture every {figure(step)} s; {leftOut.entries} lines of the log are
      left out, and some short modifiers, projectiles and searches.
      {leftOut.units > 0 && ` The last ${leftOut.units} units are not shown.`}
    </p>
  );
}

function Player({ scene, findings, moment }: { scene: Scene; findings: ReportFinding[]; moment: Moment }) {
  const whole = useMemo(() => wholeView(scene), [scene]);
  const [time, setTime] = useState(scene.start);
  const [chosen, choose] = useState<ActorId | undefined>(undefined);
  const [freeView, setFreeView] = useState(whole);
  const [follows, setFollows] = useState(false);
  useLayoutEffect(() => {
    const wanted = Math.min(scene.end, Math.max(scene.start, moment.time ?? 0));
    setTime(wanted);
    choose(leadingActor(scene, wanted));
  }, [moment]);

  const standings = standingsAt(scene, time);
  const followed = follows ? standings.find(({ id }) => id === chosen) : undefined;
  const view: View = followed === undefined ? freeView : { ...freeView, centre: [followed.x, followed.y] };
  const look = (wanted: View) => {
    setFollows(false);
    setFreeView(wanted);
  };
  const zoom = (factor: number) => setFreeView({ ...view, scale: view.scale * factor });
  return (
    <>
      <Thinned scene={scene} />
      <Timeline scene={scene} findings={findings} time={time} setTime={setTime} />
      <div class="player">
        <div>
          <Field
            scene={scene}
            time={time}
            standings={standings}
            view={view}
            setView={look}
            chosen={chosen}
            choose={choose}
          />
          <div class="below">
            <button onClick={() => zoom(ZOOM)}>Closer</button>
            <button onClick={() => zoom(1 / ZOOM)}>Further</button>
            <button onClick={() => look(whole)}>All</button>
            <label>
              <input type="checkbox" checked={follows} onChange={() => (follows ? look(view) : setFollows(true))} />{" "}
              follow the unit
            </label>
          </div>
          <Legend scene={scene} />
        </div>
        <div class="side">
          <UnitPanel scene={scene} time={time} standings={standings} chosen={chosen} choose={choose} />
          <Log scene={scene} findings={findings} time={time} setTime={setTime} chosen={chosen} />
        </div>
      </div>
    </>
  );
}

export function Replay({
  report,
  moment,
  choose,
}: {
  report: Report;
  moment: Moment;
  choose: (moment: Moment) => void;
}) {
  const findings = useMemo(() => report.findings.filter(({ replay }) => replay === moment.replay), [moment.replay]);
  return (
    <>
      {report.replays.length > 1 && (
        <select
          class="replays"
          aria-label="Which replay"
          value={moment.replay}
          onChange={(event) => choose({ replay: Number(event.currentTarget.value) })}
        >
          {report.replays.map(({ title }, index) => (
            <option value={index}>{title}</option>
          ))}
        </select>
      )}
      <Player key={moment.replay} scene={report.replays[moment.replay].scene} findings={findings} moment={moment} />
    </>
  );
}
