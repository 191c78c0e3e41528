import type { Demo } from "../core/demo/link.ts";
import { escapeMarkup } from "../views/markup.ts";

export interface PlayerContent {
  demo: Demo;
  step?: number;
}

/** The built player, as the app serves it. */
export const PLAYER_FILES = { script: "player.js", styles: "player.css" };

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; font-src data:; worker-src blob: data:";

/** One HTML file that plays a demo from disk. */
export function playerPage(
  content: PlayerContent,
  title: string,
  { script, styles }: typeof PLAYER_FILES,
): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeMarkup(title)}</title>
<style>${styles}</style>
</head>
<body>
<script type="application/json" id="demo">${JSON.stringify(content).replaceAll("<", "\\u003c")}</script>
<script>${script.replace(/<(?=\/script|!--)/gi, "\\x3c")}</script>
</body>
</html>
`;
}
