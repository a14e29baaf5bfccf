// npm run bench [-- formats | growth | game | server]
import { benchFormats } from "./formats";
import { benchGame } from "./game";
import { benchGrowth } from "./growth";
import { benchReport } from "./report";
import { benchServer } from "./server";

const PARTS = { formats: benchFormats, growth: benchGrowth, game: benchGame, report: benchReport, server: benchServer };

const chosen = process.argv.at(2);
for (const [part, bench] of Object.entries(PARTS)) {
  if ((chosen ?? part) === part) await bench();
}
