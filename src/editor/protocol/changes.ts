// Passes on what has changed: the open texts, the editor's folders, and the disk.
import {
  type Connection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  TextDocuments,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { isInside } from "../addons";
import { WarmUp } from "../warm-up";
import { Watcher } from "../watcher";
import type { Workspace } from "../workspace";
import type { Diagnostics } from "./diagnostics";
import { type Documents, pathOf } from "./documents";

/** When one of these comes or goes, an addon may have. */
const SIGN_OF_ADDON = /\/(addoninfo\.txt|addon_game_mode\.lua|npc_\w+_custom\.txt|scripts|vscripts|panorama)$/i;

export class Changes {
  private readonly watcher: Watcher;
  private readonly warmUp: WarmUp;
  private folders: string[] = [];
  private doesEditorWatch = false;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly documents: Documents,
    private readonly diagnostics: Diagnostics,
  ) {
    const onProblem = (problem: unknown) => connection.console.warn(String(problem));
    this.watcher = new Watcher((file) => this.noteDisk([file]), onProblem);
    this.warmUp = new WarmUp(workspace, onProblem);
    const texts = new TextDocuments(TextDocument);
    texts.onDidChangeContent(({ document }) => this.noteText(document));
    texts.onDidClose(({ document }) => this.noteClosed(document.uri));
    texts.listen(connection);
    connection.onDidChangeWatchedFiles(({ changes }) => this.noteDisk(changes.map(({ uri }) => pathOf(uri))));
  }

  /** For when the editor has said that it is ready. */
  start({ workspaceFolders, rootUri, capabilities }: InitializeParams): void {
    this.doesEditorWatch = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
    if (this.doesEditorWatch) {
      this.connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*" }] })
        .catch(() => {
          this.doesEditorWatch = false;
          this.noteScopes();
        });
    }
    if (capabilities.workspace?.workspaceFolders) {
      this.connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const kept = this.folders.filter((folder) => !removed.some(({ uri }) => pathOf(uri) === folder));
        this.setFolders([...kept, ...added.map(({ uri }) => pathOf(uri))]);
      });
    }
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    this.setFolders(uris.map(pathOf));
  }

  private setFolders(folders: string[]): void {
    this.folders = folders;
    this.workspace.setFolders(folders);
    this.noteScopes();
  }

  private noteText(document: TextDocument): void {
    const file = pathOf(document.uri);
    const wasOpen = this.workspace.open.has(file);
    this.documents.set(document);
    this.workspace.setText(file, document.getText());
    if (wasOpen) this.diagnostics.dropCastFindings(file);
    else this.noteScopes();
    this.diagnostics.checks.noteText(file);
  }

  private noteClosed(uri: string): void {
    const file = pathOf(uri);
    this.documents.delete(uri);
    this.workspace.close(file);
    this.diagnostics.checks.noteText(file);
    this.noteScopes();
  }

  private noteDisk(changed: string[]): void {
    const files = changed.filter((file) => !/\/(\.git|node_modules)\//.test(file));
    for (const file of files) {
      this.workspace.noteChangeOnDisk(file);
      this.diagnostics.checks.noteChangeOnDisk(file);
    }
    const holdsAddon = (file: string) =>
      this.workspace.scopes.some(({ path, isAddon }) => isAddon && isInside(file, path));
    if (files.some((file) => SIGN_OF_ADDON.test(file) || holdsAddon(file))) this.setFolders(this.folders);
  }

  private noteScopes(): void {
    const { scopes } = this.workspace;
    // Windows will not rename a folder that we watch, so the editor's own watcher is used wherever it reaches.
    const isSeen = (path: string) => this.doesEditorWatch && this.folders.some((folder) => isInside(folder, path));
    this.watcher.followFiles(scopes.filter(({ path, folders }) => ![path, ...folders].every(isSeen)));
    this.watcher.followSettings(scopes);
    this.diagnostics.checks.noteScopes();
    this.warmUp.start();
  }
}
