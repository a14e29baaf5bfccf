// Links game/ and content/ into Dota: npm run link [-- <the "dota 2 beta" folder>]
import { existsSync, lstatSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { findSteamAppByName } from "@moddota/find-steam-app";

function fail(message) {
  console.error(message);
  process.exit(1);
}

const dota = process.argv[2] ?? (await findSteamAppByName("dota 2 beta").catch(() => undefined));
if (dota === undefined || !existsSync(dota)) {
  fail('No Dota 2 install was found. Install it with Steam, or name its folder: npm run link -- "D:/dota 2 beta"');
}

const links = ["game", "content"].map((folder) => ({
  target: realpathSync(folder),
  link: join(dota, folder, "dota_addons", "my_addon"),
}));
const isLinked = ({ target, link }) => existsSync(link) && realpathSync(link) === target;

const taken = links.find((pair) => !isLinked(pair) && lstatSync(pair.link, { throwIfNoEntry: false }));
if (taken) fail(`Nothing was linked, because ${taken.link} already exists. Move it away first.`);

for (const { target, link } of links.filter((pair) => !isLinked(pair))) {
  mkdirSync(dirname(link), { recursive: true });
  // On Windows a junction needs no administrator.
  symlinkSync(target, link, "junction");
}
for (const { target, link } of links) console.log(`${link} -> ${target}`);
