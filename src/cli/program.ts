import { Command, InvalidArgumentError, Option } from "commander";
import { encodingNamed } from "#host/code-pages";
import { readPackageJson } from "../addon/package";
import { RULES } from "./report/finding";
import { DEFAULT_KEPT } from "../server/history";
import { INPUT_FORMATS, OUTPUT_FORMATS } from "../convert/names";

/** Says whether all is fine. Each command is loaded only when it runs. */
type Run<Parts extends unknown[]> = (...parts: Parts) => boolean | Promise<boolean>;

function lazily<Parts extends unknown[]>(load: () => Promise<{ run: Run<Parts> }>) {
  return async (...parts: Parts) => {
    process.exitCode = (await (await load()).run(...parts)) ? 0 : 1;
  };
}

export const program = new Command("dotakv")
  .description("Check, format, query, edit and convert the data of a Dota 2 custom game.")
  .version(readPackageJson<{ version: string }>("package.json").version)
  .addHelpText(
    "after",
    "\nExample:\n  dotakv check game\n\nExit status: 0 fine, 1 findings or bad input, 2 wrong usage.",
  )
  .showHelpAfterError("(add --help for usage)")
  .exitOverride();

function command(usage: string, description: string, examples: string[]): Command {
  const help = `\nExamples:\n${examples.map((example) => `  dotakv ${example}`).join("\n")}`;
  return program.command(usage).description(description).addHelpText("after", help);
}

const format = () =>
  new Option("--format <style>", "how to print findings").choices(["text", "json", "github"]).default("text");
const dota = () =>
  new Option("--dota <folder>", "Dota's folder, or one that holds its scripts/npc; an install is found by itself");
const encoding = () =>
  new Option("--encoding <name>", "for files with no byte-order mark, such as gbk or windows-1251").argParser(
    (label) => {
      if (encodingNamed(label) === undefined) throw new InvalidArgumentError("There is no such encoding.");
      return label;
    },
  );

function wholeNumber(least: number, most: number) {
  return (text: string) => {
    if (!/^\d+$/.test(text) || Number(text) < least || Number(text) > most) {
      throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
    }
    return Number(text);
  };
}

function addRules(list: string, earlier: string[] = []): string[] {
  const unknown = list.split(",").find((name) => !Object.hasOwn(RULES, name));
  if (unknown !== undefined) throw new InvalidArgumentError(`The rules are ${Object.keys(RULES).join(", ")}.`);
  return [...earlier, ...list.split(",")];
}

command(
  "check <paths...>",
  "find mistakes in an addon's folder, or in KV and KV3 files or globs; - is standard input",
  ["check game", "check game/scripts --disable duplicate-key --format github"],
)
  .addOption(format())
  .option("--disable <rules>", `turn rules off: ${Object.keys(RULES).join(", ")}`, addRules)
  .option("--enable <rules>", "turn on rules that are off by default", addRules)
  .option("--strict", "exit with 1 for warnings too")
  .option("--update-baseline", "record today's findings; from then on only new ones are shown, and fail")
  .option("--baseline <file>", "where they are recorded, if not in dotakv-baseline.json")
  .option("--watch", "check again at each change")
  .addOption(dota())
  .addOption(encoding())
  .action(lazily(() => import("./check/command")));

function minutes(text: string): number {
  if (!(Number(text) >= 0 && Number(text) <= 600)) throw new InvalidArgumentError("It must be a number from 0 to 600.");
  return Number(text);
}

