// An editor for tests and benchmarks: it drives the real `dotakv lsp --stdio` through the protocol.
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { pathToFileURL } from "node:url";
import { type Diagnostic, type PublishDiagnosticsParams, createMessageConnection } from "vscode-languageserver/node";
import { CLI } from "./command";

export const uriOf = (path: string): string => pathToFileURL(path).href;

export class LspClient {
  readonly server;
  readonly connection;
  /** The last that came, by their URI without percent signs. */
  private readonly published = new Map<string, PublishDiagnosticsParams>();
  private readonly versions = new Map<string, number>();
  private readonly events = new EventEmitter();
  /** What the server has shown, logged or printed. */
  readonly messages: string[] = [];

  /** `command` is what Node is given to run dotakv. */
  constructor(command = [CLI]) {
    this.server = spawn(process.execPath, [...command, "lsp", "--stdio"]);
    this.connection = createMessageConnection(this.server.stdout, this.server.stdin);
    this.connection.onNotification("textDocument/publishDiagnostics", (published: PublishDiagnosticsParams) => {
      this.published.set(decodeURIComponent(published.uri), published);
      this.events.emit("diagnostics");
    });
    for (const method of ["window/showMessage", "window/logMessage"]) {
      this.connection.onNotification(method, ({ message }: { message: string }) => {
        this.messages.push(message);
      });
    }
    this.server.stderr.on("data", (printed: Buffer) => this.messages.push(printed.toString()));
    this.connection.onRequest("client/registerCapability", () => null);
    this.connection.listen();
  }

  async start(folder: string | undefined, capabilities: object = {}): Promise<this> {
    const rootUri = folder === undefined ? null : uriOf(folder);
    await this.connection.sendRequest("initialize", { processId: null, rootUri, capabilities });
    await this.connection.sendNotification("initialized", {});
    return this;
  }

  /** Gives the exit status. */
  async stop(): Promise<number | null> {
    const exit = once(this.server, "exit");
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
    await exit;
    this.connection.dispose();
    return this.server.exitCode;
  }

  /** Opens the document with this text, or changes it to that. */
  async type(uri: string, text: string): Promise<void> {
    const version = (this.versions.get(uri) ?? 0) + 1;
    this.versions.set(uri, version);
    if (version === 1) await this.notify("didOpen", { textDocument: { uri, version, text, languageId: "" } });
    else await this.notify("didChange", { textDocument: { uri, version }, contentChanges: [{ text }] });
  }

  async closeAll(): Promise<void> {
    for (const uri of this.versions.keys()) await this.notify("didClose", { textDocument: { uri } });
    this.versions.clear();
  }

  ask<Answer>(method: string, uri: string, more: object = {}): Promise<Answer> {
    return this.connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...more });
  }

  /** Waits for those of the text as it is now, and of those for the first that `isAwaited`. */
  async diagnostics(uri: string, isAwaited: (found: Diagnostic[]) => boolean = () => true): Promise<Diagnostic[]> {
    for (;;) {
      const last = this.published.get(decodeURIComponent(uri));
      if (last && last.version === this.versions.get(uri) && isAwaited(last.diagnostics)) return last.diagnostics;
      await once(this.events, "diagnostics");
    }
  }

  private notify(method: string, parameters: object): Promise<void> {
    return this.connection.sendNotification(`textDocument/${method}`, parameters);
  }
}
