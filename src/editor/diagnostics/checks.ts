// Keeps the findings of every scope up to date with the texts and the disk.
import { setTimeout as sleep } from "node:timers/promises";
import type { SpannedFinding } from "../../findings/finding";
import { identityOf } from "../addons";
import type { Scope, Workspace } from "../workspace";
import { CheckThread } from "./check-thread";

/** A save, a paste or a build changes several things at once. */
const QUIET_MILLISECONDS = 15;

export interface CheckListener {
  /** These files may have other findings than before. */
  onFindings(files: string[]): void;
  onProblem(problem: string): void;
}

interface Found {
  scope: Scope;
  /** By the file's identity. */
  byFile: Map<string, SpannedFinding[]>;
}

function groupedByFile(findings: SpannedFinding[]): Found["byFile"] {
  const byFile: Found["byFile"] = new Map();
  for (const finding of findings) {
    const group = byFile.get(identityOf(finding.file)) ?? [];
    byFile.set(identityOf(finding.file), group);
    group.push(finding);
  }
  return byFile;
}

export class Checks {
  private readonly thread: CheckThread;
  private readonly found = new Map<string, Found>();
  /** The last is checked first, since that is where the user is typing. */
  private waiting: Scope[] = [];
  /** The files that have changed since the running check began. Its offsets do not fit their texts. */
  private readonly changed = new Set<string>();
  private running: Promise<void> | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly listener: CheckListener,
  ) {
    this.thread = new CheckThread(workspace.open);
  }

  noteText(file: string): void {
    this.thread.noteText(file);
    this.noteChange(file);
  }

  noteChangeOnDisk(file: string): void {
    this.thread.noteChangeOnDisk(file);
    this.noteChange(file);
  }

  /** Checks the scopes that are new, and drops the findings of those that are gone. */
  noteScopes(): void {
    const { scopes } = this.workspace;
    const isCurrent = ({ path }: Scope) => scopes.some((scope) => scope.path === path);
    this.waiting = this.waiting.filter(isCurrent);
    for (const [path, gone] of this.found) {
      if (isCurrent(gone.scope)) continue;
      this.found.delete(path);
      this.announce([...gone.byFile.values()], []);
    }
    for (const scope of scopes) if (!this.found.has(scope.path)) this.enqueue(scope);
  }

  findingsIn(file: string): SpannedFinding[] {
    const findings = [...this.found.values()].flatMap(({ byFile }) => byFile.get(identityOf(file)) ?? []);
    // Two lone files may include the same one, and two addons may share a dotakv.json.
    return [...new Map(findings.map((each) => [`${each.start} ${each.message}`, each])).values()];
  }

  /** Ends when the findings fit the texts. */
  async settled(): Promise<void> {
    await this.running;
  }

  private noteChange(file: string): void {
    this.changed.add(identityOf(file));
    for (const scope of this.workspace.scopesTouchedBy(file)) this.enqueue(scope);
    if (this.workspace.open.has(file)) this.enqueue(this.workspace.scopeOf(file));
  }

  private enqueue(scope: Scope): void {
    if (!this.found.has(scope.path)) this.found.set(scope.path, { scope, byFile: new Map() });
    this.waiting = [...this.waiting.filter(({ path }) => path !== scope.path), scope];
    this.running ??= this.run();
  }

  private async run(): Promise<void> {
    await sleep(QUIET_MILLISECONDS);
    for (let scope = this.waiting.pop(); scope; scope = this.waiting.pop()) {
      await this.check(scope).catch((problem: unknown) => this.listener.onProblem(String(problem)));
    }
    this.running = undefined;
  }

  private async check(scope: Scope): Promise<void> {
    const { workspace } = this;
    const open = [...workspace.open.keys()].filter((file) => workspace.scopeOf(file).path === scope.path);
    this.changed.clear();
    const reply = await this.thread.check(scope.path, open);
    if ("problem" in reply) return this.listener.onProblem(reply.problem);
    const found = this.found.get(scope.path);
    if (found === undefined) return;

    const before = found.byFile;
    found.byFile = groupedByFile(reply.findings);
    // What was shown for a file that has changed meanwhile stays, until the check that is now waiting.
    for (const file of this.changed) {
      const shown = before.get(file);
      if (shown) found.byFile.set(file, shown);
      else found.byFile.delete(file);
    }
    this.announce([...before.values(), ...found.byFile.values()], open);
  }

  private announce(groups: SpannedFinding[][], open: string[]): void {
    const files = new Map([...groups.map(([{ file }]) => file), ...open].map((file) => [identityOf(file), file]));
    const isBehind = (identity: string) => this.changed.has(identity) && this.waiting.length > 0;
    this.listener.onFindings([...files].filter(([identity]) => !isBehind(identity)).map(([, file]) => file));
  }
}
