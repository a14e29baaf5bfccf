// See runtime.lua.ts.
export { isDeepStrictEqual as isSame } from "node:util";
import { inspect } from "node:util";

export const SCALE = Number(process.env.DOTAKV_TEST_SCALE ?? 1);
export const show = (value: unknown): string => inspect(value, { depth: 6 });
export const bytes = (values: number[]): string | Uint8Array => Uint8Array.from(values);
export const strayByte = (byte: number): string => String.fromCharCode(0xdc00 + byte);
export const character = (code: number): string => String.fromCharCode(code);
export const asText = (thrown: unknown): string => String(thrown);
export const float32 = Math.fround;
