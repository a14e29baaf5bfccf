import { useRef, useState } from "preact/hooks";
import type { Report } from "../data";
import { Abilities } from "./abilities";
import { Coverage } from "./coverage";
import { Findings } from "./findings";
import { type Moment, Replay } from "./replay/replay";
import { counted } from "./words";

function Header({ report }: { report: Report }) {
  const errors = report.findings.filter(({ severity }) => severity === "error").length;
  const warnings = report.findings.length - errors;
  return (
    <header>
      <h1>{report.addon}</h1>
      <p>
        {report.summary} on dotakv's model of the engine: <strong>{counted(errors, "error")}</strong>,{" "}
        {counted(warnings, "warning")}.
      </p>
      <nav aria-label="Sections">
        <a href="#findings">Findings</a>
        <a href="#replay">Replay</a>
        <a href="#abilities">Abilities</a>
        <a href="#coverage">Coverage</a>
      </nav>
    </header>
  );
}

export function App({ report }: { report: Report }) {
  const [moment, setMoment] = useState<Moment>({ replay: 0 });
  const replaySection = useRef<HTMLElement>(null);
  const goTo = (wanted: Moment) => {
    setMoment(wanted);
    replaySection.current?.focus({ preventScroll: true });
    replaySection.current?.scrollIntoView();
  };
  const idle = report.findings.filter(({ rule }) => rule === "without-effect");
  return (
    <>
      <Header report={report} />
      <main>
        {report.notices.map((notice) => (
          <p class="notice">{notice}</p>
        ))}
        <section id="findings">
          <h2>Findings</h2>
          <Findings
            findings={report.findings.filter((finding) => !idle.includes(finding))}
            idleCount={idle.length}
            goTo={goTo}
          />
        </section>
        <section id="replay" ref={replaySection} tabIndex={-1}>
          <h2>Replay</h2>
          {report.replays.length === 0 ? (
            <p>Nothing was recorded.</p>
          ) : (
            <Replay report={report} moment={moment} choose={setMoment} />
          )}
        </section>
        <section id="abilities">
          <h2>Abilities</h2>
          <Abilities rows={report.abilities} goTo={goTo} />
        </section>
        <section id="coverage">
          <h2>Coverage</h2>
          <Coverage files={report.coverage} idle={idle} />
        </section>
      </main>
    </>
  );
}
