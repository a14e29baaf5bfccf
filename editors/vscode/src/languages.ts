// A name cannot tell whether most .txt files are an addon's data, nor whether addoninfo.txt is KV3. The server can.
import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";

export const KV = "dota-kv";
export const KV3 = "dota-kv3";

export function claimAddonFiles(client: LanguageClient): vscode.Disposable {
  // Each is asked about once, so that a language which the user picks afterwards stays.
  const seen = new Set<string>();

  async function claim(document: vscode.TextDocument): Promise<void> {
    const uri = client.code2ProtocolConverter.asUri(document.uri);
    const isCandidate = document.languageId === "plaintext" || document.languageId === KV;
    if (document.uri.scheme !== "file" || !/\.txt$/i.test(uri) || !isCandidate || seen.has(uri)) return;
    seen.add(uri);
    const format = await client.sendRequest<"kv" | "kv3" | null>("dotakv/format", { uri });
    if (format === null) return;
    const language = format === "kv" ? KV : KV3;
    if (language !== document.languageId) await vscode.languages.setTextDocumentLanguage(document, language);
  }

  function tryToClaim(document: vscode.TextDocument): void {
    claim(document).catch((problem: unknown) =>
      client.error(`cannot tell the format of ${document.fileName}`, problem, false),
    );
  }

  vscode.workspace.textDocuments.forEach(tryToClaim);
  const forgetClosed = vscode.workspace.onDidCloseTextDocument((document) => {
    // A change of language is announced as a close too.
    if (document.isClosed) seen.delete(client.code2ProtocolConverter.asUri(document.uri));
  });
  return vscode.Disposable.from(vscode.workspace.onDidOpenTextDocument(tryToClaim), forgetClosed);
}
