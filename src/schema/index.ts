export { boolean, integer, number, oneOf, string } from "./scalars";
export { list } from "./lists";
export { map, object } from "./tables";
export { flags, levels, vector } from "./words";
export { check, lazy, optional } from "./wrappers";
