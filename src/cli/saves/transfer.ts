// `dotakv saves export` and `import`.
import { exportSaves } from "../../server/backup/export";
import { importSaves } from "../../server/backup/import";
import type { Place } from "../../server/open";
import { STDIN, nativePath } from "../input";
import { counted } from "../report/print";

/** From now on, the first Ctrl+C asks the work to stop in good order. A second ends the process. */
function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"])
    process.once(signal, () => controller.abort(new Error("it was interrupted")));
  return controller.signal;
}

export async function runExport(file: string | undefined, options: Place & { output?: string }): Promise<boolean> {
  const path = file ?? options.output ?? STDIN;
  const count = await exportSaves(options, path === STDIN ? process.stdout : nativePath(path), interruption);
  console.error(`exported ${counted(count, "save")}`);
  return true;
}

export async function runImport(file: string, options: Place & { overwrite?: boolean }): Promise<boolean> {
  const input = file === STDIN ? process.stdin : nativePath(file);
  const warn = (message: string) => console.error(`warning: ${message}`);
  const count = await importSaves(input, { ...options, interruption, warn });
  console.log(`imported ${counted(count, "save")}`);
  return true;
}
