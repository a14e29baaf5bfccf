// Findings as diagnostics, and their fixes as code actions.
import { type CodeAction, type CodeActionParams, CodeActionKind } from "vscode-languageserver";
import { type Connection, type Diagnostic, DiagnosticSeverity, type Range } from "vscode-languageserver";
import { manualLink } from "../../check/manual";
import type { Fix } from "../../findings/finding";
import { identityOf } from "../addons";
import { Checks } from "../diagnostics/checks";
import { SETTINGS_RULE } from "../diagnostics/settings-failure";
import type { CastFinding } from "../features/cast";
import { extentOf, ignoringFix } from "../features/fixes";
import type { Workspace } from "../workspace";
import { type Documents, pathOf } from "./documents";

function diagnosticOf({ severity, rule, message }: CastFinding, range: Range, source: string): Diagnostic {
  return {
    range,
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code: rule,
    codeDescription: rule === SETTINGS_RULE ? undefined : { href: manualLink(rule) },
    source,
    message,
  };
}

export class Diagnostics {
  readonly checks: Checks;
  /** What the editor shows, as JSON, by the file's identity. */
  private readonly shown = new Map<string, string>();
  private ofLastCast: CastFinding[] = [];

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly documents: Documents,
  ) {
    this.checks = new Checks(workspace, {
      onFindings: (files) => files.forEach((file) => this.publish(file)),
      onProblem: (problem) => connection.console.error(`check failed: ${problem}`),
    });
  }

  /** They stay until the next cast, or until their file is edited. */
  showCast(findings: CastFinding[]): void {
    const files = new Set([...this.ofLastCast, ...findings].map(({ file }) => file));
    this.ofLastCast = findings;
    for (const file of files) this.publish(file);
  }

  dropCastFindings(file: string): void {
    this.ofLastCast = this.ofLastCast.filter((finding) => identityOf(finding.file) !== identityOf(file));
  }

  async actionsFor({ textDocument, range }: CodeActionParams): Promise<CodeAction[]> {
    await this.checks.settled();
    const file = pathOf(textDocument.uri);
    const text = this.workspace.disk.text(file) ?? "";
    const actions: CodeAction[] = [];
    for (const finding of this.checks.findingsIn(file)) {
      // Anywhere on its lines will do: a cursor is seldom right on the mistake.
      const diagnostic = diagnosticOf(finding, this.documents.rangeOf(file, extentOf(finding)), "dotakv");
      if (diagnostic.range.end.line < range.start.line || diagnostic.range.start.line > range.end.line) continue;
      for (const fix of finding.fixes) actions.push(this.actionOf(fix, diagnostic, finding.fixes.length === 1));
      const ignoring = ignoringFix(finding, text);
      if (ignoring) actions.push(this.actionOf(ignoring, diagnostic, false));
    }
    return actions;
  }

  private actionOf({ title, edits }: Fix, diagnostic: Diagnostic, isPreferred: boolean): CodeAction {
    const edit = this.documents.workspaceEditOf(edits);
    return { title, kind: CodeActionKind.QuickFix, diagnostics: [diagnostic], isPreferred, edit };
  }

  /** An open file hears after each of its edits; any other only when its findings have changed. */
  private publish(file: string): void {
    const identity = identityOf(file);
    const ofCast = this.ofLastCast.filter((finding) => identityOf(finding.file) === identity);
    const diagnostics = [
      ...this.checks
        .findingsIn(file)
        .map((each) => diagnosticOf(each, this.documents.rangeOf(file, extentOf(each)), "dotakv")),
      ...ofCast.map((each) => diagnosticOf(each, this.documents.rangeOfLine(file, each.line), "dotakv cast")),
    ];
    const message = { uri: this.documents.uriOf(file), version: this.documents.versionOf(file), diagnostics };
    const json = JSON.stringify(message);
    if (this.shown.get(identity) === json) return;
    this.shown.set(identity, json);
    this.connection.sendDiagnostics(message).catch((problem: unknown) => console.error(problem));
  }
}
