// What the rules for missing files and missing images share.
import { posix } from "node:path";
import type { FileReference } from "../../addon/panorama/loading";
import type { Panorama } from "../../addon/panorama/panorama";
import { didYouMean, nearMiss } from "../nearest";
import type { Slip } from "../rule";
import { type ReportAt, fileName } from "./reporting";

function neighboursOf({ folder }: Panorama, name: string): string[] {
  const start = `${posix.dirname(name).toLowerCase()}/`;
  const beside = [...folder.names].filter(([lower]) => lower.startsWith(start) && !lower.includes("/", start.length));
  const names = [...beside.map(([, own]) => fileName(own)), ...folder.sourcesByOutput.keys()];
  return names.filter((each) => !each.endsWith("_c"));
}

/** The same file in another folder. */
function movedTo({ folder }: Panorama, { address, target }: FileReference): Slip | undefined {
  const ending = `/${fileName(target.name).toLowerCase()}`;
  const [top] = target.name.toLowerCase().split("/");
  const same = [...folder.names].filter(([lower]) => lower.endsWith(ending) && lower.startsWith(`${top}/`));
  const meant = same.map(([, own]) => own.slice(top.length + 1));
  const written = target.name.slice(top.length + 1);
  return meant.length === 1 && address.text.includes(written) ? { written, meant } : undefined;
}

/** A file outside `custom_game` may be Valve's, so there only a slip from one of the addon's own counts. */
export function reportMissing(panorama: Panorama, references: FileReference[], report: ReportAt): void {
  for (const reference of references) {
    const { address, target } = reference;
    if (target.status !== "missing" && target.status !== "doubtful") continue;
    if (!panorama.server.runs(address.span.path)) continue;
    const name = fileName(target.name);
    const mayBeOwn = /\.(xml|js|css)$/i.test(name) && !/^s2r:/i.test(address.text);
    if (target.status === "doubtful" && !mayBeOwn) continue;
    const neighbours = neighboursOf(panorama, target.name);
    if (target.status === "doubtful" && !nearMiss(name, neighbours)) continue;
    report(
      address.span,
      `there is no ${target.name} in the addon's Panorama folder`,
      movedTo(panorama, reference) ?? didYouMean(name, neighbours),
    );
  }
}