command("play <addon>", "run an addon on the desktop, and report the errors of its scripts", [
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
  .action(lazily(() => import("./play/command")));

command("fmt <paths...>", "lay KV files out as Valve does; - is standard input", [
  "fmt game/scripts/npc",
  "fmt --check game",
])
  .option("--check", "change nothing; show what would change")
  .addOption(encoding())
  .action(lazily(() => import("./fmt")));

command("get <file> <path>", "print the values at a path; * matches any key", [
  "get npc_abilities_custom.txt DOTAAbilities/axe_call/AbilityCooldown",
  'get npc_units_custom.txt "*/*/StatusHealth" --json',
])
  .option("--json", "print an object from each path to its value")
  .addOption(encoding())
  .action(lazily(() => import("./get")));

command("set <file> <path> <value>", "change or add one value of a KV file, and nothing else", [
  'set npc_abilities_custom.txt DOTAAbilities/axe_call/AbilityCooldown "16 14 12 10"',
  'set npc_units_custom.txt DOTAUnits/boss/ArmorPhysical -- "-2 -4"',
])
  .addOption(encoding())
  .action(lazily(() => import("./set")));

command("convert <files...>", "convert between formats, and report what the target cannot hold", [
  "convert npc_units_custom.txt --to csv -o units.csv",
  "convert addon_english.txt addon_russian.txt --to xlsx -o texts.xlsx",
  "convert texts.xlsx --to kv -o resource",
  "convert - --from json --to lua",
])
  .addOption(new Option("--to <format>", "the format to write").choices(OUTPUT_FORMATS).makeOptionMandatory())
  .addOption(new Option("--from <format>", "the format to read, if it is not detected").choices(INPUT_FORMATS))
  .option("-o, --output <file>", "write here instead of standard output")
  .option("--strict", "write nothing, and exit with 1, if anything would be lost")
  .addOption(encoding())
  .action(lazily(() => import("./convert")));

command("init <folder>", "start a custom game that has saves and desktop tests", ["init my_game", "init my_game --lua"])
  .option("--lua", "in plain Lua instead of TypeScript")
  .action(lazily(() => import("./init")));

const folder = () => new Option("--folder <path>", "where the saves are").default("saves");
const database = () =>
  new Option("--database <url>", "they are in PostgreSQL instead").env("DOTAKV_DATABASE").conflicts("folder");

command("serve", "keep the saves of stores.http, in a folder or in PostgreSQL", [
  "serve --key my-long-random-key",
  "serve --host 0.0.0.0 --database postgres://dotakv@localhost/dotakv",
])
  .addOption(new Option("--key <key>", "the access key that games must send").env("DOTAKV_KEY"))
  .option("--host <address>", "the address to listen on", "127.0.0.1")
  .option("--port <number>", "the port to listen on; 0 takes any free one", wholeNumber(0, 65535), 8470)
  .addOption(folder())
  .addOption(database())
  .option("--keep <count>", "earlier revisions to keep of each save", wholeNumber(1, 10000), DEFAULT_KEPT)
  .option("--max-body <bytes>", "the largest request", wholeNumber(1, 2 ** 27), 2 ** 22)
  .option("--rate <number>", "requests a second from one address", wholeNumber(1, 1e9), 1000)
  .action(lazily(() => import("../server/serve")));

const saves = command("saves", "look after the server's saves, also while it runs", [
  "saves list progress 39734273",
  "saves restore progress 39734273 --revision 12",
  "saves export all.jsonl && dotakv saves import all.jsonl --database postgres://dotakv@localhost/dotakv",
]);

function savesCommand(usage: string, description: string): Command {
  return saves.command(usage).description(description).addOption(folder()).addOption(database());
}

const revision = (description: string) =>
  new Option("--revision <number>", description).argParser(wholeNumber(1, 2 ** 31));
const manage = () => import("./saves/manage");
const transfer = () => import("./saves/transfer");

savesCommand("list [slot] [key]", "list all saves, those of a slot, or the revisions of one")
  .option("--json", "print JSON")
  .action(lazily(async () => ({ run: (await manage()).list })));
savesCommand("show <slot> <key>", "print a save")
  .addOption(revision("an earlier one"))
  .action(lazily(async () => ({ run: (await manage()).show })));
savesCommand("restore <slot> <key>", "make an earlier revision the current one")
  .addOption(revision("which; by default the one before the current"))
  .action(lazily(async () => ({ run: (await manage()).restore })));
savesCommand("delete [slot] [key]", "delete a save and its history")
  .option("--player <key>", "this key in every slot")
  .action(lazily(async () => ({ run: (await manage()).remove })));
savesCommand("export [file]", "write every save with its history, to a file or standard output")
  .option("-o, --output <file>", "the same as naming the file")
  .action(lazily(async () => ({ run: (await transfer()).exportSaves })));
savesCommand("import <file>", "read an export; - is standard input")
  .option("--overwrite", "also where a different save is already there")
  .action(lazily(async () => ({ run: (await transfer()).importSaves })));
