// The lens above an ability, and the command behind it. Nothing else in the server runs an addon's code.
import { messageOf } from "#host/error";
import { type CancellationToken, type Connection, ErrorCodes, MessageType, ResponseError } from "vscode-languageserver";
import { ShowMessageNotification } from "vscode-languageserver";
import { type CastResult, cast, castableIn } from "../features/cast";
import type { Workspace } from "../workspace";
import type { Diagnostics } from "./diagnostics";
import { type Documents, pathOf } from "./documents";

export const CAST_COMMAND = "dotakv.cast";

function summaryOf(name: string, { verdict, findings }: CastResult): string {
  if (findings.length === 0) return `Cast ${name}: ${verdict}, with no findings.`;
  const { file, line, message } = findings.find(({ severity }) => severity === "error") ?? findings[0];
  const more = findings.length > 1 ? ` (and ${findings.length - 1} more)` : "";
  return `Cast ${name}: ${verdict}. ${file.replace(/.*\//, "")}:${line}: ${message}${more}`;
}

export function answerCasts(
  connection: Connection,
  workspace: Workspace,
  documents: Documents,
  diagnostics: Diagnostics,
): void {
  let running = new AbortController();
  process.on("exit", () => running.abort());

  async function castAndShow(addon: string, name: string, cancellation: CancellationToken): Promise<CastResult | null> {
    running.abort();
    const own = new AbortController();
    running = own;
    const progress = await connection.window.createWorkDoneProgress();
    progress.begin(`Casting ${name}`);
    cancellation.onCancellationRequested(() => own.abort());
    try {
      const result = await cast(addon, name, own.signal);
      diagnostics.showCast(result.findings);
      await show(result.findings.length === 0 ? MessageType.Info : MessageType.Warning, summaryOf(name, result));
      return result;
    } catch (thrown) {
      if (!own.signal.aborted) await show(MessageType.Error, `Cast ${name}: ${messageOf(thrown)}`);
      return null;
    } finally {
      progress.done();
    }
  }

  /** An editor makes a link of `[words](address)` in a message, and a script chooses the words of its errors. */
  function show(type: MessageType, message: string): Promise<void> {
    return connection.sendNotification(ShowMessageNotification.type, {
      type,
      message: message.replaceAll("](", "] ("),
    });
  }

  connection.onCodeLens(({ textDocument: { uri } }) => {
    const file = pathOf(uri);
    return castableIn(workspace.namesAround(file), file).map((heading) => ({
      range: documents.rangeOf(file, heading),
      command: { title: "Cast", command: CAST_COMMAND, arguments: [uri, heading.name] },
    }));
  });

  connection.onExecuteCommand(({ command, arguments: given = [] }, cancellation) => {
    const [uri, name] = given as unknown[];
    const scope = typeof uri === "string" ? workspace.scopeOf(pathOf(uri)) : undefined;
    if (command !== CAST_COMMAND || !scope?.isAddon || typeof name !== "string") {
      return new ResponseError(
        ErrorCodes.InvalidParams,
        `${CAST_COMMAND} takes a file of an addon, and an ability's name`,
      );
    }
    return castAndShow(scope.path, name, cancellation);
  });
}
