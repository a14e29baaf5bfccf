// What a rule is. Each is one file under kv/, lua/, localisation/ or panorama/, and is listed in its folder's rules.ts.
import type { Addon } from "../addon/addon";
import type { TypedScript } from "../addon/lua/typed-script";
import type { Fix, Severity } from "../findings/finding";
import type { Position } from "../text/position";
import type { DataFile } from "./data/data-file";
import type { DataFiles } from "./data/data-files";
import type { Subject } from "./subject";

/** A name that is wrong, and the names that may have been meant, the likeliest first. */
export interface Slip {
  written: string;
  meant: string[];
  /** Whether they are further from it than a slip of the hand. */
  isGuess?: boolean;
}

/** What a rule says of a place in a file that it has been handed. */
export interface ProblemInFile {
  /** An offset into the file's text, or a line and a column. */
  at: number | Position;
  /** Without it, the finding ends with the word or the quoted text at `at`. */
  end?: number;
  message: string;
  /** Where it is not the rule's level. */
  severity?: Severity;
  /** Adds "did you mean" to the message, and fixes that replace the first `written` from `at` on. */
  slip?: Slip;
  fixes?: Fix[];
  /** Problems of one rule that one edit mends share this, and are printed as one. */
  cause?: string;
  /** One of the rule's `additions`, if that is what found it. */
  addition?: string;
}

export interface Problem extends ProblemInFile {
  /** In `checkAddon`, this and the fixes' files are absolute or start at the addon's folder, and may begin with `../`. */
  file: string;
}

export type Report = (problem: Problem) => void;

/** A rule's part of docs/findings.md. The texts are Markdown, and may be indented with the code around them. */
export interface Manual {
  /** What goes wrong in the game. */
  harm: string;
  /** Files of an addon in which the rule finds something, by their paths from its `game` folder. A test checks that. */
  example: Record<string, string | Uint8Array>;
  /** Said in the place of an example that is too long to print, or is no text. */
  exampleInWords?: string;
  /** Files of Dota's own, where the example needs them. */
  dota?: Record<string, string>;
  fix: string;
}

export interface Rule {
  name: string;
  level: Severity;
  /** For a rule of which fewer than 19 findings in 20 are true on real addons. */
  isOffByDefault?: boolean;
  /** For a rule whose findings, though true, seldom matter to a player. They are printed last. */
  isMinor?: boolean;
  /** Names for what the rule has learnt to find since it was released. A baseline that is older than one does not fail on it. */
  additions?: string[];
  manual: Manual;
  /** Looks at one KV or KV3 file and at nothing else, so that its findings last as long as the text. */
  checkFile?: (file: DataFile, report: (problem: ProblemInFile) => void) => void;
  /** Looks at all KV and KV3 files under check, which need not be an addon's. */
  checkFiles?: (files: DataFiles, report: Report) => void;
  /** Looks at one script that runs and at nothing else, so that its findings last as long as the text and its classes' roles. */
  checkScript?: (script: TypedScript, report: (problem: ProblemInFile) => void) => void;
  /** Looks at an addon's KV and its list of files, but into no script, so that its findings outlast an edit of Lua. */
  checkDefinitions?: (addon: Addon, report: Report) => void;
  checkAddon?: (subject: Subject, report: Report) => void;
}
