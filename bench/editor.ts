// The language server on the addon of 1,000 scripts, timed from outside, as an editor would see it.
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { buildSync } from "esbuild";
import type { CompletionItem, Hover } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { LspClient, uriOf } from "../test/support/lsp-client";
import { marked, median, quantile, printTable } from "./figures";
import { FOLDER, writeAddon } from "./game";

const TIMED_EDITS = 50;
const MEMORY_EDITS = 1000;
const THREAD_COUNT = 2;
const PROBE = ".cache/heap-probe.cjs";
const SIGNAL = ".cache/heap-signal";

/** An edit puts a misspelt name in the place of `before`, which a hover and completion are then asked about. */
const EDITED = {
  Lua: { file: "scripts/vscripts/spell_7.lua", before: `"armor")`, after: (name: string) => `"${name}")` },
  KV: {
    file: "scripts/npc/npc_abilities_custom.txt",
    before: `"ScriptFile" "spell_9"`,
    after: (name: string) => `"ScriptFile" "${name}"`,
  },
};
type Edited = (typeof EDITED)[keyof typeof EDITED];

async function millisecondsFor(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

class Typist {
  private editCount = 0;

  constructor(private readonly client: LspClient) {}

  /** Ends when the diagnostic of that very edit has come. `meanwhile` runs at once after the edit, while `check` does. */
  async edit({ file, before, after }: Edited, meanwhile?: () => Promise<unknown>): Promise<void> {
    const name = `slip_${this.editCount++}`;
    const uri = uriOf(resolve(FOLDER, file));
    await this.client.type(uri, readFileSync(resolve(FOLDER, file), "utf8").replace(before, after(name)));
    await meanwhile?.();
    await this.client.diagnostics(uri, (found) => found.some(({ message }) => JSON.stringify(message).includes(name)));
  }

  /** Refuses an empty answer, which would be quick. */
  async ask(method: "hover" | "completion", { file }: Edited, word: string): Promise<void> {
    const text = readFileSync(resolve(FOLDER, file), "utf8");
    const position = TextDocument.create("", "", 0, text).positionAt(text.indexOf(word) + 2);
    const answer = await this.client.ask<Hover | CompletionItem[] | null>(method, uriOf(resolve(FOLDER, file)), {
      position,
    });
    if (answer === null || (Array.isArray(answer) && answer.length === 0)) throw new Error(`no ${method} at ${word}`);
  }
}

function row(work: string, times: number[], target: number): string[] {
  const [usual, slow] = [median(times), quantile(times, 0.95)];
  return [work, marked(`${usual.toFixed(0)} ms; ${slow.toFixed(0)} ms`, slow <= target), `${target} ms`];
}

async function timeEdits(typist: Typist, language: keyof typeof EDITED): Promise<string[][]> {
  const edited = EDITED[language];
  const words =
    language === "Lua"
      ? { hover: "spell_7 =", completion: `"modifier_rooted"` }
      : { hover: `"spell_3"`, completion: `"BaseClass"` };
  const times = { diagnostics: [] as number[], hover: [] as number[], completion: [] as number[] };
  await typist.edit(edited);
  for (let round = 0; round < TIMED_EDITS; round++) {
    times.diagnostics.push(await millisecondsFor(() => typist.edit(edited)));
    for (const method of ["hover", "completion"] as const) {
      await typist.edit(edited, async () =>
        times[method].push(await millisecondsFor(() => typist.ask(method, edited, words[method]))),
      );
    }
  }
  return [
    row(`diagnostics after an edit of ${language}`, times.diagnostics, 300),
    row(`hover at once after it`, times.hover, 50),
    row(`completion at once after it`, times.completion, 50),
  ];
}

async function liveMegabytes(client: LspClient): Promise<number> {
  const printed = () => client.messages.join("").match(/(?<=^heap )\d+$/gm) ?? [];
  const known = printed().length;
  appendFileSync(SIGNAL, ".");
  while (printed().length < known + THREAD_COUNT) await sleep(50);
  return printed()
    .slice(known, known + THREAD_COUNT)
    .reduce((sum, bytes) => sum + Number(bytes) / 1e6, 0);
}

async function measureGrowth(client: LspClient, typist: Typist): Promise<string[]> {
  const before = await liveMegabytes(client);
  for (let round = 0; round < MEMORY_EDITS; round++) {
    const edited = round % 10 === 0 ? EDITED.KV : EDITED.Lua;
    await typist.edit(edited, () => typist.ask("completion", EDITED.Lua, `"modifier_rooted"`));
  }
  const after = await liveMegabytes(client);
  const figure = marked(`${before.toFixed(1)} MB; ${after.toFixed(1)} MB`, after < before * 1.02);
  return ["live memory before and after 1,000 more edits", figure, "no growth"];
}

export async function benchEditor(): Promise<void> {
  writeAddon();
  buildSync({ entryPoints: ["bench/heap-probe.ts"], outfile: PROBE, format: "cjs" });
  writeFileSync(SIGNAL, "");
  process.env.DOTAKV_HEAP_SIGNAL = resolve(SIGNAL);
  const client = new LspClient(["--expose-gc", "--require", resolve(PROBE), "dist/cli.js"]);
  const typist = new Typist(client);
  const first = await millisecondsFor(async () => {
    await client.start(resolve(FOLDER));
    await typist.edit(EDITED.Lua);
  });
  const rows = [
    ["the first diagnostics after the start", `${(first / 1000).toFixed(1)} s`, ""],
    ...(await timeEdits(typist, "Lua")),
    ...(await timeEdits(typist, "KV")),
    await measureGrowth(client, typist),
  ];
  await client.stop();
  printTable("The language server on 1,000 scripts (median; 95th percentile)", ["work", "result", "target"], rows);
}
