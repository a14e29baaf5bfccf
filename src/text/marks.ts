import { lasting } from "#host/lasting";
import { newNotes } from "#host/table";

/** The key and the name with which a save says what a block is: `["@type", "Vector"]`. */
export type Mark = [key: string, name: string];

/** Plain tables that stand for something more, and are saved as that. */
export const marks = lasting("marks", newNotes<Mark>());

export const KV3_VALUE = lasting<Mark>("KV3 value", ["@type", "kv3-value"]);
