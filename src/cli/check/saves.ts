import { inspect } from "../../save/inspect";
import { excerpt } from "../../text/strings";
import type { CheckedFile } from "./file";

/** Whether a game could load the save, and get what its text seems to say. */
export function checkSave(file: CheckedFile): void {
  try {
    inspect(file.source);
  } catch (thrown) {
    return file.reportFailure("damaged-save", thrown);
  }
  file.parseKv(false);
  file.walk(({ value = "", valueStart }) => {
    if (!/^0\d+$/.test(value)) return;
    file.report(
      "save-value",
      valueStart,
      `${excerpt(value)} loads as the number ${Number(value)}; put a ' before it for text`,
    );
  });
}
