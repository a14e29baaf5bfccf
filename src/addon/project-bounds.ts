// Which files belong to a project. People run `play` on one another's addons, so a link must not lead to the rest of the disk.
import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";

const SIGNS_OF_A_PROJECT = ["dotakv.json", "package.json", ".git", "content"];

/** The repository around `game` or `game/dota_addons/<name>`, and likewise for `content`. */
function projectAround(folder: string): string | undefined {
  const inside = /[\\/](game|content)([\\/]dota_addons[\\/][^\\/]+)?[\\/]?$/i.exec(folder);
  const parent = inside === null ? dirname(folder) : folder.slice(0, inside.index + 1);
  const signs = inside === null ? ["dotakv.json"] : SIGNS_OF_A_PROJECT;
  return signs.some((sign) => existsSync(join(parent, sign))) ? realpathSync(parent) : undefined;
}

/** The names that lead from `folder` down to `file`, if it is in there. */
function stepsDown(folder: string, file: string): string[] | undefined {
  const path = relative(folder, file);
  const steps = path.split(sep);
  return isAbsolute(path) || steps[0] === ".." ? undefined : steps;
}

/** Such as `.git` and `.env`, which hold secrets. Package managers keep packages in hidden folders of node_modules. */
function isHidden(steps: string[]): boolean {
  return steps[0] !== "node_modules" && steps.some((step) => step.startsWith("."));
}

export class ProjectBounds {
  private readonly own: string;
  private readonly projects: (string | undefined)[];

  /** `folder` may itself be a link, into Dota's install or out of it. */
  constructor(private readonly folder: string) {
    this.own = realpathSync(folder);
    this.projects = [projectAround(folder), projectAround(this.own)];
  }

  /** Whether a file that is there lies under the folder's parent, as sources do where nothing shows that to be a project. */
  isBeside(file: string): boolean {
    const steps = stepsDown(realpathSync(dirname(this.folder)), realpathSync(file));
    return steps !== undefined && !isHidden(steps);
  }

  /** Whether the file is there, and still in the project once every link has been followed. */
  holds(file: string): boolean {
    if (!existsSync(file)) return false;
    const real = realpathSync(file);
    const inOwn = stepsDown(this.own, real);
    if (inOwn !== undefined) return !isHidden(inOwn);
    return this.projects.some((project) => {
      const steps = project === undefined ? undefined : stepsDown(project, real);
      return steps !== undefined && !isHidden(steps);
    });
  }
}
