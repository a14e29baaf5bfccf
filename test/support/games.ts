import { readFileSync } from "node:fs";
import { type Game, type GameOptions, createGame } from "dotakv/testing";
import { folderWith } from "./folders";

/** A game whose addon has these files, and the built dotakv. */
export function gameWith(files: Record<string, string | Uint8Array> = {}, options: Partial<GameOptions> = {}): Game {
  const addon = folderWith({ "scripts/vscripts/dotakv.lua": readFileSync("lua-out/dotakv.lua"), ...files });
  return createGame({ addon, ...options });
}
