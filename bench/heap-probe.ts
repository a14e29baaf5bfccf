// Loaded into each thread of the language server. Whenever one file is touched, it prints the thread's live bytes.
import { watch, writeSync } from "node:fs";

const STANDARD_ERROR = 2;

watch(process.env.DOTAKV_HEAP_SIGNAL ?? "", { persistent: false }, () => {
  // Buffers are freed only by the collection after the one that finds them dead.
  gc?.();
  gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  writeSync(STANDARD_ERROR, `heap ${heapUsed + arrayBuffers}\n`);
});
