// From a TypeScript type to its spelling in lua-language-server's annotations.
import ts from "typescript";

const PLAIN = new Map([
  [ts.SyntaxKind.NumberKeyword, "number"],
  [ts.SyntaxKind.StringKeyword, "string"],
  [ts.SyntaxKind.BooleanKeyword, "boolean"],
  [ts.SyntaxKind.TypePredicate, "boolean"],
  [ts.SyntaxKind.UndefinedKeyword, "nil"],
  [ts.SyntaxKind.ObjectKeyword, "table"],
  [ts.SyntaxKind.TypeLiteral, "table"],
  [ts.SyntaxKind.TupleType, "table"],
]);

const LUA_KEYWORDS = /^(and|elseif|end|function|goto|local|nil|not|or|repeat|then|until)$/;

export const EVENT_NAME = "GameEventName";

export function parameterName({ name, dotDotDotToken }: ts.ParameterDeclaration): string {
  if (dotDotDotToken) return "...";
  return name
    .getText()
    .replace(/^this$/, "self")
    .replace(LUA_KEYWORDS, "$&_");
}

export const returnsNothing = (type: ts.TypeNode): boolean => type.kind === ts.SyntaxKind.VoidKeyword;

export class LuaTypes {
  /** `known` are the names that the definitions declare; any other becomes `any`. */
  constructor(private readonly known: Set<string>) {}

  spell(type: ts.TypeNode | undefined): string {
    if (type === undefined) return "any";
    if (ts.isParenthesizedTypeNode(type)) return this.spell(type.type);
    if (ts.isArrayTypeNode(type)) return `${this.spellAsPart(type.elementType)}[]`;
    if (ts.isUnionTypeNode(type)) return this.spellUnion(type);
    if (ts.isFunctionTypeNode(type)) return this.spellFunction(type);
    if (ts.isTypeReferenceNode(type)) return this.spellReference(type.typeName.getText());
    if (ts.isLiteralTypeNode(type)) return type.getText() === "null" ? "nil" : type.getText().replaceAll("'", '"');
    return PLAIN.get(type.kind) ?? "any";
  }

  private spellAsPart(type: ts.TypeNode): string {
    const spelt = this.spell(type);
    return /[|(]/.test(spelt) ? `(${spelt})` : spelt;
  }

  private spellUnion({ types }: ts.UnionTypeNode): string {
    const parts = new Set(types.map((part) => this.spellAsPart(part)));
    return parts.has("any") ? "any" : [...parts].join("|");
  }

  private spellReference(name: string): string {
    if (name === "TName") return EVENT_NAME;
    if (name === "Record" || name === "Partial") return "table";
    return this.known.has(name) ? name : "any";
  }

  /** A callback gets its context first only where one is passed, and may return anything, so its result is left open. */
  private spellFunction({ parameters }: ts.FunctionTypeNode): string {
    const given = parameters.filter(({ name, type }) => name.getText() !== "this" || !type || !returnsNothing(type));
    return `fun(${given.map((each) => `${parameterName(each)}: ${this.spell(each.type)}`).join(", ")}): ...`;
  }
}
