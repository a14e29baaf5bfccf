import { posix } from "node:path";
import type { Addon } from "../../addon/addon";
import { contentFolder } from "../../addon/content";
import { remembered } from "../../addon/remembered";
import { reportValue } from "../entries";
import { ABILITIES } from "../examples";
import { didYouMean, nearMiss } from "../nearest";
import type { Problem, Rule } from "../rule";
import type { Subject } from "../subject";

const ICONS = "{spellicons,items}/**/*.{png,psd,vtex,vtex_c}";

/** The addon's icons in lower case, by the names that KV gives them. */
function ownIcons({ addon, disk }: Subject): Set<string> {
  const { root } = addon.files;
  const panorama = contentFolder(root, "panorama");
  const paths = [
    ...disk.list(root, `{resource/flash3,panorama}/images/${ICONS}`),
    ...(panorama === undefined ? [] : disk.list(panorama, `images/${ICONS}`)),
  ];
  return new Set(
    paths.map((path) => path.toLowerCase().replace(/^.*?images\/(spellicons|items)\/|(_png|_psd)?\.\w+$/g, "")),
  );
}

const dotaFoldersOf = remembered((addon: Addon) => {
  const heroes = addon.heroNames().map((hero) => hero.slice("npc_dota_hero_".length));
  return new Set([...heroes, "consumables", "seasonal", "roshan"]);
});

function isDotas(addon: Addon, name: string): boolean {
  const isOwn = addon.own("npc_abilities_custom").entry(name) ?? addon.own("npc_items_custom").entry(name);
  return isOwn === undefined && addon.ability(name) !== undefined;
}

/** Dota's own icons are not in sight, so a name is the addon's only by its folder, or by being nearly one of the addon's. */
function lackOf(
  addon: Addon,
  icons: Set<string>,
  folders: Set<string>,
  written: string,
): Pick<Problem, "message" | "slip"> | undefined {
  const name = written.toLowerCase().replaceAll("\\", "/");
  const bare = name.replace(/^item_/, "");
  if (name === "" || icons.has(name) || icons.has(bare) || icons.has(`item_${name}`)) return undefined;
  const message = `the addon has no icon ${written}`;
  const folder = bare.includes("/") ? bare.split("/")[0] : undefined;
  const asWritten = written.slice(written.length - bare.length);
  if (folder !== undefined) {
    const isOwn = (folders.has(folder) || folder === "custom") && !dotaFoldersOf(addon).has(folder);
    const beside = [...icons].filter((icon) => posix.dirname(icon) === posix.dirname(bare));
    return isOwn ? { message, slip: nearMiss(asWritten, beside) } : undefined;
  }
  if (
    isDotas(addon, name) ||
    isDotas(addon, `item_${bare}`) ||
    addon.stock("npc_abilities").entry(name) ||
    addon.stock("items").entry(`item_${bare}`)
  )
    return undefined;
  const slip = nearMiss(asWritten, icons);
  if (slip) return { message, slip };
  // No icon of Dota's is named after one of the addon's own abilities.
  const isOwnName = /_(lua|datadriven)$/.test(addon.ability(name)?.text("BaseClass") ?? "");
  const isOfHero = [...dotaFoldersOf(addon)].some((hero) => name.startsWith(hero));
  return isOwnName && !isOfHero && addon.dota.isComplete ? { message, slip: didYouMean(asWritten, icons) } : undefined;
}

const problemsOf = remembered(() => new Map<string, ReturnType<typeof lackOf>>());

export const missingIcon: Rule = {
  name: "missing-icon",
  level: "warning",
  manual: {
    harm: "The ability or the item has an empty square for its icon. An icon counts as yours if it is in one of your folders, or nearly one of yours by name.",
    example: {
      [ABILITIES]: `"DOTAAbilities" { "gust" { "AbilityTextureName" "custom/gust" } }`,
      "resource/flash3/images/spellicons/custom/storm.png": "",
    },
    fix: "Correct the name, or add the image under `resource/flash3/images/spellicons` or `items`.",
  },
  checkAddon(subject, report) {
    const { addon } = subject;
    const icons = ownIcons(subject);
    // A repository may keep no images at all.
    if (icons.size === 0) return;
    const folders = new Set([...icons].map((icon) => icon.split("/")[0]));
    const known = problemsOf(addon);
    for (const [, ability] of addon.customAbilities()) {
      const entry = ability.entry("AbilityTextureName");
      if (typeof entry?.value !== "string") continue;
      if (!known.has(entry.value)) known.set(entry.value, lackOf(addon, icons, folders, entry.value));
      const lack = known.get(entry.value);
      if (lack) reportValue(report, entry, { ...lack, cause: entry.value });
    }
  },
};
