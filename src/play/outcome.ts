// Puts the jobs' news together, in the order of the jobs and not of their coming.
import { join } from "node:path";
import type { Finding } from "../findings/finding";
import { pathIn } from "../findings/paths";
import { lineOfFile } from "../findings/source-line";
import { ON_A_CLIENT } from "../game/errors";
import { withoutDoubt } from "./evidence/doubt";
import type { Job, News, Observation, Verdict } from "./jobs";
import { identityOf } from "./witness";

export interface PlayFinding
  extends Finding, Pick<Observation, "traceback" | "time" | "count" | "situation" | "cause"> {
  /** The abilities whose trials ran into it. */
  abilities?: string[];
  /** The short match on another map than the first in which it came. */
  onMap?: { map: string; minutes: number };
  /** The command that repeats it alone. */
  repeat?: string;
}

export interface Outcome {
  /** Whether the game mode loaded, and its Activate ran to the end. */
  loaded: boolean;
  /** That, and the match began. */
  started: boolean;
  findings: PlayFinding[];
  /** Of a match: how long it lasted, and the map's entities that were made up. */
  seconds?: number;
  placeholders?: string[];
  /** Events of the interface that were not sent, since we could not tell their fields or their time. */
  unsentEvents?: string[];
  abilities?: Record<string, Verdict>;
  /** How many findings are left out, since the baseline has them. */
  known?: number;
  /** It was stopped before its end. */
  interrupted?: boolean;
}

export interface Report {
  job: Job;
  news: News[];
}

const MAIN_SCRIPT = "scripts/vscripts/addon_game_mode.lua";

/** Each distinct observation once, with how often it came. */
class Findings {
  private readonly found = new Map<string, PlayFinding>();

  constructor(private readonly folder: string) {}

  /** A doubt about a line is dropped where that line fails beyond doubt too, and a client's error where the server has it. */
  get all(): PlayFinding[] {
    const findings = [...this.found.values()];
    const placeOf = ({ file, line }: PlayFinding) => `${file}:${line}`;
    const failing = new Set(
      findings.filter(({ rule, traceback }) => rule === "script-error" && traceback !== "").map(placeOf),
    );
    const errorOf = (finding: PlayFinding) => `${placeOf(finding)} ${withoutDoubt(finding.message)}`;
    const errors = new Set(findings.map(errorOf));
    const isAlsoOnServer = (finding: PlayFinding) =>
      errorOf(finding).endsWith(ON_A_CLIENT) && errors.has(errorOf(finding).slice(0, -ON_A_CLIENT.length));
    return findings.filter(
      (finding) => !isAlsoOnServer(finding) && (finding.rule !== "unsupported" || !failing.has(placeOf(finding))),
    );
  }

  has(observation: Observation): boolean {
    return this.found.has(identityOf(observation));
  }

  add(observation: Observation): PlayFinding {
    const identity = identityOf(observation);
    const finding = this.found.get(identity) ?? this.findingOf(observation);
    finding.count += observation.count;
    this.found.set(identity, finding);
    return finding;
  }

  private findingOf({
    rule,
    message,
    file = MAIN_SCRIPT,
    line = 1,
    traceback,
    time,
    situation,
    cause,
  }: Observation): PlayFinding {
    const path = join(this.folder, file);
    const sourceLine = lineOfFile(path, line);
    const place = { file: pathIn(".", path), line, column: sourceLine.search(/\S|$/) + 1, sourceLine };
    const severity = rule === "script-error" ? "error" : "warning";
    return { ...place, severity, rule, message, traceback, time: Number(time.toFixed(2)), count: 0, situation, cause };
  }
}

const observationsIn = (news: News[]) => news.flatMap(({ observations = [] }) => observations);

function outcomeOfMatches(folder: string, reports: Report[]): Outcome {
  const findings = new Findings(folder);
  const doubts = observationsIn(reports[0].news).filter(({ rule }) => rule === "unsupported");
  const isDoubted = ({ file, line, message }: Observation) =>
    doubts.some((doubt) => doubt.file === file && doubt.line === line && doubt.message.startsWith(`${message}; `));
  for (const { job, news } of reports) {
    // A later match adds only what the earlier ones have not shown.
    const fresh = observationsIn(news).filter(
      (observation) => !findings.has(observation) && (job === reports[0].job || !isDoubted(observation)),
    );
    for (const finding of fresh.map((observation) => findings.add(observation))) {
      if (job.kind === "match" && job.map !== undefined) finding.onMap = { map: job.map, minutes: job.minutes };
    }
  }
  const [{ news }] = reports;
  const loaded = !news.some(({ hasLoaded }) => hasLoaded === false);
  return {
    loaded,
    started: loaded && news.some(({ hasStarted }) => hasStarted),
    findings: findings.all,
    seconds: Math.max(0, ...news.map(({ seconds = 0 }) => seconds)),
    placeholders: news.flatMap(({ placeholders = [] }) => placeholders),
    unsentEvents: news.flatMap(({ unsent = [] }) => unsent),
  };
}

function verdictOf(own: PlayFinding[], loaded: boolean): Verdict {
  if (own.some(({ rule }) => rule === "script-error")) return "failed";
  // Without its game mode, an ability that shows nothing has proved nothing.
  return !loaded || own.some(({ rule }) => rule === "unsupported") ? "unsupported" : "ok";
}

function outcomeOfTrials(folder: string, [background, ...trials]: Report[]): Outcome {
  const findings = new Findings(folder);
  const general = observationsIn(background.news);
  for (const observation of general) findings.add(observation);
  const known = new Set(general.map(identityOf));
  const loaded = !background.news.some(({ hasLoaded }) => hasLoaded === false);
  const abilities: Record<string, Verdict> = {};
  for (const { tried, observations = [] } of trials.flatMap(({ news }) => news)) {
    if (tried === undefined) continue;
    const own = new Set(
      observations
        .filter((observation) => !known.has(identityOf(observation)))
        .map((observation) => findings.add(observation)),
    );
    for (const finding of own) finding.abilities = [...(finding.abilities ?? []), tried];
    abilities[tried] = verdictOf([...own], loaded);
  }
  return { loaded, started: loaded, findings: findings.all, abilities };
}

export function outcomeOf(folder: string, reports: Report[]): Outcome {
  return reports[0].job.kind === "match" ? outcomeOfMatches(folder, reports) : outcomeOfTrials(folder, reports);
}
