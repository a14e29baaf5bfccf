/** JSON that no text in it can break out of, inside a script element. */
export function embedded(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}

export const bytesOf = (value: unknown): number => Buffer.byteLength(embedded(value));
