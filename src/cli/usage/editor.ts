import { type Command, Option } from "commander";
import { command, lazily } from "./parts";

export function addEditor(program: Command): void {
  command(program, "lsp", "serve an editor, by the Language Server Protocol", ["lsp --stdio"])
    .option("--stdio", "talk over the standard streams, which is the only way")
    // Some editors add this. The protocol's library reads it, and ends the server when that process ends.
    .addOption(new Option("--clientProcessId <id>").hideHelp())
    .action(lazily(() => import("../lsp")));

  command(program, "definitions [folder]", "write Dota's API for lua-language-server, into types/dota", [
    "definitions",
    "definitions .vscode/lua",
  ]).action(lazily(() => import("../definitions")));
}
