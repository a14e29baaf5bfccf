// Between the protocol's URIs and positions, and the analysis's paths and offsets.
import { CreateFile, TextDocumentEdit } from "vscode-languageserver";
import type { Location, Range, TextDocumentPositionParams, TextEdit, WorkspaceEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import { absolute } from "../../addon/disk";
import type { Extent } from "../../addon/names/mention";
import type { TextEdit as FileEdit } from "../../findings/finding";
import { identityOf } from "../addons";
import type { Place } from "../features/navigation";
import type { Workspace } from "../workspace";

/** A text that has no file is given a path in a folder that is not there. */
const NOWHERE = "/dotakv-unsaved";

export function pathOf(uri: string): string {
  const { scheme, path, fsPath } = URI.parse(uri);
  if (scheme !== "file") return absolute(`${NOWHERE}/${encodeURIComponent(uri)}.kv`);
  return absolute(process.platform === "win32" ? fsPath : path.replace(/^\/[A-Z]:/, (drive) => drive.toLowerCase()));
}

interface Lined {
  text: string;
  document: TextDocument;
  /** 1 where the editor's text starts with a byte-order mark, which the analysis does not see. */
  shift: number;
}

export class Documents {
  /** As the editor has them, by the file's identity. */
  private readonly opened = new Map<string, TextDocument>();
  /** As the editor spelt them, since many tell their documents apart by that. They outlast a close, as diagnostics do. */
  private readonly uris = new Map<string, string>();
  private readonly lined = new Map<string, Lined>();

  constructor(private readonly workspace: Workspace) {}

  set(document: TextDocument): void {
    const identity = identityOf(pathOf(document.uri));
    this.opened.set(identity, document);
    this.uris.set(identity, document.uri);
    this.lined.delete(identity);
  }

  delete(uri: string): void {
    const identity = identityOf(pathOf(uri));
    this.opened.delete(identity);
    this.lined.delete(identity);
  }

  uriOf(file: string): string {
    return this.uris.get(identityOf(file)) ?? URI.file(file).toString();
  }

  versionOf(file: string): number | undefined {
    return this.opened.get(identityOf(file))?.version;
  }

  placeOf({ textDocument, position }: TextDocumentPositionParams): { file: string; offset: number } {
    const file = pathOf(textDocument.uri);
    const { document, shift } = this.linesOf(file);
    return { file, offset: Math.max(0, document.offsetAt(position) - shift) };
  }

  rangeOf(file: string, { start, end }: Extent): Range {
    const { document, shift } = this.linesOf(file);
    return { start: document.positionAt(start + shift), end: document.positionAt(end + shift) };
  }

  /** The line, counted from 1, without the white space at its ends. */
  rangeOfLine(file: string, number: number): Range {
    const line = Math.max(0, number - 1);
    const text = this.linesOf(file).document.getText({
      start: { line, character: 0 },
      end: { line: line + 1, character: 0 },
    });
    return {
      start: { line, character: Math.max(0, text.search(/\S/)) },
      end: { line, character: text.trimEnd().length },
    };
  }

  locationOf(place: Place): Location {
    return { uri: this.uriOf(place.file), range: this.rangeOf(place.file, place) };
  }

  textEditOf(edit: FileEdit): TextEdit {
    return { range: this.rangeOf(edit.file, edit), newText: edit.text };
  }

  workspaceEditOf(edits: FileEdit[]): WorkspaceEdit {
    const changes: Record<string, TextEdit[]> = {};
    for (const edit of edits) (changes[this.uriOf(edit.file)] ??= []).push(this.textEditOf(edit));
    const missing = edits.filter(({ file }) => this.workspace.disk.bytes(file) === undefined);
    if (missing.length === 0) return { changes };
    // Only this longer form can make a file.
    const creations = missing.map(({ file }) => CreateFile.create(this.uriOf(file), { ignoreIfExists: true }));
    const fillings = Object.entries(changes).map(([uri, own]) => TextDocumentEdit.create({ uri, version: null }, own));
    return { documentChanges: [...creations, ...fillings] };
  }

  private linesOf(file: string): Lined {
    const identity = identityOf(file);
    const opened = this.opened.get(identity);
    const text = opened?.getText() ?? this.workspace.disk.text(file) ?? "";
    let lined = this.lined.get(identity);
    if (lined?.text !== text) {
      lined = {
        text,
        document: opened ?? TextDocument.create(file, "", 0, text),
        shift: text.startsWith("\ufeff") ? 1 : 0,
      };
      this.lined.set(identity, lined);
    }
    return lined;
  }
}
