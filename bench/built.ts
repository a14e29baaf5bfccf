import { createRequire } from "node:module";

/** What is shipped, rather than the source as tsx would run it. */
export const dotakv = createRequire(import.meta.url)("../dist/index.cjs") as typeof import("../src/index");
