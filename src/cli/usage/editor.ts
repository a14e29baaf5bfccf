import type { Command } from "commander";
import { command, lazily } from "./parts";

export function addEditor(program: Command): void {
  command(program, "definitions [folder]", "write Dota's API for lua-language-server, into types/dota", [
    "definitions",
    "definitions .vscode/lua",
  ]).action(lazily(() => import("../definitions")));
}
