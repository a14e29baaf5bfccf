import { AddonOnDisk, absolute } from "../../addon/disk";
import { remembered } from "../../addon/remembered";
import { scriptNamedBy } from "../../addon/scripts";
import { findTypeScript } from "../../addon/source-maps";
import type { Node } from "../../kv/tree";
import type { DataFile } from "../data/data-file";
import { reportValue } from "../entries";
import { GAME_MODE } from "../examples";
import type { Rule } from "../rule";
import type { Subject } from "../subject";
import { isProvided } from "./reach";

const scriptFilesIn = remembered((file: DataFile) => {
  const entries: Node[] = [];
  file.walkKv((node) => {
    if (node.kind === "pair" && node.key?.toLowerCase() === "scriptfile" && node.value) entries.push(node);
  });
  return entries;
});

function absenceOf(name: string): string {
  return `there is no scripts/vscripts/${name.replace(/\.lua$/i, "")}.lua`;
}

function isMissing({ addon, scripts }: Subject, name: string): boolean {
  return !scripts.named(name) && !isProvided(name) && findTypeScript(addon.files, name) === undefined;
}

export const missingScript: Rule = {
  name: "missing-script",
  level: "warning",
  manual: {
    harm: "A `require` of a file that is not there ends its script. An ability, a modifier or a unit whose script is not there does nothing.",
    example: { [GAME_MODE]: `require("libraries/timers")` },
    fix: "Correct the path, which starts at `scripts/vscripts`.",
  },
  // A lone KV file is checked too, where its path shows which addon it belongs to.
  checkFiles(files, report) {
    for (const file of files.all) {
      const folder = /^(.*\/)scripts\//i.exec(absolute(file.file))?.[1];
      if (folder === undefined) continue;
      for (const { value = "", valueStart } of scriptFilesIn(file)) {
        const addonFiles = AddonOnDisk.of(files.disk, folder);
        const name = value.replaceAll("\\", "/").replace(/^\/*(scripts\/vscripts\/)?|\.lua$/gi, "");
        if (addonFiles.findScript(name) ?? findTypeScript(addonFiles, name)) continue;
        report({ file: file.file, at: valueStart, message: absenceOf(name), cause: absenceOf(name) });
      }
    }
  },
  checkAddon(subject, report) {
    for (const { path, loads } of subject.scripts.reachable) {
      for (const { name, call } of loads) {
        if (name !== scriptNamedBy(call) || !isMissing(subject, name)) continue;
        report({ file: path, at: call.at, message: absenceOf(name), cause: absenceOf(name) });
      }
    }
    for (const [, unit] of subject.addon.customUnits()) {
      const entry = unit.entry("vscripts");
      const names = unit.text("vscripts")?.match(/\S+/g);
      const missing = names?.find((name) => isMissing(subject, name));
      if (entry && missing) reportValue(report, entry, { message: absenceOf(missing), cause: absenceOf(missing) });
    }
  },
};
