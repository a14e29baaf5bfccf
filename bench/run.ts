// npm run bench [-- formats | game | server]
import { benchFormats } from "./formats";
import { benchGame } from "./game";
import { benchServer } from "./server";

const chosen = process.argv.at(2);
for (const [part, bench] of Object.entries({ formats: benchFormats, game: benchGame, server: benchServer })) {
  if ((chosen ?? part) === part) await bench();
}
