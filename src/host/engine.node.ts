import type { Engine } from "./engine";

/** Node has no game around it. */
export const engine = (): Engine => ({});
