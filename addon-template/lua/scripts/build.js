// Puts the installed dotakv where the game's `require` finds it.
import { copyFileSync } from "node:fs";
import { createRequire } from "node:module";

copyFileSync(createRequire(import.meta.url).resolve("dotakv/lua-out/dotakv.lua"), "game/scripts/vscripts/dotakv.lua");
