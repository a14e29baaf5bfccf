import { type Command, InvalidArgumentError, Option } from "commander";
import { command, dota, format, lazily, wholeNumber } from "./parts";

function minutes(text: string): number {
  if (!(Number(text) >= 0 && Number(text) <= 600)) throw new InvalidArgumentError("It must be a number from 0 to 600.");
  return Number(text);
}

export function addPlay(program: Command): void {
  command(program, "play <addon>", "run an addon on the desktop, and report the errors of its scripts", [
    "play game",
    "play game --cast --coverage",
    "play game --cast frost_nova",
  ])
    .option("--cast [names...]", "try these abilities and items, or all, in place of a match")
    .option("--minutes <number>", "the length of the match", minutes, 10)
    .option("--players <count>", "by default as many as the teams hold, up to 10", wholeNumber(1, 24))
    .option("--map <name>", "by default the first in addoninfo.txt")
    .option("--seed <number>", "for all that is random", wholeNumber(0, 2 ** 31), 1)
    .addOption(
      new Option("--mode <mode>", "as published, or in the Workshop Tools").choices(["live", "tools"]).default("live"),
    )
    .option("--no-debug", "take Lua's debug library away, as some published games do")
    .option("--coverage [file]", "write the lines that ran to lcov.info, or to this file")
    .addOption(dota())
    .addOption(format())
    .action(lazily(() => import("../play/command")));
}
