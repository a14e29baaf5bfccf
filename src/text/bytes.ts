import { byteAt, toUtf8 } from "#host/bytes";

export function utf8Values(text: string): number[] {
  const bytes = toUtf8(text);
  const values: number[] = [];
  for (let index = 0; index < bytes.length; index++) values[index] = byteAt(bytes, index);
  return values;
}
