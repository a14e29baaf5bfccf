// An addon's text goes into a hover as text, never as a link, an image or HTML.

export function plain(text: string): string {
  return text.replace(/[\\`*_[\]<>|#~&!]/g, "\\$&").replace(/\s*[\r\n]\s*/g, " ");
}

export function code(text: string): string {
  return `\`${text.replace(/[`\r\n|]/g, " ")}\``;
}

/** The cells are Markdown. */
export function table(head: string[], rows: string[][]): string {
  const lines = [head, head.map(() => "---"), ...rows];
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function paragraphs(parts: (string | undefined)[]): string {
  return parts.filter((part) => part !== undefined && part !== "").join("\n\n");
}
