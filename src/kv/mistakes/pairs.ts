import { type Mistake, missingValue } from "./mistake";
import { Role, type Token, textOf } from "./tokens";

/** Checks the texts from `first` up to `end`, which stand between two braces. */
function checkRun(text: string, tokens: Token[], first: number, end: number, mistakes: Mistake[]): void {
  const stop = end < tokens.length ? tokens[end].role : Role.Close;
  const addsUp = (end - first) % 2 === (stop === Role.Open ? 1 : 0);
  let index = first;
  while (index < end) {
    const key = tokens[index];
    let isLost = stop !== Role.Open;
    if (index + 1 < end) {
      // A value may stand on the line after its key, so that line must look like an entry of its own.
      const next = tokens[index + 1];
      const startsEntry = index + 2 < end ? !tokens[index + 2].leads : stop === Role.Open;
      const isLevel = key.leads && next.indent === key.indent;
      isLost = next.leads && startsEntry && (isLevel || !addsUp);
    }
    if (isLost) mistakes.push(missingValue(key.start, textOf(text, key)));
    index += isLost ? 1 : 2;
  }
}

/** Finds the keys that have no value, by the line breaks. */
export function findLostValues(text: string, tokens: Token[]): Mistake[] {
  const mistakes: Mistake[] = [];
  let first = 0;
  for (let index = 0; index <= tokens.length; index++) {
    if (index === tokens.length || tokens[index].role !== Role.Text) {
      checkRun(text, tokens, first, index, mistakes);
      first = index + 1;
    }
  }
  return mistakes;
}
