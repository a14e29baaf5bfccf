import type { Command } from "commander";
import { command, lazily } from "./parts";

export function addInit(program: Command): void {
  command(program, "init <folder>", "start a custom game that has saves and desktop tests", [
    "init my_game",
    "init my_game --lua",
  ])
    .option("--lua", "in plain Lua instead of TypeScript")
    .action(lazily(() => import("../init")));
}
