import type { Command } from "commander";
import { command, dota, encoding, format, lazily } from "./parts";

function addRules(list: string, earlier: string[] = []): string[] {
  return [...earlier, ...list.split(",")];
}

export function addCheck(program: Command): void {
  command(
    program,
    "check <paths...>",
    "find mistakes in an addon's folder, or in KV and KV3 files or globs; - is standard input",
    ["check game", "check game --since main", "check game/scripts --disable duplicate-key --format github"],
  )
    .addOption(format())
    .option("--disable <rules>", "turn rules off; docs/findings.md lists them", addRules)
    .option("--enable <rules>", "turn on rules that are off by default", addRules)
    .option("--strict", "exit with 1 for warnings too")
    .option("--update-baseline", "record today's findings; from then on only new ones are shown, and fail")
    .option("--baseline <file>", "where they are recorded, if not in dotakv-baseline.json")
    .option("--since <revision>", "show only what has come in since a git revision, such as main or HEAD")
    .option("--fix", "make the fixes where only one is possible")
    .option("--include-unloaded", "check the data files that nothing loads, too")
    .option("--show-all", "on a terminal, do not cut a rule's findings short")
    .option("--watch", "check again at each change")
    .addOption(dota())
    .addOption(encoding())
    .action(lazily(() => import("../check/command")));
}
