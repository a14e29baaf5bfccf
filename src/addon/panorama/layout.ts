// A layout: what it includes, the panels that it makes, and the code and styles that stand in it.
import { type Handler, readHandler } from "./handlers";
import { type Script, readScript } from "./script/script";
import type { Flaw, Word } from "./span";
import { type Styles, readStyles } from "./styles";
import { type Element, readXml } from "./xml";

export interface Layout {
  path: string;
  flaw?: Flaw;
  scriptIncludes: Word[];
  styleIncludes: Word[];
  snippets: Word[];
  panels: Element[];
  handlers: Handler[];
  /** What stands in `<script>`. */
  scripts: Script[];
  /** What stands in `<style>` and in `style` attributes. */
  styles: Styles[];
}

const NO_PANELS = new Set(["root", "styles", "style", "scripts", "script", "include", "snippets", "snippet"]);

function addPanel(layout: Layout, panel: Element): void {
  layout.panels.push(panel);
  for (const [name, value] of panel.attributes) {
    if (value.text.trim() === "") continue;
    if (name === "style") layout.styles.push(readStyles(value.text, value.place));
    else if (/^on(?!ly|e[-_])/.test(name)) layout.handlers.push(readHandler(name, value));
  }
}

export function readLayout(text: string, path: string): Layout {
  const { elements, flaw } = readXml(text, path);
  const layout: Layout = {
    path,
    flaw,
    scriptIncludes: [],
    styleIncludes: [],
    snippets: [],
    panels: [],
    handlers: [],
    scripts: [],
    styles: [],
  };
  for (const element of elements) {
    const { tag, parent, attributes, texts } = element;
    const kind = tag.text.toLowerCase();
    const source = attributes.get("src");
    const name = attributes.get("name");
    if (!NO_PANELS.has(kind)) addPanel(layout, element);
    else if (kind === "include" && source)
      (parent?.tag.text.toLowerCase().startsWith("script") ? layout.scriptIncludes : layout.styleIncludes).push(source);
    else if (kind === "snippet" && name) layout.snippets.push(name);
    else if (kind === "script") layout.scripts.push(...texts.map((each) => readScript(each.text, each.place)));
    else if (kind === "style") layout.styles.push(...texts.map((each) => readStyles(each.text, each.place)));
  }
  return layout;
}

/** The value of one attribute on every panel that has it. */
export function valuesOf({ panels }: Layout, attribute: string): Word[] {
  return panels.flatMap(({ attributes }) => attributes.get(attribute) ?? []);
}
