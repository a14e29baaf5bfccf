import { useState } from "preact/hooks";
import type { FileCoverage, ReportFinding } from "../data";
import { placeOf } from "./findings";
import { Filter, Fold, Source, matches, useFirst } from "./parts";

const SHOWN_AT_FIRST = 20;

const percent = (part: number, whole: number) => `${Math.floor((100 * part) / Math.max(1, whole))}%`;

function Missed({ file: { missed, source } }: { file: FileCoverage }) {
  if (missed.length === 0) return <p>Every line ran.</p>;
  const stretches = missed.map(([first, last]) => (first === last ? first : `${first}–${last}`));
  return (
    <>
      <p>Never ran: {stretches.join(", ")}</p>
      {source !== undefined && <Source lines={source} />}
    </>
  );
}

function File({ file }: { file: FileCoverage }) {
  const summary = (
    <>
      <progress value={file.run} max={file.lines} aria-hidden="true" />
      <span class="share">{percent(file.run, file.lines)}</span>
      {file.file.replace(/^scripts\/vscripts\//, "")}{" "}
      <span class="place">
        {file.run} of {file.lines} lines
      </span>
    </>
  );
  return (
    <li>
      <Fold summary={summary} inside={() => <Missed file={file} />} />
    </li>
  );
}

function Files({ files }: { files: FileCoverage[] }) {
  const [text, setText] = useState("");
  // What nearly ran whole comes first: it has the branches that nothing tried.
  const rank = ({ run, lines }: FileCoverage) => (run === lines ? 0 : run / lines);
  const sorted = files.filter(({ file }) => matches(file, text)).sort((a, b) => rank(b) - rank(a));
  const [shown, more] = useFirst(sorted, SHOWN_AT_FIRST);
  const run = files.reduce((sum, file) => sum + file.run, 0);
  const lines = files.reduce((sum, file) => sum + file.lines, 0);
  return (
    <>
      <p>
        <strong>{percent(run, lines)}</strong> of the lines ran: {run} of {lines}.
      </p>
      <Filter label="File" text={text} setText={setText} />
      <ul class="rows">
        {shown.map((file) => (
          <File key={file.file} file={file} />
        ))}
      </ul>
      {more}
    </>
  );
}

export function Coverage({ files, idle }: { files: FileCoverage[] | undefined; idle: ReportFinding[] }) {
  return (
    <>
      {files === undefined ? (
        <p>No lines were counted. Give createGame the option coverage: true.</p>
      ) : (
        <Files files={files} />
      )}
      <h3 id="without-effect">Without effect here</h3>
      <p class="hint">
        {idle.length === 0
          ? "Nothing that the addon used."
          : "The addon used these, and the model does nothing with them."}
      </p>
      <ul>
        {idle.map((finding) => (
          <li>
            {finding.message} <span class="place">{placeOf(finding)}</span>
          </li>
        ))}
      </ul>
    </>
  );
}
