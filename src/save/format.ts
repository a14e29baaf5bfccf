// The names and bounds of the save format; docs/save-format.md describes it.

/** The newest format. A save says 1 unless it has one of the keys that came with 2, so older games can read it. */
export const VERSION = 2;
export const KEYS_OF_FORMAT_2 = ["@index", "@codec", "@keyed"];

export const ROOT = "dotakv";
export const END_KEY = "@end";
export const END_VALUE = "here";

/** In bytes; the engine cuts a token at 4,096. */
export const MAX_TOKEN = 1000;

/** The characters in each piece of a longer string. Seven bytes each, at worst, stay under MAX_TOKEN. */
export const PIECE_LENGTH = 128;

/** Deeper tables move to the top of the file; the engine stops at 100. */
export const MAX_NESTING = 48;
