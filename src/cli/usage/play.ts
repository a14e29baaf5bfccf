import { type Command, InvalidArgumentError, Option } from "commander";
import type { Shard } from "../../play/selection/shards";
import { LINEUPS, SITUATIONS } from "../../play/situation-names";
import type { Options } from "../play/options";
import { command, dota, format, wholeNumber } from "./parts";

function minutes(text: string): number {
  if (!(Number(text) >= 0 && Number(text) <= 600)) throw new InvalidArgumentError("It must be a number from 0 to 600.");
  return Number(text);
}

function shard(text: string): Shard {
  const [number, count] = /^\d{1,4}\/\d{1,4}$/.test(text) ? text.split("/").map(Number) : [0, 0];
  if (number < 1 || number > count) throw new InvalidArgumentError("It must be like 2/4: the second of four.");
  return { number, count };
}

async function play(addon: string, options: Options): Promise<void> {
  const { run } = await import("../play/command");
  process.exitCode = await run(addon, options);
}

export function addPlay(program: Command): void {
  command(program, "play <addon>", "run an addon on the desktop, and report the errors of its scripts", [
    "play game",
    "play game --cast --coverage",
    "play game --cast frost_nova",
    "play game --cast --since main",
  ])
    .option("--cast [names...]", "try these abilities and items, or all, in place of a match")
    .addOption(
      new Option("--situation <name>", "run only this one").choices(Object.keys({ ...LINEUPS, ...SITUATIONS })),
    )
    .option("--since <revision>", "try only the abilities that have changed since this git revision")
    .addOption(new Option("--watch", "try each ability again when it changes").conflicts("updateBaseline"))
    .option("--shard <part>", "try one part of the abilities, such as 2/4", shard)
    .option("--minutes <number>", "the length of the match", minutes, 10)
    .option("--players <count>", "by default as many as the teams hold, up to 10", wholeNumber(1, 24))
    .option("--map <name>", "by default that of dotakv.json, or the first in addoninfo.txt")
    .option("--no-vmap", "make up the map's entities, and do not read content/maps")
    .option("--seed <number>", "for all that is random", wholeNumber(0, 2 ** 31), 1)
    .addOption(
      new Option("--mode <mode>", "as published, or in the Workshop Tools").choices(["live", "tools"]).default("live"),
    )
    .option("--no-debug", "take Lua's debug library away, as some published games do")
    .option("--coverage [file]", "write the lines that ran to lcov.info, or to this file")
    .option("--report <file.html>", "write a page with the findings, replays and the lines that ran")
    .option("--strict", "exit with 1 for warnings too")
    .option("--update-baseline", "record today's findings; from then on only new ones are shown")
    .option("--baseline <file>", "where they are recorded, if not in dotakv-play-baseline.json")
    .option("--workers <count>", "how many threads work; by default one for each core", wholeNumber(1, 256))
    .addOption(dota())
    .addOption(format())
    .action(play);
}
