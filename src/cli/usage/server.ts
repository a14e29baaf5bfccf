import { type Command, Option } from "commander";
import { DEFAULT_KEPT } from "../../server/history";
import { command, lazily, wholeNumber } from "./parts";

const folder = () => new Option("--folder <path>", "where the saves are").default("saves");
const database = () =>
  new Option("--database <url>", "they are in PostgreSQL instead").env("DOTAKV_DATABASE").conflicts("folder");

export function addServe(program: Command): void {
  command(program, "serve", "keep the saves of stores.http, in a folder or in PostgreSQL", [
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
    .action(lazily(() => import("../../server/serve")));
}

export function addSaves(program: Command): void {
  const saves = command(program, "saves", "look after the server's saves, also while it runs", [
    "saves list progress 39734273",
    "saves restore progress 39734273 --revision 12",
    "saves export all.jsonl && dotakv saves import all.jsonl --database postgres://dotakv@localhost/dotakv",
  ]);

  function savesCommand(usage: string, description: string): Command {
    return saves.command(usage).description(description).addOption(folder()).addOption(database());
  }

  const revision = (description: string) =>
    new Option("--revision <number>", description).argParser(wholeNumber(1, 2 ** 31));
  const manage = () => import("../saves/manage");
  const transfer = () => import("../saves/transfer");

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
    .action(lazily(async () => ({ run: (await transfer()).runExport })));
  savesCommand("import <file>", "read an export; - is standard input")
    .option("--overwrite", "also where a different save is already there")
    .action(lazily(async () => ({ run: (await transfer()).runImport })));
}
