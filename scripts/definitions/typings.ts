// ModDota's typings, as syntax trees.
import ts from "typescript";

/** What the comment above a declaration says, in one line and without its tags. */
export function descriptionOf(node: ts.Node): string {
  const comment = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment;
  return (ts.getTextOfJSDocComment(comment) ?? "").replace(/\s+/g, " ").trim();
}

export function hasTag(node: ts.Node, name: string): boolean {
  return ts.getJSDocTags(node).some((tag) => tag.tagName.text === name);
}

/** Of an interface, or of a type that is written as one. */
export function membersOf(statement: ts.Statement): readonly ts.TypeElement[] | undefined {
  if (ts.isInterfaceDeclaration(statement)) return statement.members;
  if (!ts.isTypeAliasDeclaration(statement)) return undefined;
  const parts: readonly ts.TypeNode[] = ts.isIntersectionTypeNode(statement.type)
    ? statement.type.types
    : [statement.type];
  const isTaggedNumber = parts.some((part) => part.kind === ts.SyntaxKind.NumberKeyword);
  return isTaggedNumber ? undefined : parts.find(ts.isTypeLiteralNode)?.members;
}
