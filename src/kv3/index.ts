export { parse } from "./parse";
export { stringify } from "./stringify";
export { blob, flagged, float, int64 } from "./values";
