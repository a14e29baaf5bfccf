export { http } from "./http";
export { file, memory } from "./local";
