// What the commands' descriptions share.
import { type Command, InvalidArgumentError, Option } from "commander";
import { encodingNamed } from "#host/code-pages";

/** Says whether all is fine. Each command is loaded only when it runs. */
type Run<Parts extends unknown[]> = (...parts: Parts) => boolean | Promise<boolean>;

export function lazily<Parts extends unknown[]>(load: () => Promise<{ run: Run<Parts> }>) {
  return async (...parts: Parts) => {
    process.exitCode = (await (await load()).run(...parts)) ? 0 : 1;
  };
}

export function command(program: Command, usage: string, description: string, examples: string[]): Command {
  const help = `\nExamples:\n${examples.map((example) => `  dotakv ${example}`).join("\n")}`;
  return program.command(usage).description(description).addHelpText("after", help);
}

export const format = () =>
  new Option("--format <style>", "how to print findings").choices(["text", "json", "github"]).default("text");
export const dota = () =>
  new Option("--dota <folder>", "Dota's folder, or one that holds its scripts/npc; an install is found by itself");
export const encoding = () =>
  new Option("--encoding <name>", "for files with no byte-order mark, such as gbk or windows-1251").argParser(
    (label) => {
      if (encodingNamed(label) === undefined) throw new InvalidArgumentError("There is no such encoding.");
      return label;
    },
  );

export function wholeNumber(least: number, most: number) {
  return (text: string) => {
    if (!/^\d+$/.test(text) || Number(text) < least || Number(text) > most) {
      throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
    }
    return Number(text);
  };
}
