// What the rules of the interface share: they run only where there is one, and report at the source of compiled code.
import { posix } from "node:path";
import type { Context } from "../../addon/panorama/loading";
import { originOf } from "../../addon/panorama/origins";
import { type Panorama, readPanorama } from "../../addon/panorama/panorama";
import type { Span } from "../../addon/panorama/span";
import type { Problem, Report, Slip } from "../rule";
import type { Subject } from "../subject";

type Details = Pick<Problem, "fixes" | "cause" | "addition">;

export type ReportAt = (span: Span, message: string, slip?: Slip, details?: Details) => void;

export type PanoramaCheck = (panorama: Panorama, report: ReportAt) => void;

function reportAt(
  panorama: Panorama,
  report: Report,
  span: Span,
  message: string,
  nearest?: Slip,
  details?: Details,
): void {
  // Any name is near one of two letters.
  const slip = nearest && nearest.written.length > 2 ? nearest : undefined;
  const origin = originOf(panorama, span);
  if (origin === "foreign") return;
  const { path: file, start, end } = origin;
  const { addon, disk } = panorama.source;
  const written = disk.text(addon.files.root + file)?.slice(start, end) ?? "";
  // A name that was put together from parts has no text that a fix could replace.
  if (slip && !written.includes(slip.written))
    report({ file, at: start, end, message: `${message}; did you mean ${slip.meant[0]}?`, ...details });
  else report({ file, at: start, end, message, slip, ...details });
}

export function inPanorama(check: PanoramaCheck): (subject: Subject, report: Report) => void {
  return (subject, report) => {
    const panorama = readPanorama(subject);
    if (panorama) check(panorama, (...problem) => reportAt(panorama, report, ...problem));
  };
}

export const BESIDE_VALVE_SCRIPT = "beside-valve-script";

/** For a finding about a layout's globals. */
export function detailsOf({ valveGlobals }: Context): Details {
  return { addition: valveGlobals.length > 0 ? BESIDE_VALVE_SCRIPT : undefined };
}

export const fileName = (path: string): string => posix.basename(path);

/** `a`, `a and b`, or `a, b and 3 more`. */
export function listed(names: Iterable<string>, most = 4): string {
  const all = [...new Set(names)];
  const shown = all.length > most ? [...all.slice(0, most - 1), `${all.length - most + 1} more`] : all;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown[shown.length - 1]}`;
}
