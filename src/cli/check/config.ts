// A project's dotakv.json, and the comments that turn a rule off for one line.
import { relative } from "node:path";
import picomatch from "picomatch";
import { failure } from "../../host/failure";
import { type Project, readProject } from "../../findings/project";
import { type Finding, OFF_BY_DEFAULT, RULES } from "../report/finding";
import { lineOfFile } from "../report/source-line";

export function readConfig(path: string): Project {
  const project = readProject(path);
  const unknown = [...project.disable, ...project.enable].find((rule) => !Object.hasOwn(RULES, rule));
  if (unknown !== undefined) throw failure("bad-argument", `${project.file}: there is no rule ${unknown}`);
  return project;
}

export const pathIn = (folder: string, file: string): string => relative(folder, file).replaceAll("\\", "/");

function isExcused({ file, line, rule, sourceLine }: Finding): boolean {
  const above = line > 1 ? lineOfFile(file, line - 1) : "";
  return [sourceLine, /^\s*(--|\/\/)/.test(above) ? above : ""].some((text) => {
    const rules = /(?:--|\/\/)\s*dotakv-ignore\b([\w ,-]*)/
      .exec(text)?.[1]
      .match(/[\w-]+/g)
      ?.filter((word) => Object.hasOwn(RULES, word));
    return /(--|\/\/)\s*dotakv-ignore\b/.test(text) && (!rules?.length || rules.includes(rule));
  });
}

export function wantedBy({ folder, disable, enable, ignore }: Project): (finding: Finding) => boolean {
  const off = new Set([...OFF_BY_DEFAULT.filter((rule) => !enable.includes(rule)), ...disable]);
  const patterns = ignore
    .map((pattern) => pattern.replaceAll("\\", "/").replace(/^\.\/|\/$/g, ""))
    .flatMap((pattern) => [pattern, `${pattern}/**`]);
  const isIgnored = picomatch(patterns, { nocase: true, dot: true });
  return (finding) => !off.has(finding.rule) && !isIgnored(pathIn(folder, finding.file)) && !isExcused(finding);
}
