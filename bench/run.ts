// npm run bench [-- formats | growth | game | editor | report | server]
import { benchEditor } from "./editor";
import { benchFormats } from "./formats";
import { benchGame } from "./game";
import { benchGrowth } from "./growth";
import { benchReport } from "./report";
import { benchServer } from "./server";

const PARTS = {
  formats: benchFormats,
  growth: benchGrowth,
  game: benchGame,
  editor: benchEditor,
  report: benchReport,
  server: benchServer,
};

const chosen = process.argv.at(2);
for (const [part, bench] of Object.entries(PARTS)) {
  if ((chosen ?? part) === part) await bench();
}
