// The requests about a text: each is handed to its feature, and the answer put into the protocol's types.
import { isFailure } from "#host/error";
import { type CompletionItem, CompletionItemKind, type Connection, type DocumentSymbol } from "vscode-languageserver";
import { LSPErrorCodes, MarkupKind, ResponseError, SymbolKind } from "vscode-languageserver";
import type { TextDocumentIdentifier, TextDocumentPositionParams } from "vscode-languageserver";
import { completionAt } from "../features/completion";
import { formattingOf } from "../features/formatting";
import { hoverAt } from "../features/hover";
import { definitionsAt, referencesAt } from "../features/navigation";
import { type Heading, foldsOf, outlineOf } from "../features/outline";
import { renamableAt, renamingAt } from "../features/rename";
import type { Suggestion } from "../features/suggestion";
import type { Workspace } from "../workspace";
import { type Documents, pathOf } from "./documents";

const SYMBOL_KINDS = { definition: SymbolKind.Class, block: SymbolKind.Namespace, value: SymbolKind.Property };

const ITEM_KINDS: Partial<Record<Suggestion["kind"], CompletionItemKind>> = {
  key: CompletionItemKind.Property,
  constant: CompletionItemKind.EnumMember,
  special: CompletionItemKind.Field,
  event: CompletionItemKind.Event,
  script: CompletionItemKind.File,
  function: CompletionItemKind.Function,
};

/** A refusal is an answer, which the editor shows to the user. */
function refusing<Answer>(answer: () => Answer): Answer | ResponseError {
  try {
    return answer();
  } catch (thrown) {
    if (!isFailure(thrown)) throw thrown;
    return new ResponseError(LSPErrorCodes.RequestFailed, thrown.message);
  }
}

function itemOf({ name, kind, detail, markdown, isDotas }: Suggestion): CompletionItem {
  return {
    label: name,
    kind: ITEM_KINDS[kind] ?? CompletionItemKind.Value,
    detail,
    documentation: markdown ? { kind: MarkupKind.Markdown, value: markdown } : undefined,
    sortText: isDotas ? `~${name}` : undefined,
  };
}

export function answerAboutNames(connection: Connection, workspace: Workspace, documents: Documents): void {
  function at(asked: TextDocumentPositionParams) {
    const { file, offset } = documents.placeOf(asked);
    return { names: workspace.namesAround(file), file, offset };
  }

  connection.onDefinition((asked) => {
    const { names, file, offset } = at(asked);
    return definitionsAt(names, file, offset).map((place) => documents.locationOf(place));
  });

  connection.onReferences((asked) => {
    const { names, file, offset } = at(asked);
    return referencesAt(names, file, offset, asked.context.includeDeclaration).map((place) =>
      documents.locationOf(place),
    );
  });

  connection.onHover((asked) => {
    const { names, file, offset } = at(asked);
    const hover = hoverAt(names, file, offset);
    return (
      hover && { contents: { kind: MarkupKind.Markdown, value: hover.markdown }, range: documents.rangeOf(file, hover) }
    );
  });

  connection.onCompletion((asked) => {
    const { names, file, offset } = at(asked);
    const completion = completionAt(names, file, offset);
    if (completion === undefined) return [];
    const range = documents.rangeOf(file, completion);
    return completion.suggestions.map((suggestion) => {
      const newText = completion.needsQuotes ? `"${suggestion.name}"` : suggestion.name;
      return { ...itemOf(suggestion), textEdit: { range, newText } };
    });
  });

  connection.onPrepareRename((asked) => {
    const { names, file, offset } = at(asked);
    return refusing(() => {
      const mention = renamableAt(names, file, offset);
      return mention && documents.rangeOf(file, mention);
    });
  });

  connection.onRenameRequest((asked) => {
    const { names, file, offset } = at(asked);
    return refusing(() => {
      const edits = renamingAt(names, file, offset, asked.newName);
      return edits && documents.workspaceEditOf(edits);
    });
  });
}

export function answerAboutLayout(connection: Connection, workspace: Workspace, documents: Documents): void {
  function fileOf({ uri }: TextDocumentIdentifier) {
    const path = pathOf(uri);
    return workspace.namesAround(path).file(path);
  }

  function symbolOf(file: string, heading: Heading): DocumentSymbol {
    return {
      name: heading.name,
      detail: heading.detail,
      kind: SYMBOL_KINDS[heading.kind],
      range: documents.rangeOf(file, heading),
      selectionRange: documents.rangeOf(file, heading.nameExtent),
      children: heading.children.map((child) => symbolOf(file, child)),
    };
  }

  connection.onDocumentSymbol(({ textDocument }) => {
    const file = fileOf(textDocument);
    return outlineOf(file).map((heading) => symbolOf(file.path, heading));
  });

  connection.onFoldingRanges(({ textDocument }) => {
    const file = fileOf(textDocument);
    // Given no list at all, an editor folds by itself.
    if (file.format !== "kv") return null;
    const ranges = foldsOf(file).map((fold) => documents.rangeOf(file.path, fold));
    const folds = ranges.map(({ start, end }) => ({ startLine: start.line, endLine: end.line }));
    return folds.filter(({ startLine, endLine }) => startLine < endLine);
  });

  connection.onDocumentFormatting(({ textDocument }) =>
    formattingOf(fileOf(textDocument)).map((edit) => documents.textEditOf(edit)),
  );

  // Our own request, by which the extension claims a .txt file.
  connection.onRequest("dotakv/format", (document: TextDocumentIdentifier) => {
    const { path, format } = fileOf(document);
    return workspace.scopeOf(path).isAddon && (format === "kv" || format === "kv3") ? format : null;
  });
}
