// What a change has brought in: the findings of today that a check of an older revision does not give.
import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { addTo } from "../addon/groups";
import { identityOf } from "../findings/baseline";
import type { Finding, SpannedFinding } from "../findings/finding";
import { type Change, Revision } from "../findings/git";
import type { CheckRequest, Checker } from "./checker";

/** Of any other file, a check needs only to know that it is there. */
const READ_FILE = /\.(lua|txt|kv3?|vdf|vdata|vsndevts|gameevents|xml|[jt]sx?|css|map|json)$/i;

function findingsAt(revision: Revision, changes: Change[], checker: Checker, request: CheckRequest): SpannedFinding[] {
  const before = changes.flatMap((change) => change.before ?? []);
  const contents = revision.contents(before.filter((path) => READ_FILE.test(path)));
  const laid = new Map<string, Uint8Array | null>();
  for (const { after } of changes) if (after !== undefined) laid.set(after, null);
  for (const path of before) laid.set(path, contents.get(path) ?? new Uint8Array());

  for (const [path, content] of laid) checker.disk.lay(path, content);
  try {
    const wasThere = (path: string) => laid.get(resolve(path)) !== null;
    // A file that is named and has been renamed is checked under its old name.
    const named = new Set([...request.paths, ...(request.matched ?? [])].map((path) => resolve(path)));
    const renamed = changes.flatMap(({ before: old, after }) =>
      old && after && old !== after && named.has(after) ? [old] : [],
    );
    const matched = [...(request.matched ?? []).filter(wasThere), ...renamed];
    return checker.check({ ...request, paths: request.paths.filter(wasThere), matched }).findings;
  } finally {
    for (const path of laid.keys()) checker.disk.lift(path);
  }
}

/** Takes one finding of `old` for each of `now` that has the same key, and gives what is left of both. */
function withoutPairs<Found extends Finding>(now: Found[], old: Finding[], keyOf: (finding: Finding) => string) {
  const unpaired = new Map<string, Finding[]>();
  for (const finding of old) addTo(unpaired, keyOf(finding), finding);
  const left = now.filter((finding) => unpaired.get(keyOf(finding))?.pop() === undefined);
  return { now: left, old: [...unpaired.values()].flat() };
}

/** Those of `now` that are not among `old`, wherever lines have moved. */
export function newAmong<Found extends Finding>(now: Found[], old: Finding[]): Found[] {
  // Of equal findings in a file, the new one is that on a line which was not there.
  const rest = withoutPairs(now, old, (finding) => identityOf(".", finding) + finding.sourceLine.trim().slice(0, 500));
  return withoutPairs(rest.now, rest.old, (finding) => identityOf(".", finding)).now;
}

/** `findings` are those that the request gives today. */
export function broughtInSince(
  name: string,
  checker: Checker,
  request: CheckRequest,
  findings: SpannedFinding[],
): SpannedFinding[] {
  const first = [...request.paths, ...(request.matched ?? [])].find((path) => existsSync(path)) ?? ".";
  const revision = new Revision(statSync(first).isDirectory() ? first : dirname(first), name);
  const changes = revision.changes();
  const newNames = new Map(changes.map(({ before, after }) => [before, after]));
  const old = findingsAt(revision, changes, checker, request);
  return newAmong(
    findings,
    old.map((finding) => ({ ...finding, file: newNames.get(resolve(finding.file)) ?? finding.file })),
  );
}
