// What passes between the command and its worker threads. All of it is plain data.
import type { Project } from "../findings/project";
import type { LineCounts } from "../game/lua/coverage";
import type { Scene } from "../game/recording/scene";
import type { LineupName, SituationName } from "./situation-names";

/** What all the games of one run share. */
export interface Setup {
  /** The folder that holds `scripts/`. */
  folder: string;
  dota?: string;
  map: string;
  /** Whether the map's entities are read from its .vmap, where there is one. */
  readsMap: boolean;
  seed: number;
  mode: "live" | "tools";
  debug: boolean;
  countsLines: boolean;
  /** Whether replays are made, for the report. */
  records: boolean;
  project: Pick<Project, "setup" | "http" | "entities" | "players">;
}

export interface MatchJob {
  kind: "match";
  lineup: LineupName;
  /** In place of the setup's. */
  map?: string;
  minutes: number;
  players?: number;
}

/** Starts the addon and stages a fight with no ability: what fails there is no ability's fault. */
export interface BackgroundJob {
  kind: "background";
}

export interface TrialsJob {
  kind: "trials";
  /** The hero that has all these abilities; nothing where any will do. */
  hero?: string;
  names: string[];
  /** By default, all that apply. */
  situation?: SituationName;
}

export type Job = MatchJob | BackgroundJob | TrialsJob;

/** An error or a warning, as one game saw it. */
export interface Observation {
  rule: string;
  message: string;
  /** What a warning is about. */
  subject?: string;
  /** From the addon's folder. */
  file?: string;
  line?: number;
  traceback: string;
  /** The game time at which it first came. */
  time: number;
  count: number;
  /** Absent for what came as the addon loaded. */
  situation?: LineupName | SituationName;
  /** What a player did just then. */
  cause?: string;
}

export interface Replay {
  ability?: string;
  situation: LineupName | SituationName;
  scene: Scene;
}

export type Verdict = "ok" | "failed" | "unsupported";

/** A job tells what it has learnt as it goes, so that little is lost when it is stopped. */
export interface News {
  observations?: Observation[];
  /** The ability whose trial has ended, and to which the observations belong. */
  tried?: string;
  /** Whether the game mode loaded, and its Activate ran to the end. */
  hasLoaded?: boolean;
  hasStarted?: boolean;
  /** How far the match has come. */
  seconds?: number;
  placeholders?: string[];
  /** The interface's events that the match could not send. */
  unsent?: string[];
  lines?: LineCounts;
  replays?: Replay[];
}

export type Tell = (news: News) => void;

/** Runs all the jobs, in any order, unless `signal` stops it first. `listen` gets a job's place in the list with its news. */
export type JobRunner = (
  setup: Setup,
  jobs: Job[],
  listen: (index: number, news: News) => void,
  signal?: AbortSignal,
) => Promise<void>;
