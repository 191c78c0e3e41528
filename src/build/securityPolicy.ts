import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { minifySync, type Plugin } from "vite";

const BOOT = minifySync("boot.js", readFileSync(new URL("boot.js", import.meta.url), "utf8")).code;

const POLICY = [
  "default-src 'none'",
  `script-src 'self' 'sha256-${createHash("sha256").update(BOOT).digest("base64")}'`,
  // In a sandboxed frame the player starts its worker from a blob.
  "worker-src 'self' blob:",
  "connect-src 'self'",
  "manifest-src 'self'",
  // CodeMirror and the dialogs add style elements, and a static host cannot give them a nonce.
  "style-src 'self' 'unsafe-inline'",
  // An export is drawn from an SVG that holds its own fonts.
  "img-src 'self' data:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/**
 * Puts the content security policy in the built page, with `boot.js`, the one inline script that it allows.
 * The development server needs other inline scripts.
 */
export function securityPolicy(): Plugin {
  return {
    name: "memstep:security-policy",
    apply: "build",
    transformIndexHtml: (html) =>
      html
        .replace(
          /<meta charset.*/,
          `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
        )
        .replace("</title>", (tag) => `${tag}\n    <script>${BOOT}</script>`),
  };
}
