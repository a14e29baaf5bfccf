// The editor's features in this process, on the addon of editor-addon.ts.
import type { AddonNames } from "../../src/addon/names/addon-names";
import type { Place } from "../../src/editor/features/navigation";
import { Workspace } from "../../src/editor/workspace";
import { FILES, LAYOUT, offsetOf } from "./editor-addon";
import { folderWith } from "./folders";

export class Editing {
  readonly workspace = new Workspace();
  private readonly folder: string;

  /** `files` lie over those of the addon. */
  constructor(files: Record<string, string | Uint8Array> = {}) {
    // An addon is found by these on the disk. The rest is quicker laid over it than written.
    this.folder = folderWith({ "game/addoninfo.txt": "", [LAYOUT]: "" }).replaceAll("\\", "/");
    for (const [file, content] of Object.entries({ ...FILES, ...files }))
      this.workspace.disk.lay(this.pathOf(file), content);
  }

  pathOf(file: string): string {
    return `${this.folder}/${file}`;
  }

  /** The arguments of a feature, for the place of the `^` in `marked`. */
  at(file: string, marked: string): [AddonNames, string, number] {
    const path = this.pathOf(file);
    return [this.workspace.namesAround(path), path, offsetOf(this.workspace.disk.text(path) ?? "", marked)];
  }

  /** Each as "file's name:line text", sorted. */
  shown(places: Place[] = []): string[] {
    const lines = places.map(({ file, start, end }) => {
      const text = this.workspace.disk.text(file) ?? "";
      return `${file.replace(/.*\//, "")}:${text.slice(0, start).split("\n").length} ${text.slice(start, end)}`.trim();
    });
    return lines.sort();
  }
}
