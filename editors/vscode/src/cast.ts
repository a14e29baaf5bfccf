// "Cast" is the one command of the server, and the one thing that runs an addon's code.
import * as vscode from "vscode";
import type { ExecuteCommandSignature } from "vscode-languageclient/node";

const MANAGE_TRUST = "Manage workspace trust";

export async function guardCast(command: string, given: unknown[], next: ExecuteCommandSignature): Promise<unknown> {
  if (!vscode.workspace.isTrusted) {
    const warning = "Cast runs the addon's Lua, so it needs a trusted workspace.";
    const choice = await vscode.window.showWarningMessage(warning, MANAGE_TRUST);
    if (choice === MANAGE_TRUST) await vscode.commands.executeCommand("workbench.trust.manage");
    return undefined;
  }
  // `play` reads the disk. The editor saves before a task or a debug session in the same way.
  await vscode.workspace.saveAll();
  return next(command, given);
}
