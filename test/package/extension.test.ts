// The .vsix, unpacked far from any node_modules, must serve and cast by itself.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import type { CodeLens } from "vscode-languageserver";
import { ABILITIES, FILES, NOVA, changed } from "../support/editor-addon";
import { folderWith } from "../support/folders";
import { LspClient, uriOf } from "../support/lsp-client";

test("the extension holds all that it needs", async () => {
  execSync("npm run build:extension", { stdio: "pipe" });
  const installed = folderWith(unzipSync(readFileSync("editors/vscode/dotakv.vsix")));
  const addon = folderWith({ ...FILES, [NOVA]: changed(NOVA, `"damage"`, `"damag"`) });
  const client = await new LspClient([join(installed, "extension/build/server/dist/cli.js")]).start(addon);

  const [{ codeDescription }] = await client.diagnostics(uriOf(join(addon, NOVA)));
  expect(readFileSync(new URL(codeDescription?.href ?? ""), "utf8")).toMatch(/^#+ `?unknown-special/m);
  const [lens] = await client.ask<CodeLens[]>("codeLens", uriOf(join(addon, ABILITIES)));
  expect(await client.connection.sendRequest("workspace/executeCommand", lens.command)).toMatchObject({
    verdict: "ok",
  });
  expect(await client.stop()).toBe(0);
});
