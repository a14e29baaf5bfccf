import { relative, resolve, sep } from "node:path";
import ts from "typescript";
import * as tstl from "typescript-to-lua";

/** Whether the compiler only objects to importing an operator such as `setKey`, whose calls it does inline. */
function isOperatorImport({ file, start, messageText }: ts.Diagnostic): boolean {
  const isInImport = file?.statements.some(
    (node) => ts.isImportDeclaration(node) && node.pos <= (start ?? -1) && (start ?? -1) < node.end,
  );
  return isInImport === true && typeof messageText === "string" && messageText.includes("must be called directly");
}

/**
 * LuaJIT 2.1 builds of around 2022 (Debian 12 has one) now and then crash in a compiled `for ... in pairs` loop,
 * on a pointer cut to 32 bits. The compiler knows such a loop by the function's name, so an alias avoids it.
 */
function withSafeLoops(lua: string): string {
  return lua.includes(" in pairs(")
    ? "local entriesOf = pairs\n" + lua.replaceAll(" in pairs(", " in entriesOf(")
    : lua;
}

/** Lua joins `a .. b .. c` in one step, where `(a .. b) .. c` makes a string in between. */
class ChainPrinter extends tstl.LuaPrinter {
  override printBinaryExpression(expression: tstl.BinaryExpression) {
    const { left, right, operator } = expression;
    const isChain =
      operator === tstl.SyntaxKind.ConcatOperator && tstl.isBinaryExpression(left) && left.operator === operator;
    if (!isChain) return super.printBinaryExpression(expression);
    const rest = tstl.createBinaryExpression(left.right, right, operator);
    return this.printExpression(tstl.createBinaryExpression(left.left, rest, operator));
  }
}

const chains: tstl.Plugin = {
  printer: (program, host, name, file) => new ChainPrinter(host, program, name).print(file),
};

/** Compiles a project in memory. Gives each module's Lua by the name that `require` knows it by. */
export function compileLua(project: string): Map<string, string> {
  const tsconfig = resolve(project);
  const outDir = resolve(tstl.parseConfigFileWithSystem(tsconfig).options.outDir ?? ".");
  const modules = new Map<string, string>();
  const { diagnostics } = tstl.transpileProject(tsconfig, { luaPlugins: [{ plugin: chains }] }, (file, lua) => {
    modules.set(relative(outDir, file).slice(0, -".lua".length).replaceAll(sep, "."), withSafeLoops(lua));
  });
  const problems = diagnostics.filter((diagnostic) => !isOperatorImport(diagnostic));
  if (problems.length > 0) throw new Error(ts.formatDiagnostics(problems, ts.createCompilerHost({})));
  return modules;
}
