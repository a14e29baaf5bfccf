export const xor = (a: number, b: number): number => (a ^ b) >>> 0;
