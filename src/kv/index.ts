export { parseDocument } from "./document/document";
export { load } from "./load";
export { parse } from "./parse";
export { stringify } from "./stringify";
