// Each distinct error once, with how often it came.
import { join, relative } from "node:path";
import type { Addon } from "../../addon/addon";
import { SourceMaps } from "../../addon/source-maps";
import type { World } from "../../game/engine/world";
import { type ScriptError, describeError } from "../../game/errors";
import { Finding, PLAY_RULES } from "../../findings/finding";
import { lineOfFile } from "../../findings/source-line";

export interface PlayFinding extends Finding {
  traceback: string;
  time: number;
  count: number;
  /** The abilities whose trials ran into it, and the command that repeats the first. */
  abilities?: string[];
  repeat?: string;
}

const identityOf = ({ rule, file, line, message }: ScriptError) =>
  [rule, file, line, message.replace(/0x[\da-f]+|\d+/g, "#")].join();

export class PlayFindings {
  private readonly found = new Map<string, PlayFinding>();
  private readonly maps: SourceMaps;

  constructor(private readonly addon: Addon) {
    this.maps = new SourceMaps(addon.files);
  }

  get all(): PlayFinding[] {
    return [...this.found.values()];
  }

  /** Gives the findings that the errors belong to. */
  addErrors(errors: World["errors"]): PlayFinding[] {
    return [...new Set(errors.map(({ error, time }) => this.add(describeError(this.maps, error, time))))];
  }

  add(error: ScriptError): PlayFinding {
    const { rule, message, traceback, line = 1 } = error;
    let finding = this.found.get(identityOf(error));
    if (finding === undefined) {
      const path = join(this.addon.files.root, error.file ?? "scripts/vscripts/addon_game_mode.lua");
      const sourceLine = lineOfFile(path, line);
      const place = {
        file: relative(".", path).replaceAll("\\", "/"),
        line,
        column: sourceLine.search(/\S|$/) + 1,
        sourceLine,
      };
      finding = {
        ...place,
        severity: PLAY_RULES[rule],
        rule,
        message,
        traceback,
        time: Number(error.time.toFixed(2)),
        count: 0,
      };
      this.found.set(identityOf(error), finding);
    }
    finding.count++;
    return finding;
  }
}
