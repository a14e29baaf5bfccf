import { randomBytes } from "node:crypto";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { create as createTar } from "tar";
import { globSync } from "tinyglobby";
import { failure } from "../host/failure";
import { PACKAGE_ROOT, readPackageJson } from "../addon/package";
import { definitionFiles } from "../editor/lua-definitions";
import { nativePath } from "./input";

const TEMPLATE = join(PACKAGE_ROOT, "addon-template");
const TARBALL = "vendor/dotakv.tgz";

/** npm leaves a .gitignore out of a package, so the template's has no dot. */
const RENAMED: Record<string, string> = { gitignore: ".gitignore" };

/** From each path in the new addon to its file in the template. lua/ holds what differs in plain Lua. */
function templateFiles(isLua: boolean): Map<string, string> {
  const list = (cwd: string, ignore: string[]) =>
    globSync("**", { cwd, dot: true, ignore: ["node_modules", ...ignore] }).map(
      (file) => [RENAMED[file] ?? file, join(cwd, file)] as const,
    );
  if (!isLua) return new Map(list(TEMPLATE, ["lua"]));
  return new Map([
    ...list(TEMPLATE, ["lua", "src"]),
    ...list(join(TEMPLATE, "lua"), []),
    ["game/scripts/vscripts/selftest.lua", join(TEMPLATE, "src/vscripts/selftest.lua")],
    ...definitionFiles("types"),
  ]);
}

/** This very dotakv as a tarball, so that the addon installs without a registry, wherever it is moved. */
function packSelf(): Buffer {
  const manifest = readPackageJson<{ files: string[] }>("package.json");
  const staging = mkdtempSync(join(tmpdir(), "dotakv-"));
  try {
    const names = [...manifest.files, "README.md", "LICENSE"].filter((name) => existsSync(join(PACKAGE_ROOT, name)));
    for (const name of names) cpSync(join(PACKAGE_ROOT, name), join(staging, "package", name), { recursive: true });
    writeFileSync(
      join(staging, "package/package.json"),
      JSON.stringify({ ...manifest, scripts: undefined, devDependencies: undefined }, null, 2),
    );
    createTar({ cwd: staging, file: join(staging, "packed.tgz"), gzip: true, portable: true, sync: true }, ["package"]);
    return readFileSync(join(staging, "packed.tgz"));
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

export function run(given: string, options: { lua?: boolean }): boolean {
  const folder = nativePath(given);
  // The Workshop Tools take only these characters in an addon's name.
  const name = basename(resolve(folder))
    .toLowerCase()
    .replace(/[^a-z0-9_]+/g, "_")
    .replace(/^(?![a-z])/, "addon_");
  const secret = randomBytes(16).toString("hex");
  const files = new Map<string, string | Buffer>([[TARBALL, packSelf()]]);
  for (const [path, source] of templateFiles(options.lua === true)) {
    files.set(
      path,
      readFileSync(source, "utf8").replaceAll("my_addon", name).replaceAll("replace-this-secret", secret),
    );
  }
  const taken = [...files.keys()].filter((path) => existsSync(join(folder, path)));
  if (taken.length > 0)
    throw failure("exists", `${folder}: nothing was written, because it already has ${taken.slice(0, 3).join(", ")}`);
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, { flag: "wx" });
  }
  console.log(
    `Created the addon ${name}. Next:\n\n  cd ${given}\n  npm install\n  npm test\n\nIts README.md says how to get it into the game.`,
  );
  return true;
}
