import type { Rule } from "../rule";

export const passedOver: Rule = {
  name: "passed-over",
  level: "warning",
  manual: {
    harm: "Nothing in the game: a file that you named was not checked. In a folder, such files are passed over in silence.",
    example: { "notes.txt": "Nerf the wolves." },
    fix: "Name the addon's folder to have its scripts checked. Leave other files out.",
  },
  checkFiles(files, report) {
    for (const file of files.passedOver) {
      report({ file, at: 0, message: "this is neither text KV nor text KV3, so it was not checked" });
    }
  },
};
