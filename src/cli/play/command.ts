import { Addon } from "../../addon/addon";
import { locateAddon } from "../../addon/locate";
import { Coverage } from "../../game/lua/coverage";
import { placeholdersOf } from "../../game/match/map/entities";
import { failure } from "../../host/failure";
import { Trials, customAbilityNames } from "../../play/cast";
import { playMatch } from "../../play/match";
import type { PlayOptions } from "../../play/new-game";
import { nativePath } from "../input";
import { writeOutput } from "../output";
import { PlayFindings } from "./findings";
import { type Outcome, PLAY_PRINTERS, showProgress } from "./print";

interface Options extends Omit<PlayOptions, "coverage"> {
  minutes: number;
  players?: number;
  dota?: string;
  cast?: string[] | true;
  coverage?: string | true;
  format: keyof typeof PLAY_PRINTERS;
}

const quoted = (word: string) => (/^[\w./:-]+$/.test(word) ? word : `"${word}"`);

function repeatCommand(folder: string, name: string, { map, seed, mode, debug, dota }: Options): string {
  const flags = [
    map && ["--map", map],
    seed !== 1 && ["--seed", String(seed)],
    mode !== "live" && ["--mode", mode],
    !debug && ["--no-debug"],
    dota && ["--dota", dota],
  ];
  return ["dotakv", "play", folder, "--cast", name, ...flags.flatMap((flag) => flag || [])].map(quoted).join(" ");
}

function castAll(addon: Addon, folder: string, options: Options, playOptions: PlayOptions): Outcome {
  const names = Array.isArray(options.cast)
    ? options.cast.flatMap((list) => list.split(","))
    : customAbilityNames(addon);
  const unknown = names.find((name) => addon.ability(name) === undefined);
  if (unknown !== undefined) throw failure("bad-argument", `${unknown} is not in the addon's KV`);
  const trials = new Trials(addon, playOptions);
  const findings = new PlayFindings(addon);
  const { started, errors } = trials.background();
  const general = new Set(findings.addErrors(errors));
  const abilities: Outcome["abilities"] = {};
  for (const [index, name] of names.entries()) {
    showProgress(`${index + 1}/${names.length} ${name}`);
    const trial = trials.of(name);
    const own = findings.addErrors(trial.errors).filter((finding) => !general.has(finding));
    const hasFailed = own.some(({ rule }) => rule === "script-error");
    if (trial.refusal !== undefined && !hasFailed) {
      const { file, at } =
        addon.own("npc_abilities_custom").entry(name) ?? addon.own("npc_items_custom").entry(name) ?? {};
      const line = (addon.files.text(file ?? "") ?? "").slice(0, at).split("\n").length;
      own.push(
        findings.add({
          rule: "unsupported",
          message: `${name} could not be used: ${trial.refusal}`,
          file,
          line,
          traceback: "",
          time: 0,
        }),
      );
    }
    for (const finding of own) {
      (finding.abilities ??= []).push(name);
      finding.repeat ??= repeatCommand(folder, name, options);
    }
    abilities[name] = hasFailed ? "failed" : own.length > 0 ? "unsupported" : "ok";
  }
  return { started, findings: findings.all, abilities };
}

function playOnce(addon: Addon, { minutes, players }: Options, playOptions: PlayOptions): Outcome {
  const onProgress = (seconds: number) =>
    seconds % 10 === 0 && showProgress(`minute ${Math.floor(seconds / 60) + 1} of ${minutes}`);
  const { world, started, seconds } = playMatch(addon, { ...playOptions, minutes, players, onProgress });
  const findings = new PlayFindings(addon);
  findings.addErrors(world.errors);
  return { started, findings: findings.all, seconds, placeholders: placeholdersOf(world) };
}

export function run(given: string, options: Options): boolean {
  const folder = locateAddon(nativePath(given));
  if (folder === undefined)
    throw failure("missing-file", `${given}: no addon is here; name the folder that holds scripts/vscripts`);
  const addon = new Addon(folder, { dota: options.dota && nativePath(options.dota) });
  const coverage = options.coverage ? new Coverage() : undefined;
  const playOptions = { ...options, coverage };
  showProgress("loading");
  const outcome = options.cast ? castAll(addon, given, options, playOptions) : playOnce(addon, options, playOptions);
  showProgress("");
  if (coverage)
    writeOutput(typeof options.coverage === "string" ? options.coverage : "lcov.info", coverage.report(addon.files));
  process.stdout.write(PLAY_PRINTERS[options.format](outcome));
  return !outcome.findings.some(({ severity }) => severity === "error");
}
