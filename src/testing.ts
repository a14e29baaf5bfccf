// What `dotakv/testing` exports.
import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { writeAtomically } from "#host/files";
import { openGame } from "./game/open-game";
import { Recorder } from "./game/recording/recorder";
import type { Game, GameOptions } from "./game/types";
import { reportOfTest } from "./report/of-test";

export type { GameWarning, ScriptError } from "./game/errors";
export type { HttpHandler, HttpRequest, HttpResponse } from "./game/engine/http";
export type { AbilityHandle, Game, GameOptions, TestPlayer, UnitHandle } from "./game/types";

/** Starts a game of its own, which runs the addon's real Lua. */
export function createGame(options: GameOptions): Game {
  const opened = openGame(options);
  const recorder = options.record === false ? undefined : new Recorder(opened.world);
  recorder?.begin();
  const report = (file: string) => {
    const page = reportOfTest(opened, recorder?.peek());
    mkdirSync(dirname(file), { recursive: true });
    writeAtomically(file, page);
  };
  return Object.assign(opened.game, { report });
}
