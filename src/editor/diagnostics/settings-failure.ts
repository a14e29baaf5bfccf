// `check` does not run with a dotakv.json or a baseline that it cannot read. The editor shows why, in that file.
import { type Disk, absolute } from "../../addon/disk";
import { Lines } from "../../check/lines";
import type { SpannedFinding } from "../../findings/finding";
import type { Failure } from "../../host/failure";

export const SETTINGS_RULE = "settings";

export function findingOfFailure(
  { message: whole, line = 1, column = 1 }: Failure,
  disk: Disk,
): SpannedFinding | undefined {
  const [, path, why] = /^(.*?\.json)(?::\d+:\d+)?: ([^]*)/.exec(whole) ?? [];
  if (path === undefined) return undefined;
  const file = absolute(path);
  const lines = new Lines(disk.text(file) ?? "");
  const start = lines.offsetOf({ line, column });
  const place = {
    file,
    line,
    column,
    start,
    end: start + 1,
    endLine: line,
    endColumn: column + 1,
    sourceLine: lines.line(line),
  };
  return {
    ...place,
    severity: "error",
    rule: SETTINGS_RULE,
    message: `nothing is checked until this is mended: ${why}`,
    fixes: [],
  };
}
