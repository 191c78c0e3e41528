import type { Plugin } from "vite";

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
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

/** Puts the content security policy in the built page. The development server needs inline scripts. */
export function securityPolicy(): Plugin {
  return {
    name: "memstep:security-policy",
    apply: "build",
    transformIndexHtml: (html) =>
      html.replace(
        /<meta charset.*/,
        `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
      ),
  };
}
