interface CustomNetTableDeclarations {
  progress: Record<string, import("./progress").Progress>;
}
