export { boolean, integer, number, oneOf, string } from "./scalars";
export { list, map, object } from "./tables";
export { flags, levels, vector } from "./words";
export { check, lazy, optional } from "./wrappers";
