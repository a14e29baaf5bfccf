// The chat commands that an addon's scripts compare with. A player can type anything, so a wrong guess does no harm.
import { type AddonFiles, SCRIPTS } from "../../addon/files";
import { say } from "../../game/match/players";
import type { Move } from "./explorer";
import type { Party } from "./party";

const MOST_COMMANDS = 200;
const ENDS_THE_MATCH = /^\W(gg|ff|end|win|lose|victory|defeat|surrender|kick|abandon|ban|stop|pause)/i;
const HEARS_CHAT = /player_chat|On_?Player_?Chat|OnChat|ChatCommand/i;
const NAMED_FOR_COMMANDS = /^(?!.*modifier).*(chat(?!_?wheel)|command|cheat|cmd)/i;

/** "-gold", "!vote ", "^%-level (%d+)": a text or a pattern that begins with a command's sign. */
const SIGNED = /(["'])\^?%?([-!/.#@][a-z][^"'\n]{0,40})\1/gi;
/** `command == "gold"`, where the script may have cut the sign off. */
const COMPARED =
  /\b\w*(?:text|message|msg|command|cmd|word|str|arg|input)\w*(?:\[\d\]|:lower\(\))?\s*[=~]=\s*(["'])([a-z][\w ]{0,30})\1/gi;
/** The keys of a table of handlers, the methods of a class of commands, and the names that are registered. */
const HANDLED = [
  /^\s*\[?["']?([a-z]\w*)["']?\]?\s*=\s*(?:function\b|\{)/gim,
  /\w*(?:command|cmd|cheat)\w*(?:[.:]|\[["'])([a-z]\w*)(?:["']\])?\s*(?:=\s*function\b|\()/gi,
  /(?:register|add|link)\w*command\w*\(\s*["']([a-z]\w*)["']/gi,
];

/** A text that fits a Lua pattern of the simple kind that commands use. */
function fitting(pattern: string): string {
  return pattern
    .replace(/%s[*+]?/g, " ")
    .replace(/%[dwSx][*+-]?|\.[*+-]|\[[^\]]*\][*+-]?/g, "1")
    .replace(/%[al][*+-]?/g, "a")
    .replace(/[()$?%]/g, "")
    .replace(/[ _]$/, "$&1");
}

const secondGroups = (code: string, pattern: RegExp) => Array.from(code.matchAll(pattern), (match) => match[2]);

/** Each with its sign, the likeliest first. */
export function chatCommands(files: AddonFiles): string[] {
  const signed: string[] = [];
  const bare: string[] = [];
  const elsewhere: string[] = [];
  for (const path of files.luaScripts()) {
    const code = (files.text(path) ?? "").replace(/^\s*--.*/gm, "");
    const isNamed = NAMED_FOR_COMMANDS.test(path.slice(SCRIPTS.length));
    const texts = secondGroups(code, SIGNED).map(fitting);
    if (!isNamed && !HEARS_CHAT.test(code)) {
      elsewhere.push(...texts.filter((text) => /^[-!]/.test(text)));
      continue;
    }
    signed.push(...texts.filter((text) => !/^[#/.].*[_/.]/.test(text)));
    bare.push(...secondGroups(code, COMPARED));
    const isOfCommands = isNamed || code.length < 10_000;
    for (const pattern of isOfCommands ? HANDLED : HANDLED.slice(1))
      bare.push(...Array.from(code.matchAll(pattern), ([, name]) => name));
  }
  // What begins with a capital is a method or a class.
  const words = bare.filter((word) => !/^[A-Z]/.test(word));
  const signs = new Set(["-", ...signed.map((text) => text[0]).filter((sign) => sign === "!")]);
  const guessed = [...signs, ""].flatMap((sign) => words.map((word) => sign + word));
  return [...new Set([...signed, ...elsewhere, ...guessed])].slice(0, MOST_COMMANDS);
}

export function chatMoves(party: Party): Move[] {
  // A command that takes no number does not mind one, unless it is compared whole; so both are typed.
  const commands = chatCommands(party.world.addon.files).flatMap((command) =>
    /^\W\w+$/.test(command) ? [`${command} 1`, command] : [command],
  );
  return ["hello", "gg", ...commands].map((text) => ({
    name: `a player types "${text}"`,
    guess: text.split(" ").at(1) ?? "",
    make: () => {
      const player = party.dice.pick(party.present());
      if (player === undefined || (ENDS_THE_MATCH.test(text) && !party.isEndgame)) return false;
      say(player, text);
      return true;
    },
  }));
}
