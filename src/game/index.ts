import { openGame } from "./open-game";
import type { Game, GameOptions } from "./types";

export type { GameWarning, ScriptError } from "./errors";
export type { HttpHandler, HttpRequest, HttpResponse } from "./engine/http";
export type { AbilityHandle, Game, GameOptions, TestPlayer, UnitHandle } from "./types";

/** Starts a game of its own, which runs the addon's real Lua. */
export function createGame(options: GameOptions): Game {
  return openGame(options).game;
}
