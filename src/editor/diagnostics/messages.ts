// What passes between the server and the thread that checks.
import type { SpannedFinding } from "../../findings/finding";

export interface CheckOrder {
  /** The texts that have changed since the last order. A file that was closed has none. */
  texts: Map<string, string | undefined>;
  changedOnDisk: Set<string>;
  /** An addon's folder, or a lone file. */
  path: string;
  /** Its open data files, which are checked even if nothing loads them. */
  open: string[];
}

/** A problem is a fault of dotakv's own, or a file that could not be read. */
export type CheckReply = { findings: SpannedFinding[] } | { problem: string };
