// The editor opens a link to a Markdown file as text and at its top, so a rule's link goes to the preview instead.
import * as vscode from "vscode";

const SHOW_RULE = "dotakv.showRule";

export function registerManual(context: vscode.ExtensionContext): vscode.Disposable {
  const manual = vscode.Uri.joinPath(context.extensionUri, "build/server/docs/findings.md");
  return vscode.commands.registerCommand(SHOW_RULE, (rule: string) =>
    vscode.commands.executeCommand("markdown.showPreviewToSide", manual.with({ fragment: rule })),
  );
}

export function linkToManual(diagnostic: vscode.Diagnostic): vscode.Diagnostic {
  if (typeof diagnostic.code === "object") {
    const query = JSON.stringify([diagnostic.code.value]);
    diagnostic.code.target = vscode.Uri.from({ scheme: "command", path: SHOW_RULE, query });
  }
  return diagnostic;
}
