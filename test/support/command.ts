import { spawnSync } from "node:child_process";
import { resolve } from "node:path";

export const CLI = resolve("dist/cli.js");

export function dotakv(
  parameters: string[],
  options: { cwd?: string; input?: string | Uint8Array; env?: object } = {},
) {
  const env = { ...process.env, NO_COLOR: "1", ...options.env };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...parameters], {
    ...options,
    env,
    maxBuffer: 1 << 28,
  });
  return { status, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() };
}

export const convert = (input: string | Uint8Array, to: string, ...options: string[]) =>
  dotakv(["convert", "-", "--to", to, ...options], { input });

/** What `check` finds in a folder, each as "file:line rule". */
export function findingsAt(cwd: string, ...options: string[]): string[] {
  const { stdout } = dotakv(["check", ".", "--format", "json", ...options], { cwd });
  return (JSON.parse(stdout) as Record<string, string>[]).map(({ file, line, rule }) => `${file}:${line} ${rule}`);
}
