import { Command } from "commander";
import { readPackageJson } from "../addon/package";
import { addCheck } from "./usage/check";
import { addEditor } from "./usage/editor";
import { addFileCommands } from "./usage/files";
import { addInit } from "./usage/init";
import { addPlay } from "./usage/play";
import { addSaves, addServe } from "./usage/server";

export const program = new Command("dotakv")
  .description("Check, format, query, edit and convert the data of a Dota 2 custom game.")
  .version(readPackageJson<{ version: string }>("package.json").version)
  .addHelpText(
    "after",
    "\nExample:\n  dotakv check game\n\nExit status: 0 fine, 1 findings or bad input, 2 wrong usage.",
  )
  .showHelpAfterError("(add --help for usage)")
  .exitOverride();

for (const add of [addCheck, addPlay, addFileCommands, addInit, addEditor, addServe, addSaves]) add(program);
