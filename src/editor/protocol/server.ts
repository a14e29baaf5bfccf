// The language server. Only this folder knows the protocol.
import {
  CodeActionKind,
  type InitializeParams,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { createConnection } from "vscode-languageserver/node";
import { readPackageJson } from "../../addon/package";
import { Workspace } from "../workspace";
import { answerAboutLayout, answerAboutNames } from "./answers";
import { CAST_COMMAND, answerCasts } from "./casting";
import { Changes } from "./changes";
import { Diagnostics } from "./diagnostics";
import { Documents } from "./documents";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  definitionProvider: true,
  referencesProvider: true,
  hoverProvider: true,
  completionProvider: { triggerCharacters: ['"', "'", "%", "#", "|", ";"] },
  renameProvider: { prepareProvider: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  documentFormattingProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  codeLensProvider: {},
  executeCommandProvider: { commands: [CAST_COMMAND] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Serves until the editor says to exit, or closes `input`; then it ends the process. */
export function serve(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): void {
  const connection = createConnection(input, output);
  const workspace = new Workspace();
  const documents = new Documents(workspace);
  const diagnostics = new Diagnostics(connection, workspace, documents);
  const changes = new Changes(connection, workspace, documents, diagnostics);

  connection.onInitialize((client: InitializeParams) => {
    connection.onInitialized(() => changes.start(client));
    const { version } = readPackageJson<{ version: string }>("package.json");
    return { capabilities: CAPABILITIES, serverInfo: { name: "dotakv", version } };
  });
  connection.onCodeAction((asked) => diagnostics.actionsFor(asked));
  answerAboutNames(connection, workspace, documents);
  answerAboutLayout(connection, workspace, documents);
  answerCasts(connection, workspace, documents, diagnostics);

  // Whatever goes wrong with one file, the others are still served.
  process.on("uncaughtException", (problem) => connection.console.error(problem.stack ?? problem.message));
  connection.listen();
}
