import { type Command, Option } from "commander";
import { INPUT_FORMATS, OUTPUT_FORMATS, SHEET_LAYOUTS } from "../../convert/names";
import { command, encoding, lazily } from "./parts";

const layout = () =>
  new Option("--layout <name>", "how a sheet is laid out, if it is not detected").choices(SHEET_LAYOUTS);

export function addFileCommands(program: Command): void {
  command(program, "fmt <paths...>", "lay KV files out as Valve does; - is standard input", [
    "fmt game/scripts/npc",
    "fmt --check game",
  ])
    .option("--check", "change nothing; show what would change")
    .addOption(encoding())
    .action(lazily(() => import("../fmt")));

  command(program, "get <file> <path>", "print the values at a path; * matches any key", [
    "get npc_abilities_custom.txt DOTAAbilities/axe_call/AbilityCooldown",
    'get npc_units_custom.txt "*/*/StatusHealth" --json',
  ])
    .option("--json", "print an object from each path to its value")
    .addOption(layout())
    .addOption(encoding())
    .action(lazily(() => import("../get")));

  command(program, "set <file> <path> <value>", "change or add one value of a KV file, and nothing else", [
    'set npc_abilities_custom.txt DOTAAbilities/axe_call/AbilityCooldown "16 14 12 10"',
    'set npc_units_custom.txt DOTAUnits/boss/ArmorPhysical -- "-2 -4"',
  ])
    .addOption(encoding())
    .action(lazily(() => import("../set")));

  command(program, "convert <files...>", "convert between formats, and report what the target cannot hold", [
    "convert npc_units_custom.txt --to csv -o units.csv",
    "convert addon_english.txt addon_russian.txt --to xlsx -o texts.xlsx",
    "convert texts.xlsx --to kv -o resource",
    "convert - --from json --to lua",
  ])
    .addOption(new Option("--to <format>", "the format to write").choices(OUTPUT_FORMATS).makeOptionMandatory())
    .addOption(new Option("--from <format>", "the format to read, if it is not detected").choices(INPUT_FORMATS))
    .option("-o, --output <file>", "write here instead of standard output")
    .option("--strict", "write nothing, and exit with 1, if anything would be lost")
    .addOption(layout())
    .addOption(encoding())
    .action(lazily(() => import("../convert")));
}
