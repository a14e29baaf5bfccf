// What the page shows. It is embedded there as JSON, so all of it is plain data.
import type { Scene, Use } from "../game/recording/scene";

export type SourceLine = [line: number, text: string];

export interface ReportFinding {
  severity: "error" | "warning";
  rule: string;
  message: string;
  /** From the addon's folder. */
  file?: string;
  line?: number;
  /** That line, and a few around it. */
  source: SourceLine[];
  traceback: string;
  time: number;
  count: number;
  situation?: string;
  /** What a player did just then. */
  cause?: string;
  /** The command that repeats it. */
  repeat?: string;
  /** The place in `Report.replays` of the one that shows it. */
  replay?: number;
}

export interface ReportReplay {
  title: string;
  scene: Scene;
}

export interface AbilityRow {
  name: string;
  /** Only `--cast` gives one. */
  verdict?: "ok" | "failed" | "unsupported";
  casts: number;
  /** At the lowest and the highest level that were seen; one, where they are the same. */
  uses: Use[];
  /** Its figures and special values, as KV has them. */
  values: [name: string, levels: string][];
  replay?: number;
}

export interface FileCoverage {
  file: string;
  lines: number;
  run: number;
  /** The first and last line of each stretch that never ran. */
  missed: [number, number][];
  /** The text of those lines, where there was room for it. */
  source?: SourceLine[];
}

export interface Report {
  addon: string;
  /** What was run, in a few words. */
  summary: string;
  /** What the reader must know before anything else. */
  notices: string[];
  findings: ReportFinding[];
  replays: ReportReplay[];
  abilities: AbilityRow[];
  /** Absent where no lines were counted. */
  coverage?: FileCoverage[];
}

/** The id of the element that holds the JSON. */
export const DATA_ID = "report-data";
