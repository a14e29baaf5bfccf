import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { guardCast } from "./cast";
import { KV, KV3, claimAddonFiles } from "./languages";
import { linkToManual, registerManual } from "./manual";

const DOCUMENTS = [
  { scheme: "file", language: KV },
  { scheme: "file", language: KV3 },
  { scheme: "untitled", language: KV },
  { scheme: "untitled", language: KV3 },
  { scheme: "file", language: "lua" },
  { scheme: "file", pattern: "**/panorama/**/*.{xml,js,css}" },
  { scheme: "file", pattern: "**/dotakv.json" },
];

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const server = {
    // The editor's own program is the Node that runs the server, so the user needs none.
    command: process.execPath,
    args: [context.asAbsolutePath("build/server/dist/cli.js"), "lsp", "--stdio"],
    options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } },
  };
  const started = new LanguageClient("dotakv", "dotakv", server, {
    documentSelector: DOCUMENTS,
    middleware: {
      executeCommand: guardCast,
      handleDiagnostics: (uri, diagnostics, next) => next(uri, diagnostics.map(linkToManual)),
    },
  });
  client = started;
  context.subscriptions.push(
    registerManual(context),
    vscode.commands.registerCommand("dotakv.restart", () => started.restart()),
  );
  await started.start();
  context.subscriptions.push(claimAddonFiles(started));
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
