import type { ReportFinding } from "../data";
import { Badge, Fold, Source, useFirst } from "./parts";
import type { Moment } from "./replay/replay";
import { clock, counted } from "./words";

const SHOWN_AT_FIRST = 15;

export const placeOf = ({ file, line }: ReportFinding): string => (file === undefined ? "" : `${file}:${line}`);

function Details({ finding }: { finding: ReportFinding }) {
  const { source, line, situation, cause, time, count, traceback, repeat } = finding;
  return (
    <>
      {source.length > 0 && <Source lines={source} marked={line} />}
      <dl>
        <dt>When</dt>
        <dd>
          {clock(time)}
          {cause !== undefined && `, as ${cause}`}
          {count > 1 && `; ${count} times in all`}
        </dd>
        {situation !== undefined && <dt>Situation</dt>}
        {situation !== undefined && <dd>{situation}</dd>}
        {traceback !== "" && <dt>Traceback</dt>}
        {traceback !== "" && (
          <dd>
            <pre>{traceback.replace(/^stack traceback:\n/, "").replace(/^\t/gm, "")}</pre>
          </dd>
        )}
        {repeat !== undefined && <dt>Repeat it</dt>}
        {repeat !== undefined && (
          <dd>
            <code class="command">{repeat}</code>
          </dd>
        )}
      </dl>
    </>
  );
}

function Finding({
  finding,
  isFirst,
  goTo,
}: {
  finding: ReportFinding;
  isFirst: boolean;
  goTo: (moment: Moment) => void;
}) {
  const { severity, rule, message, replay, time } = finding;
  const summary = (
    <>
      <Badge kind={severity} /> <span class="message">{message}</span>{" "}
      <span class="place">
        {placeOf(finding)} [{rule}]
      </span>
    </>
  );
  return (
    <li class="finding">
      <Fold summary={summary} isOpenAtFirst={isFirst} inside={() => <Details finding={finding} />} />
      {replay !== undefined && <button onClick={() => goTo({ replay, time })}>Go to {clock(time)}</button>}
    </li>
  );
}

export function Findings({
  findings,
  idleCount,
  goTo,
}: {
  findings: ReportFinding[];
  idleCount: number;
  goTo: (moment: Moment) => void;
}) {
  const errorsFirst = findings.toSorted((a, b) => a.severity.localeCompare(b.severity));
  const [shown, more] = useFirst(errorsFirst, SHOWN_AT_FIRST);
  return (
    <>
      {findings.length === 0 && <p>No script failed. That says nothing of whether its logic is right.</p>}
      <ul class="rows">
        {shown.map((finding, at) => (
          <Finding finding={finding} isFirst={at === 0} goTo={goTo} />
        ))}
      </ul>
      {more}
      {idleCount > 0 && (
        <p>
          <a href="#without-effect">Without effect here: {counted(idleCount, "thing")} that the addon used.</a>
        </p>
      )}
    </>
  );
}
