// The one file. All that comes from the addon is in its JSON, and the page shows that as text.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../addon/package";
import { DATA_ID, type Report } from "./data";
import { embedded } from "./embedding";
import { fitted } from "./fitting";

const built = (name: string) => readFileSync(join(PACKAGE_ROOT, "dist", name), "utf8");

const allowed = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

export function htmlOf(report: Report): string {
  const script = built("report-page.js");
  const style = built("report-page.css");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${allowed(script)}; style-src ${allowed(style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>dotakv report</title>
<style>${style}</style>
</head>
<body>
<noscript>This report needs JavaScript. It loads nothing from anywhere.</noscript>
<script type="application/json" id="${DATA_ID}">${embedded(fitted(report))}</script>
<script>${script}</script>
</body>
</html>
`;
}
