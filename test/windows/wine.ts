import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { CLI } from "../support/command";

export const HOME = resolve(".cache/windows");
export const NODE = resolve(process.env.DOTAKV_WINDOWS_NODE ?? join(HOME, "node/node.exe"));

/** Nothing else is inherited, so that no NO_COLOR or DOTAKV_DATABASE of the caller's decides a test. */
export const WINE_ENVIRONMENT = {
  PATH: process.env.PATH,
  HOME,
  LC_ALL: "C.UTF-8",
  WINEPREFIX: join(HOME, "prefix"),
  WINEDEBUG: "-all",
  // Wine would offer to download the first two, and add to the desktop's menus.
  WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe=",
};

/** Wine shows the whole disk as Z:. */
export const windowsPath = (path: string): string => `Z:${path.replaceAll("/", "\\")}`;

export interface Running {
  stdout(): string;
  stderr(): string;
  status: Promise<number | null>;
  kill(): Promise<unknown>;
}

/** Starts `dotakv`. Under Wine, Node takes only files for its standard streams; they lie beside `cwd`. */
export function start(cwd: string, parameters: string[], input = ""): Running {
  const folder = mkdtempSync(join(cwd, "../streams-"));
  const [stdin, stdout, stderr] = ["in", "out", "err"].map((name) => join(folder, name));
  writeFileSync(stdin, input);
  const stdio = [openSync(stdin, "r"), openSync(stdout, "w"), openSync(stderr, "w")];
  const child = spawn("wine", [NODE, windowsPath(CLI), ...parameters], { cwd, stdio, env: WINE_ENVIRONMENT });
  for (const descriptor of stdio) closeSync(descriptor);
  const status = once(child, "exit").then(([code]) => code as number | null);
  return {
    stdout: () => readFileSync(stdout, "utf8"),
    stderr: () => readFileSync(stderr, "utf8"),
    status,
    kill: () => {
      child.kill("SIGKILL");
      return status;
    },
  };
}

export async function dotakv(cwd: string, parameters: string[], input?: string) {
  const running = start(cwd, parameters, input);
  return { status: await running.status, stdout: running.stdout(), stderr: running.stderr() };
}
