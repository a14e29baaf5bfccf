/** The most that any reader takes and any writer gives, in UTF-8 bytes. */
export const MAX_BYTES = 134217728;

/** How deep KV, KV3, JSON and Jevko may nest. */
export const MAX_DEPTH = 1000;
