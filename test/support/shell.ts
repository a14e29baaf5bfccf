import { spawnSync } from "node:child_process";
import { expect } from "vitest";

export function attempt(cwd: string, [command, ...parts]: string[], env: object = {}) {
  const { status, stdout, stderr } = spawnSync(command, parts, {
    cwd,
    encoding: "utf8",
    // There npm and npx are batch files.
    shell: process.platform === "win32" && /^np[mx]$/.test(command),
    env: { ...process.env, NO_COLOR: "1", npm_config_audit: "false", npm_config_prefer_offline: "true", ...env },
  });
  return { status, output: stdout + stderr };
}

export function run(cwd: string, ...words: string[]): string {
  const { status, output } = attempt(cwd, words);
  expect(status, output).toBe(0);
  return output;
}
