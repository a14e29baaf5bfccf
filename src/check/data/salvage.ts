import { Role, type Token, textOf } from "../../kv/mistakes/tokens";
import { directiveName } from "../../kv/scanner";
import type { Node } from "../../kv/tree";

function startsEntry(token: Token, next: Token | undefined): boolean {
  if (token.role !== Role.Text || next === undefined) return false;
  return next.role === Role.Open || (next.role === Role.Text && !next.leads);
}

/** The entries of a broken KV file that are beyond doubt. */
export function salvage(text: string, tokens: Token[]): Node[] {
  const levels: Node[][] = [[]];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const siblings = levels[levels.length - 1];
    const isEntry = startsEntry(token, tokens.at(index + 1));
    if (token.role === Role.Close && levels.length > 1) levels.pop();
    if (!isEntry && token.role !== Role.Open) continue;
    const key = isEntry ? textOf(text, token) : undefined;
    const value = isEntry ? tokens[++index] : token;
    const span = {
      start: token.start,
      keyEnd: token.end,
      valueStart: value.start,
      valueEnd: value.end,
      end: value.end,
    };
    if (value.role === Role.Open) {
      const children: Node[] = [];
      siblings.push({ kind: "block", key, children, ...span });
      levels.push(children);
    } else {
      const kind = levels.length === 1 && directiveName(key ?? "") ? "directive" : "pair";
      siblings.push({ kind, key, value: textOf(text, value), ...span });
    }
  }
  return levels[0];
}
